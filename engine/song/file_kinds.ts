/** What a file's name says of it. Each list is in order of preference, in lower case and with the dot. */

export const AUDIO = [".mp3", ".m4a", ".ogg", ".opus", ".flac", ".wav", ".oga", ".aac"];
export const VIDEO = [".mp4", ".webm", ".m4v", ".mkv", ".mov"];
/** Browsers cannot play these. They are opened all the same, so that their owner is told. */
export const UNPLAYABLE = [".wma", ".aif", ".aiff", ".ape", ".avi", ".mpg", ".mpeg", ".wmv", ".flv", ".vob", ".divx"];
export const MIDI = [".kar", ".mid", ".midi", ".rmi"];
export const PICTURES = [".jpg", ".jpeg", ".png", ".webp"];
/** Those that may time each word come first. */
export const LYRICS = [".ttml", ".yaml", ".yml", ".elrc", ".ass", ".ssa", ".lrc", ".vtt", ".srt"];
/** A chart, timed or untimed lyrics, or no song at all: only its content tells. */
export const TEXT = ".txt";
export const GRAPHICS = ".cdg";
export const ZIP = ".zip";
