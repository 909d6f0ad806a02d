import { blend, downwards, rgb } from "../../art/colour.ts";
import type { Picture } from "../../art/picture.ts";
import {
  around,
  box,
  circle,
  ellipse,
  everywhere,
  grown,
  line,
  outline,
  path,
  type Point,
  polygon,
  union,
  within,
} from "../../art/shapes.ts";
import { points, quavers } from "./motifs.ts";

const INK = rgb(0x12143a), WHITE = rgb(0xfdfbff), SILVER = rgb(0xcfd3f0), SKIN = rgb(0xf6bd98), RED = rgb(0xe8304a);
const GOLD = rgb(0xffd45e);
const HEAD: Point = [50, 45];

function paintMane(picture: Picture): void {
  for (const [reach, offset, colour] of [[23, 0, SILVER], [18, 13, WHITE]] as const) {
    for (let degrees = offset - 117; degrees <= 117; degrees += 26) {
      const root = around(HEAD, reach, degrees), tip = around(HEAD, reach + 12, degrees * 0.9);
      const flick = polygon([around(root, 5, degrees - 90), tip, around(root, 5, degrees + 90)]);
      picture.fill(union(circle(root, 7), grown(flick, 0.6)), colour);
    }
  }
}

function paintFace(picture: Picture): void {
  picture.fill(ellipse([50, 50], 17, 21), SKIN);
  picture.fill(union(circle([39, 30], 6.5), circle([49, 27.5], 6.5), circle([60, 29.5], 7)), WHITE);
  picture.fill(union(circle([38.5, 52], 3.2), circle([61.5, 52], 3.2)), RED, { opacity: 0.3, blur: 3 });
  picture.fill(union(line([38.5, 38.8], [46, 41], 2.2), line([61.5, 38.8], [54, 41], 2.2)), rgb(0x6b6f9c));
  picture.fill(
    union(path(points(40, 43.4, 45, 45.2, 40, 46.8), 1.1), path(points(60, 43.4, 55, 45.2, 60, 46.8), 1.1)),
    INK,
  );
  picture.fill(ellipse([50, 48.6], 2.6, 2), blend(SKIN, RED, 0.25));
  const mouth = ellipse([50, 60], 7.6, 7.8);
  picture.fill(mouth, rgb(0x55102c));
  picture.fill(within(circle([50, 68], 5.5), mouth), rgb(0xff6f85));
  picture.fill(within(box([40, 50], 20, 4.8), mouth), WHITE);
}

/** A composer with wild hair and a red scarf, roaring into a microphone. */
export function paintMaestro(picture: Picture): void {
  for (let ring = 0; ring < 7; ring++) {
    picture.fill(
      ring === 0 ? everywhere : circle([50, 52], 73 - ring * 7),
      blend(rgb(0x14207a), rgb(0x37b6ff), ring / 6),
    );
  }
  paintMane(picture);
  picture.fill(ellipse([50, 102], 38, 30), INK);
  picture.fill(grown(polygon(points(33, 64, 67, 64, 60, 80, 50, 101, 40, 80)), 0.6), WHITE);
  picture.fill(union(path(points(39, 73, 50, 77, 61, 73), 6), polygon(points(50, 77, 41, 94, 48, 92, 55, 96))), RED);
  paintFace(picture);
  picture.fill(line([68, 69], [81, 85], 4.4), rgb(0x3d4280));
  picture.fill(circle([66.5, 67], 6.2), downwards(GOLD, 62, rgb(0xe8912d), 74));
  picture.fill(within(outline(circle([60, 59], 13), 1.1), circle([66.5, 67], 6.2)), INK);
  picture.fill(line([82, 88], [88, 101], 11), INK);
  picture.fill(line([79, 88], [85, 84.5], 3.4), WHITE);
  picture.fill(circle([78, 81], 5), SKIN);
  picture.fill(union(quavers([11, 13], 12, -18), quavers([89, 12], 11, 16), quavers([11, 70], 10, -10)), GOLD);
}
