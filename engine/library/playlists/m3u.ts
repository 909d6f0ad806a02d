import { Report } from "../../song/report.ts";
import { decodeText, isText } from "../../song/text/decode_text.ts";
import { MAX_M3U_BYTES, MAX_TRACKS, oneList, type PlaylistFile, refusal, type Track } from "./playlist.ts";

/** Null for an HLS stream, which is not a list of songs. */
export async function readM3u(path: string, fileName: string): Promise<PlaylistFile | null> {
  if (Deno.statSync(path).size > MAX_M3U_BYTES) {
    throw refusal(path, null, `it is larger than ${MAX_M3U_BYTES / 2 ** 20} MB, the limit for a playlist`);
  }
  const bytes = Deno.readFileSync(path);
  if (!isText(bytes)) throw refusal(path, null, "it is not text, as a playlist is");
  const tracks: Track[] = [];
  let name = fileName;
  let next: Track = {};
  for (const [at, written] of (await decodeText(bytes, new Report(path))).entries()) {
    const row = written.trim();
    if (/^#EXT-X-/i.test(row)) return null;
    name = /^#PLAYLIST:\s*(.+)/i.exec(row)?.[1] ?? name;
    const names = /^#EXTINF:[^,]*,(.+?) - (.+)/i.exec(row);
    if (names) next = { artist: names[1].trim(), title: names[2].trim() };
    // A file's name may itself begin with the sign of a comment.
    if (row === "" || (row.startsWith("#") && !/^#\d.*\.\w{3,4}$/.test(row))) continue;
    if (tracks.push({ ...next, location: row.replace(/^"(.*)"$/, "$1") }) > MAX_TRACKS) {
      throw refusal(path, at + 1, `it has more than ${MAX_TRACKS.toLocaleString("en")} entries`);
    }
    next = {};
  }
  return oneList(name, tracks);
}
