/** Timed Text, as Apple's lyrics use it and as the W3C defines it. */

import type { SongFormat } from "../format.ts";

const ROOT = /<(?:\w+:)?tt[\s>]/;
const HEAD_CHARACTERS = 2000;

export const ttml: SongFormat = {
  id: "ttml",
  name: "TTML",
  extensions: [".ttml"],
  evidence(sample) {
    if (!sample[0].startsWith("<")) return 0;
    const head = sample.join(" ").slice(0, HEAD_CHARACTERS);
    return ROOT.test(head) && !/<html/i.test(head) ? Infinity : 0;
  },
  read: async (rows, report) => (await import("./read_ttml.ts")).readTtml(rows, report),
};
