import { fileError } from "../../files.ts";
import { MAX_FILE_BYTES } from "../../song/limits.ts";

/** Throws unless this is an ordinary file, as opening a pipe would wait for ever. */
export async function sizeOfFile(path: string): Promise<number> {
  try {
    const { size, isFile, isDirectory } = await Deno.stat(path);
    if (!isFile) throw new Error(isDirectory ? "it is a folder" : "it is not an ordinary file");
    return size;
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** Reads at most one byte more than a song may have, which is enough to refuse it. */
export async function readSongBytes(path: string): Promise<Uint8Array> {
  try {
    if (await sizeOfFile(path) <= MAX_FILE_BYTES) return await Deno.readFile(path);
    using file = await Deno.open(path);
    const bytes = new Uint8Array(MAX_FILE_BYTES + 1);
    await file.read(bytes);
    return bytes;
  } catch (error) {
    throw fileError("read", path, error);
  }
}
