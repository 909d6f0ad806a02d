import { fileError } from "../files.ts";
import type { Song } from "../song/song.ts";
import type { LibraryProblem } from "./library.ts";

/** By what a cause says. The first that fits is given. */
const REMEDIES: [RegExp, string][] = [
  [/permission denied/i, "Give your user permission to read it."],
  [/leads out of/, "Add the link's target as a song folder."],
  [/leads nowhere/, "Point the link at something that exists, or delete it."],
  [/no such file/, "Rename it in plain letters if its name is in an old encoding, then rescan."],
  [/it is empty/, "Copy or download the file again, or delete it."],
  [/#BPM/, "Open the chart in a text editor and give it a line such as #BPM:300, with the song's tempo."],
  [/no notes/, "Get a complete copy of the chart, or add its notes in an UltraStar editor."],
  [/newer than/, "Update Descant, or save the file in an older version of its format."],
  [/\blimit\b|larger than|longer than|more than/, "It is probably damaged: get another copy, or split it up."],
  [/convert|cannot play|can play/i, "Convert it to MP3, or to MP4 if it is a video."],
  [/not in a song format/, "Save it in a format that Descant reads, or move it out of the song folders."],
];

function remedyFor(cause: string, line: number | null): string {
  return REMEDIES.find(([pattern]) => pattern.test(cause))?.[1] ??
    (line === null ? "Get another copy of the file, or remove it." : `Correct line ${line} in a text editor.`);
}

/** A file or folder that could not be read. */
export function failureOf(path: string, error: unknown): LibraryProblem {
  const { message } = fileError("read", path, error);
  const opening = `Cannot read "${path}"`;
  const parts = message.startsWith(opening) ? /^(?:, line (\d+))?: (.*)/s.exec(message.slice(opening.length)) : null;
  const line = parts?.[1] ? Number(parts[1]) : null;
  const cause = parts?.[2] ?? message;
  return { path, line, cause, remedy: remedyFor(cause, line), message };
}

/** A song that is listed, and has nothing to play. */
export function silenceOf(path: string, { warnings }: Song): LibraryProblem {
  const cause = warnings.find(({ message }) => /\baudio\b/i.test(message))?.message ?? "The audio file is missing";
  const remedy = cause.includes("lies outside")
    ? "Move the audio beside the song, or add its folder as a song folder."
    : "Put the audio beside the song, under that name.";
  return { path, line: null, cause, remedy, message: `"${path}" has no sound. ${cause}` };
}

export function absenceOf(folder: string): LibraryProblem {
  const cause = "the song folder is not there, so its songs are hidden";
  const remedy = "Plug its drive in, or remove the folder in the console.";
  return { path: folder, line: null, cause, remedy, message: `Cannot read "${folder}": ${cause}` };
}
