/** A long duet is about 50 kB and 2,000 notes, so a file beyond these is damaged or is not a song. */
export const MAX_FILE_BYTES = 4 * 1024 * 1024;
export const MAX_SYLLABLES = 50_000;
export const MAX_SONG_MS = 6 * 60 * 60 * 1000;
export const MAX_WARNINGS = 100;
/** For a title, an artist and the like, which go into every list and packet. */
export const MAX_NAME_LENGTH = 300;
/** As many as UltraStar can number. */
export const MAX_VOICES = 9;
/** Of XML and YAML. Lyrics nest about eight deep. */
export const MAX_DEPTH = 64;
export const MAX_YAML_ALIASES = 100;
/** Parsing YAML costs far more than the other formats do. A long song with a time for each word is about 100 kB. */
export const MAX_YAML_CHARACTERS = 1024 * 1024;
