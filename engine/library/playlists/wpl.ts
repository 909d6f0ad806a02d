import { MAX_TRACKS, oneList, type PlaylistFile, type Track } from "./playlist.ts";
import { streamXml, XmlFault } from "./stream_xml.ts";

/** A Windows Media playlist. A smart one holds a query and no files, and so comes out empty. */
export async function readWpl(path: string, fileName: string): Promise<PlaylistFile> {
  const tracks: Track[] = [];
  let title = "";
  await streamXml(path, {
    open(name, { src, trackTitle, trackArtist }) {
      if (name.toLowerCase() !== "media" || !src) return;
      if (tracks.push({ location: src, title: trackTitle, artist: trackArtist }) <= MAX_TRACKS) return;
      throw new XmlFault(`it has more than ${MAX_TRACKS.toLocaleString("en")} entries`);
    },
    close(name, text) {
      if (name.toLowerCase() === "title") title ||= text.trim();
    },
  });
  return oneList(title || fileName, tracks);
}
