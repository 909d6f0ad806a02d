import { DescantError, messageOf } from "./errors.ts";

/** Turns a failure of the file system into an error that names the file and the cause in plain words. */
export function fileError(action: string, path: string, error: unknown): DescantError {
  if (error instanceof DescantError) return error;
  const cause = error instanceof Deno.errors.NotFound
    ? "there is no such file or folder"
    : error instanceof Deno.errors.IsADirectory
    ? "it is a folder"
    : error instanceof Deno.errors.NotADirectory
    ? "it is not a folder"
    : error instanceof Deno.errors.PermissionDenied
    ? "permission denied"
    : messageOf(error).replace(/ \(os error \d+\).*/, "");
  return new DescantError("unreadable", `Cannot ${action} "${path}": ${cause}`, { cause: error });
}

export async function readBytes(path: string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    return await Deno.readFile(path);
  } catch (error) {
    throw fileError("read", path, error);
  }
}
