/** From the start of a performance to its first sound: time to take a breath, and for the stage to load the audio. */
export const COUNTDOWN_MS = 4000;
