import { blend, downwards, rgb } from "../../art/colour.ts";
import type { Picture } from "../../art/picture.ts";
import { Random } from "../../art/random.ts";
import {
  box,
  circle,
  ellipse,
  everywhere,
  grown,
  line,
  path,
  type Point,
  polygon,
  rays,
  union,
  within,
} from "../../art/shapes.ts";
import { points, sparkle } from "./motifs.ts";

const NIGHT = rgb(0x190a3d), PINK = rgb(0xff4fa3), CYAN = rgb(0x55e0f5), GOLD = rgb(0xffd45e), VIOLET = rgb(0x7a4bf0);
const WHITE = rgb(0xfff7ff), SKIN = rgb(0xe9a47c), HAIR = rgb(0x3a1c24);
const BALL: Point = [33, 29], RADIUS = 20;

function paintBall(picture: Picture, random: Random): void {
  picture.fill(line([BALL[0], 0], BALL, 0.8), WHITE);
  picture.fill(circle(BALL, RADIUS + 3), WHITE, { blur: 16, opacity: 0.4 });
  picture.fill(circle(BALL, RADIUS), rgb(0x35197a));
  const count = 9, angle = (step: number): number => Math.PI * (step / count - 0.5);
  const corner = (column: number, row: number): Point => [
    BALL[0] + RADIUS * Math.sin(angle(column)) * Math.cos(angle(row)),
    BALL[1] + RADIUS * Math.sin(angle(row)),
  ];
  for (let facet = 0; facet < count * count; facet++) {
    const column = facet % count, row = Math.floor(facet / count);
    const mirror = polygon([
      corner(column, row),
      corner(column + 1, row),
      corner(column + 1, row + 1),
      corner(column, row + 1),
    ]);
    const light = Math.max(0, 1 - Math.hypot(column - 3, row - 3) / 5) * random.between(0.5, 1);
    picture.fill(grown(mirror, -0.22), blend(random.pick([VIOLET, VIOLET, PINK, CYAN]), WHITE, light));
  }
}

function paintFloor(picture: Picture, random: Random): void {
  picture.fill(box([-1, 76], 102, 30), NIGHT);
  const corner = (column: number, y: number): Point => [50 + column * (y - 46) * 0.4, y];
  for (const [top, bottom] of [[76, 82], [82, 90], [90, 101]]) {
    for (let column = -5; column < 5; column++) {
      const tile = polygon([
        corner(column, top),
        corner(column + 1, top),
        corner(column + 1, bottom),
        corner(column, bottom),
      ]);
      picture.fill(grown(tile, -0.35), (column + top / 2) % 2 === 0 ? VIOLET : random.pick([PINK, CYAN, GOLD]));
    }
  }
}

function paintDad(picture: Picture): void {
  picture.fill(ellipse([69, 92], 17, 3), NIGHT, { opacity: 0.6, blur: 1.5 });
  picture.fill(union(line([56, 91], [61, 90.5], 3.2), line([78, 90.5], [83, 91], 3.2)), HAIR);
  picture.fill(union(path(points(66, 71, 60, 79, 60.5, 87), 5.6), path(points(71, 71, 75, 79, 78.5, 87), 5.6)), WHITE);
  picture.fill(union(circle([85, 36.5], 2.2), path(points(81.8, 35.4, 83.7, 36.2, 85.2, 31.8), 1.3)), SKIN);
  picture.fill(union(path(points(73, 55, 80, 48, 83.5, 40), 4.2), path(points(65, 56, 56, 61, 61, 67), 4.2)), WHITE);
  picture.fill(union(ellipse([68.5, 65], 8.6, 9), line([66, 57], [72, 56], 7)), WHITE);
  picture.fill(within(ellipse([69, 64], 4.6, 13), box([60, 53], 20, 18)), PINK);
  picture.fill(line([61.5, 71], [75.5, 71], 1.6), HAIR);
  picture.fill(box([67.2, 69.6], 3.4, 2.8, 0.7), GOLD);
  picture.fill(union(ellipse([63.4, 45.6], 1.9, 2.7), ellipse([73.6, 45], 1.9, 2.7)), HAIR);
  picture.fill(ellipse([68.5, 46.5], 5.3, 6.4), SKIN);
  picture.fill(
    union(box([64.2, 44], 3.9, 2.8, 1.1), box([68.9, 44], 3.9, 2.8, 1.1), line([64, 44.6], [73, 44.6], 0.6)),
    NIGHT,
  );
  picture.fill(ellipse([68.5, 50.2], 1.6, 1.2), WHITE);
  picture.fill(path(points(65.7, 49.9, 67.2, 48.7, 69.8, 48.7, 71.3, 49.9), 1.4), HAIR);
}

/** A father in a white suit, pointing at the ceiling under a mirror ball. */
export function paintDanceFloor(picture: Picture): void {
  const random = new Random("disco");
  picture.fill(everywhere, downwards(NIGHT, -5, rgb(0xa3208f), 85));
  picture.fill(rays(BALL, 11), downwards(VIOLET, 10, PINK, 80), { opacity: 0.35 });
  paintFloor(picture, random);
  paintBall(picture, random);
  paintDad(picture);
  for (const [x, y, size] of [[24, 19, 8], [66, 14, 5], [88, 17, 3], [13, 60, 4.5], [40, 62, 2.6], [92, 58, 3]]) {
    picture.fill(sparkle([x, y], size), size > 6 ? WHITE : GOLD);
  }
}
