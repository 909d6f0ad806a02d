import { type Colour, downwards, rgb } from "../../art/colour.ts";
import type { Picture } from "../../art/picture.ts";
import {
  box,
  circle,
  everywhere,
  grown,
  line,
  outline,
  path,
  placed,
  polygon,
  type Shape,
  union,
  wave,
  within,
  without,
} from "../../art/shapes.ts";
import { points, quavers, sparkle } from "./motifs.ts";

const INK = rgb(0x0b1d3a), LAMP = rgb(0xffe08a), CREAM = rgb(0xfff6dc), PINK = rgb(0xff5c8a), MINT = rgb(0x6ff0c8);
const PYJAMAS = rgb(0x2f6fe0);
const WINDOW = box([-13, -38], 26, 19, 2);

/** Moves a shape from a house's own frame, whose origin is the middle of its doorstep, into the picture. */
type Frame = (shape: Shape) => Shape;

function paintHouse(picture: Picture, at: Frame, wall: Colour, roof: Colour): void {
  picture.fill(at(box([7, -60], 5.5, 14, 0.6)), roof);
  picture.fill(at(box([-18, -42], 36, 50)), wall);
  picture.fill(at(grown(polygon(points(-20, -42, 0, -59, 20, -42)), 1)), roof);
  picture.fill(at(circle([0, -49], 2.8)), LAMP);
  picture.fill(at(box([-13, -14], 9, 24, 4.5)), roof);
  picture.fill(at(box([2, -13], 11, 8, 1)), LAMP);
  picture.fill(at(line([7.5, -13], [7.5, -5], 0.7)), wall);
  picture.fill(at(WINDOW), LAMP);
}

function paintHost(picture: Picture, at: Frame): void {
  const arms = union(path(points(-4, -22.5, -9, -26, -10, -31), 2), path(points(2, -22, 7.5, -22, 7, -24.5), 2));
  picture.fill(at(within(union(box([-5.5, -24], 9, 9, 3), arms), WINDOW)), rgb(0x0f9d8f));
  picture.fill(at(union(line([7.3, -24.5], [5.5, -27], 1), circle([5, -27.6], 1.4))), INK);
  picture.fill(at(union(circle([-1, -27.6], 3.8), circle([-10.1, -31.6], 1.4), circle([7, -25], 1.3))), rgb(0xc07f55));
  picture.fill(at(polygon(points(-4.6, -29.8, -4, -37.3, 1.2, -31.2))), PINK);
  picture.fill(at(union(circle([-1.6, -28.4], 0.5), circle([1, -28.8], 0.5), circle([0.1, -26.1], 1.1))), INK);
}

function paintNeighbour(picture: Picture, at: Frame): void {
  const arms = union(path(points(-3, -22, -8.5, -24, -5, -27), 2), path(points(3, -22, 8.5, -24, 5, -27), 2));
  const nightcap = grown(polygon(points(-3.3, -31, 0.5, -36, 7, -34.5, 3, -33.6, 3.3, -31)), 0.5);
  picture.fill(at(within(union(box([-4.5, -24], 9, 9, 3), arms), WINDOW)), PYJAMAS);
  picture.fill(
    at(union(circle([0, -27.8], 3.8), circle([-4.2, -27.6], 1.4), circle([4.2, -27.6], 1.4))),
    rgb(0xf09a7a),
  );
  picture.fill(at(nightcap), PYJAMAS);
  picture.fill(at(circle([7.8, -34], 1.3)), PINK);
  const frown = union(line([-2.3, -29], [-0.8, -28.2], 0.7), line([2.3, -29], [0.8, -28.2], 0.7));
  picture.fill(at(union(frown, path(points(-1.3, -25.5, 0, -26.1, 1.3, -25.5), 0.6))), INK);
}

/** Two houses at night: one is dancing, and the other has been woken. */
export function paintHouses(picture: Picture): void {
  picture.fill(everywhere, downwards(rgb(0x0a2158), 0, rgb(0x12b5a5), 85));
  for (const radius of [30, 42, 54, 66]) {
    picture.fill(outline(circle([26, 60], radius), 5), MINT, { opacity: 5 / radius });
  }
  picture.fill(circle([82, 16], 11), LAMP, { blur: 18, opacity: 0.25 });
  picture.fill(without(circle([82, 16], 9), circle([77.5, 13], 8)), CREAM);
  for (const [x, y, size] of [[9, 9, 2.4], [60, 7, 1.8], [94, 33, 1.8], [5, 30, 1.4]]) {
    picture.fill(sparkle([x, y], size), CREAM);
  }
  const party: Frame = (shape) => placed(shape, [30, 89], -6), nextDoor: Frame = (shape) => placed(shape, [72, 92], 4);
  paintHouse(picture, nextDoor, rgb(0x4a63c9), rgb(0x1b2a6b));
  paintNeighbour(picture, nextDoor);
  paintHouse(picture, party, rgb(0xff7a59), rgb(0xb3245c));
  paintHost(picture, party);
  picture.fill(wave(91, 1.5, 110, 3), INK);
  picture.fill(quavers([25, 17], 11, -14), LAMP);
  picture.fill(quavers([45, 19], 14, 6), PINK);
  picture.fill(quavers([55, 35], 8, 18), MINT);
}
