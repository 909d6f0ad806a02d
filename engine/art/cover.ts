import { rgb } from "./colour.ts";
import { type Palette, PATTERNS } from "./patterns.ts";
import { Picture } from "./picture.ts";
import { Random } from "./random.ts";

const SIZE = 480;

const PALETTES: readonly Palette[] = [
  [0x1b1040, 0x5b2a9d, 0xe0479e, 0xff9a6b, 0xffe9b8],
  [0x06202e, 0x0b5d73, 0x14a89b, 0x8fe3a8, 0xf4fbd0],
  [0x2a0c1e, 0x8a1538, 0xe8412f, 0xffa630, 0xfff0c7],
  [0x0a1240, 0x1f3fbf, 0x2f8fff, 0x6fe0f5, 0xeafcff],
  [0x10263b, 0x1f6f78, 0xef6351, 0xf9b44d, 0xfdf1d6],
  [0x1a0b33, 0x4526b8, 0x8b6cff, 0xf59be0, 0xffeaf6],
  [0x0d2018, 0x1c6239, 0x62ad3c, 0xe3d93f, 0xfdf9d2],
  [0x26091f, 0x7a1260, 0xf0287a, 0xff8fa3, 0xffe6dc],
  [0x141433, 0x3d348b, 0x19b5c9, 0xffd23f, 0xfff8e1],
  [0x24140d, 0x7a3419, 0xd9731a, 0xf5c04a, 0xfff3d9],
  [0x120d2e, 0x5a1fa6, 0xff3d9a, 0x4fe8d8, 0xf0fffa],
  [0x0f1b3d, 0x2b4f9e, 0xf2545b, 0xffb4a2, 0xfff4ec],
  [0x161a24, 0x39465e, 0x5f9ea8, 0xd3e86b, 0xf9ffe3],
  [0x1d1233, 0x60307a, 0xc4547a, 0xf2c14e, 0xfff6d8],
].map((colours) => colours.map(rgb));

/** A PNG of abstract art for a song that has no cover. The same names always give the same picture. */
export function drawCover({ title, artist }: { title: string; artist: string }): Uint8Array<ArrayBuffer> {
  const random = new Random(`${artist}\n${title}`.normalize());
  const picture = new Picture(SIZE);
  random.pick(PATTERNS)(picture, random.pick(PALETTES), random);
  return picture.toPng();
}
