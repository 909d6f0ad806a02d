import { drawCover } from "../engine/art/cover.ts";
import type { Songs } from "../engine/library/library.ts";
import { coverBytes } from "../engine/library/media/cover_bytes.ts";
import { pictureExtension } from "../engine/library/media/signatures.ts";
import { mediaType, sendFile } from "./send_file.ts";

/** A song's cover, from its own file or from inside another, or else one drawn for it. */
export async function coverResponse(request: Request, songs: Songs, songId: string): Promise<Response> {
  const song = await songs.load(songId);
  const { cover } = song.media;
  if (cover) return sendFile(request, cover, { "content-type": mediaType(cover) });
  const packed = await coverBytes(song).catch(() => null);
  const extension = packed && pictureExtension(packed);
  const [bytes, type] = extension ? [packed.slice(), mediaType(`cover${extension}`)] : [drawCover(song), "image/png"];
  return new Response(bytes, { headers: { "content-type": type, "cache-control": "private, max-age=3600" } });
}
