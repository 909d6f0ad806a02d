import { drawCover } from "../engine/art/cover.ts";
import type { Songs } from "../engine/library/library.ts";
import { mediaType, sendFile } from "./send_file.ts";

/** A song's cover, or one drawn for it. */
export async function coverResponse(request: Request, songs: Songs, songId: string): Promise<Response> {
  const song = await songs.load(songId);
  const { cover } = song.media;
  if (cover) return sendFile(request, cover, { "content-type": mediaType(cover) });
  return new Response(drawCover(song), { headers: { "content-type": "image/png", "cache-control": "max-age=3600" } });
}
