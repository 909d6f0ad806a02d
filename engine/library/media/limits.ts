/** A zipped MP3+G song is two files of about 10 MB together. */
export const MAX_ZIP_MEMBERS = 1000;
export const MAX_UNZIPPED_BYTES = 256 * 1024 * 1024;
/** The most that is read at once: a tag with its pictures, or a zip's list of members. */
export const MAX_BLOCK_BYTES = 64 * 1024 * 1024;
export const MAX_COVER_BYTES = 32 * 1024 * 1024;
