import { downwards, rgb } from "../../art/colour.ts";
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
  placed,
  type Point,
  polygon,
  rays,
  union,
  wave,
  within,
} from "../../art/shapes.ts";
import { points, quavers } from "./motifs.ts";

const INK = rgb(0x3a0f1e), CREAM = rgb(0xfff6dc), CHEESE = rgb(0xffd84d), CRUST = rgb(0xf0b066), RED = rgb(0xd92b34);
const TEAL = rgb(0x11a3a3), PINK = rgb(0xff9ccb);

function paintFace(picture: Picture, [x, y]: Point, gap: number, mouthBelow: number): void {
  for (const side of [-gap, gap]) {
    picture.fill(ellipse([x + side, y], 2.3, 2.8), CREAM);
    picture.fill(circle([x + side + 0.7, y + 0.2], 1.3), INK);
  }
  picture.fill(within(circle([x, y + mouthBelow], 2.7), box([x - 4, y + mouthBelow], 8, 4)), INK);
}

/** One knee is up. */
function paintLegs(picture: Picture, x: number, hipY: number): void {
  const standing = path(points(x - 2, hipY, x - 3.5, 87), 1.5),
    raised = path(points(x + 1, hipY, x + 8, 76, x + 7, 82), 1.5);
  picture.fill(union(standing, raised), INK);
  picture.fill(union(line([x - 3.5, 88], [x + 0.5, 88], 3.4), line([x + 7, 83], [x + 10.8, 83.5], 3.4)), CREAM);
}

function paintPizza(picture: Picture): void {
  paintLegs(picture, 49, 68);
  picture.fill(union(path(points(58, 51, 66, 48, 69, 39), 1.5), path(points(40, 51, 33, 47, 33, 41), 1.5)), INK);
  picture.fill(line([66, 45], [76, 24], 1.1), CREAM);
  picture.fill(circle([76.5, 23], 2.4), CHEESE);
  picture.fill(union(circle([69, 38.6], 2), circle([33, 40], 2)), CREAM);
  picture.fill(grown(polygon(points(36, 34, 63, 34, 49, 72)), 1.5), CHEESE);
  picture.fill(path(points(35, 33, 44, 31, 55, 31, 64, 33), 5.5), CRUST);
  picture.fill(
    union(circle([41, 38.5], 2.3), circle([58, 39], 2.3), circle([47, 58], 2.6), circle([50, 65.5], 1.8)),
    RED,
  );
  paintFace(picture, [49.5, 44], 3.3, 5);
  picture.fill(polygon(points(43.5, 28, 42, 14, 56, 14, 54.5, 28)), TEAL);
  picture.fill(line([43, 28], [58, 28], 2), INK);
  picture.fill(union(circle([49, 21], 2.2), ellipse([49, 10], 2.2, 4.5)), CREAM);
}

function paintDoughnut(picture: Picture): void {
  const centre: Point = [19, 61];
  paintLegs(picture, 19, 71);
  picture.fill(outline(circle(centre, 8.3), 10.6), CRUST);
  picture.fill(outline(circle([19, 60.6], 8), 7.6), PINK);
  for (const [i, degrees] of [68, 100, 135, 228, 262, 295].entries()) {
    picture.fill(placed(line([-0.9, 0], [0.9, 0], 1), around(centre, 8.4, degrees), i * 67), [TEAL, CREAM, RED][i % 3]);
  }
  paintFace(picture, [19.5, 53.5], 3.2, 12.5);
}

function paintNacho(picture: Picture): void {
  paintLegs(picture, 78, 71);
  picture.fill(grown(polygon(points(67, 71, 80, 48, 91, 71)), 1.8), rgb(0xffb92e));
  picture.fill(
    union(circle([70.5, 69.5], 0.7), circle([88, 69], 0.7), circle([80, 52.5], 0.7), circle([73, 66], 0.5)),
    RED,
  );
  paintFace(picture, [79.6, 61], 2.8, 5);
}

/** A slice of pizza leads a doughnut and a nacho down the street. */
export function paintParade(picture: Picture): void {
  picture.fill(everywhere, downwards(rgb(0xc2204a), 0, rgb(0xff7a2e), 90));
  picture.fill(rays([50, 62], 12), rgb(0xffa63d), { opacity: 0.3 });
  picture.fill(wave(86, 1.5, 200, 3.1), rgb(0x5c1436));
  paintDoughnut(picture);
  paintNacho(picture);
  paintPizza(picture);
  picture.fill(union(quavers([17, 24], 13, -14), quavers([89, 36], 9, 14), quavers([87, 11], 7, -8)), CREAM);
}
