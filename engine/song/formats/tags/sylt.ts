/** ID3's synchronised lyrics. */

import type { Report } from "../../report.ts";
import { BOTH, type Cue, ifSung } from "../cues/cue.ts";
import { foldTranslations } from "../cues/translations.ts";
import { voicesOf } from "../cues/voices.ts";
import type { SongDraft } from "../format.ts";

export interface SyncedText {
  text: string;
  atMs: number;
}

const NEW_LINE = /[\r\n]+/;

/** By the standard each entry is a syllable and a line begins with a line end. Without any, each entry is a line. */
export function readSylt(entries: SyncedText[], report: Report): SongDraft {
  const marked = entries.some(({ text }) => NEW_LINE.test(text));
  const cues: Cue[] = [];
  let open: Cue | null = null;
  for (const { text, atMs } of entries) {
    const [, before, words, after] = /^([\r\n]*)(.*?)([\r\n]?)$/s.exec(text)!;
    if (!open || !marked || (before && words)) {
      cues.push(open = { line: null, startMs: atMs, endMs: null, singer: BOTH, pieces: [] });
    }
    report.countSyllable(null, words);
    open.pieces.push({ atMs, text: words });
    if (after || (before && !words)) open = null;
  }
  const sung = foldTranslations(cues.map((cue) => ({ ...cue, pieces: ifSung(cue.pieces) })), () => false);
  return { voices: voicesOf(sung, [], null, report) };
}
