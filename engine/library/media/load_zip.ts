/** Zipped MP3+G: one audio file and one `.cdg`, whatever their names. */

import { completeSong } from "../../song/complete_song.ts";
import { AUDIO, GRAPHICS, MIDI, PICTURES, TEXT, VIDEO } from "../../song/file_kinds.ts";
import { foldName, namesFromPath, splitExtension } from "../../song/names.ts";
import { notASong } from "../../song/read_song.ts";
import { Report } from "../../song/report.ts";
import type { PackedMedium, Song } from "../../song/song.ts";
import type { DiskView } from "../disk_view.ts";
import { ownCover } from "../find_media.ts";
import { sizeOfFile } from "./song_bytes.ts";
import { listZip, type ZipMember } from "./zip_file.ts";

const MAC_CLUTTER = /(?:^|[\\/])(?:\._|__MACOSX[\\/])/;
const KNOWN = [...AUDIO, ...VIDEO, ...MIDI, ...PICTURES, GRAPHICS, TEXT];
/** 300 packets of 24 bytes a second. */
const GRAPHICS_BYTES_PER_MS = 7.2;

export async function loadZip(path: string, disk: DiskView): Promise<Song> {
  await sizeOfFile(path);
  const report = new Report(path);
  const members = await listZip(
    path,
    (name) => !MAC_CLUTTER.test(name) && KNOWN.includes(splitExtension(name).extension),
  );
  const ofKind = (extensions: string[]): ZipMember[] =>
    extensions.flatMap((extension) => members.filter(({ name }) => splitExtension(name).extension === extension));
  const [graphics, ...more] = ofKind([GRAPHICS]);
  if (more.length > 0) {
    throw report.refusal(null, `it holds ${more.length + 1} songs, and a zip is read as one: unzip it`);
  }
  if (!graphics) {
    const cause = "it holds no .cdg file, and only MP3+G is read from a zip";
    throw ofKind([...AUDIO, ...VIDEO, ...MIDI]).length > 0
      ? report.refusal(null, `${cause}: unzip it`)
      : notASong(report, cause);
  }
  const stemOf = ({ name }: ZipMember): string => foldName(splitExtension(name).stem);
  const audio = ofKind(AUDIO).find((member) => stemOf(member) === stemOf(graphics)) ?? ofKind(AUDIO).at(0);
  if (!audio) throw report.refusal(null, "it holds a .cdg file, but no audio to go with it");

  const cover = await ownCover(path, disk);
  const picture = cover ? undefined : ofKind(PICTURES).at(0);
  const packed = ({ name }: ZipMember): PackedMedium => ({ path, member: name });
  const names = [path, audio.name].map(namesFromPath);
  const draft = {
    format: "cdg",
    ...names.find(({ artist }) => artist !== ""),
    voices: [],
    durationMs: graphics.size / GRAPHICS_BYTES_PER_MS,
    media: { cover },
    packed: { audio: packed(audio), graphics: packed(graphics), ...(picture && { cover: packed(picture) }) },
  };
  return completeSong(draft, path, []);
}
