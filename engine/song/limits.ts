/** A long duet is about 50 kB and 2,000 notes, so a file beyond these is damaged or is not a song. */
export const MAX_FILE_BYTES = 4 * 1024 * 1024;
export const MAX_SYLLABLES = 50_000;
export const MAX_SONG_MS = 6 * 60 * 60 * 1000;
export const MAX_WARNINGS = 100;
/** For a title, an artist and the like, which go into every list and packet. */
export const MAX_NAME_LENGTH = 300;
