import { DescantError } from "../../errors.ts";
import { fileError, readBytes } from "../../files.ts";
import type { Song } from "../../song/song.ts";
import { MAX_COVER_BYTES } from "./limits.ts";
import { sizeOfFile } from "./song_bytes.ts";

/** A song's cover as it is stored, from its own file, the audio's tags or a zip. Null where the song has none. */
export async function coverBytes({ media, packed }: Pick<Song, "media" | "packed">): Promise<Uint8Array | null> {
  if (media.cover) {
    if (await sizeOfFile(media.cover) <= MAX_COVER_BYTES) return readBytes(media.cover);
    throw new DescantError("too_large", `Cannot read "${media.cover}": it is over ${MAX_COVER_BYTES / 2 ** 20} MB`);
  }
  if (!packed?.cover) return null;
  const { path, member } = packed.cover;
  if (member === null) {
    const { readTags } = await import("./read_tags.ts");
    return (await readTags(path).catch((error) => Promise.reject(fileError("read the cover in", path, error)))).cover;
  }
  const { unzipMember } = await import("./zip_file.ts");
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  await unzipMember(path, member, MAX_COVER_BYTES, (bytes) => void pieces.push(bytes.slice()));
  return new Blob(pieces).bytes();
}
