import { blend, type Colour, downwards } from "./colour.ts";
import type { Picture } from "./picture.ts";
import type { Random } from "./random.ts";
import { around, box, circle, everywhere, line, outline, type Point, polygon, rays, wave, within } from "./shapes.ts";

/** Five colours, from darkest to lightest. */
export type Palette = readonly Colour[];

type Pattern = (picture: Picture, palette: Palette, random: Random) => void;

/** The colour so far along the palette, from 0 to 1. */
function shade(palette: Palette, share: number): Colour {
  const place = Math.max(0, Math.min(0.9999, share)) * (palette.length - 1), below = Math.floor(place);
  return blend(palette[below], palette[below + 1], place - below);
}

const tiles: Pattern = (picture, palette, random) => {
  const count = random.pick([2, 3, 3]), side = 100 / count;
  for (let tile = 0; tile < count * count; tile++) {
    const x = tile % count * side, y = Math.floor(tile / count) * side;
    // A little over size, so that no line of the tile before shows between the two.
    const frame = box([x - 0.1, y - 0.1], side + 0.4, side + 0.4);
    const ground = random.pick(palette), ink = random.pick(palette.filter((colour) => colour !== ground));
    const corner: Point = [x + random.pick([0, side]), y + random.pick([0, side])];
    const centre: Point = [x + side / 2, y + side / 2];
    picture.fill(frame, ground);
    const motif = random.pick([
      circle(corner, side),
      circle(corner, side),
      outline(circle(corner, side * 0.75), side / 2),
      circle(centre, side * 0.34),
      outline(circle(centre, side * 0.28), side * 0.18),
      circle([centre[0], corner[1]], side / 2),
    ]);
    picture.fill(within(motif, frame), ink);
  }
};

const sunset: Pattern = (picture, palette, random) => {
  picture.fill(everywhere, downwards(palette[1], -10, palette[3], 62));
  const sun: Point = [random.between(26, 74), random.between(30, 46)], radius = random.between(14, 23);
  picture.fill(circle(sun, radius + 7), palette[4], { opacity: 0.18 });
  picture.fill(circle(sun, radius), palette[4]);
  const wavelength = random.between(45, 130);
  for (let ridge = 0; ridge < 4; ridge++) {
    const hill = wave(56 + ridge * 11, wavelength * random.between(0.035, 0.06), wavelength, random.between(0, 7));
    picture.fill(hill, shade(palette, 0.54 - ridge * 0.18));
  }
};

const ripples: Pattern = (picture, palette, random) => {
  const centre: Point = [random.between(25, 75), random.between(25, 75)];
  const drift = random.between(0, 360), rings = random.pick([6, 7, 9]), inwards = random.pick([true, true, false]);
  picture.fill(everywhere, palette[inwards ? 0 : 4]);
  for (let ring = 1; ring <= rings; ring++) {
    const radius = 9 + 66 * (1 - ring / rings);
    const colour = shade(palette, inwards ? ring / rings : 1 - ring / rings);
    picture.fill(circle(around(centre, radius * 0.45 - 8, drift), radius), colour);
  }
};

const levels: Pattern = (picture, palette, random) => {
  picture.fill(everywhere, downwards(palette[0], 20, palette[1], 150));
  const bars = random.pick([5, 7, 9]), pitch = 78 / bars;
  for (let bar = 0; bar < bars; bar++) {
    const x = 11 + (bar + 0.5) * pitch;
    const reach = 2 + 32 * Math.sin(Math.PI * (bar + 0.5) / bars) * random.between(0.3, 1);
    const paint = downwards(shade(palette, 1 - 0.3 * bar / bars), 25, shade(palette, 0.6 - 0.3 * bar / bars), 75);
    picture.fill(line([x, 50 - reach], [x, 50 + reach], pitch * 0.68), paint);
  }
};

const record: Pattern = (picture, palette, random) => {
  const centre: Point = [random.between(36, 64), random.between(36, 64)], radius = random.between(32, 42);
  const count = random.pick([6, 9, 12]), turn = random.between(0, 60), ground = random.pick([1, 2, 3]);
  picture.fill(everywhere, palette[ground]);
  picture.fill(rays(centre, count, turn), shade(palette, ground / 4 + 0.12));
  picture.fill(circle(centre, radius), palette[0]);
  for (const groove of [0.58, 0.72, 0.86]) {
    picture.fill(outline(circle(centre, radius * groove), 0.6), palette[1], { opacity: 0.7 });
  }
  picture.fill(circle(centre, radius * 0.38), palette[ground + 1]);
  picture.fill(circle(centre, radius * 0.06), palette[0]);
};

const ribbons: Pattern = (picture, palette, random) => {
  const wavelength = random.between(60, 140), height = wavelength * random.between(0.07, 0.11);
  const phase = random.between(0, 7), twist = random.between(-0.5, 0.5), upright = random.pick([true, false]);
  picture.fill(everywhere, palette[0]);
  for (let band = 1; band <= 8; band++) {
    const shape = wave(band * 12 - 5, height, wavelength, phase + band * twist);
    picture.fill(upright ? (x, y) => shape(y, x) : shape, shade(palette, 1 - Math.abs(band - 5) / 5));
  }
};

const peaks: Pattern = (picture, palette, random) => {
  picture.fill(everywhere, downwards(palette[0], 0, palette[2], 90));
  picture.fill(circle([random.between(20, 80), random.between(18, 28)], random.between(8, 13)), palette[4]);
  const flip = random.pick([1, -1]);
  for (const [rank, offset] of [-22, 24, -4].entries()) {
    const x = 50 + flip * offset + random.between(-10, 10), top = 32 + rank * 13 + random.between(-6, 6);
    const reach = (110 - top) * random.between(0.65, 0.9);
    picture.fill(polygon([[x, top], [x + reach, 110], [x - reach, 110]]), shade(palette, 0.85 - rank * 0.22));
    picture.fill(polygon([[x, top], [x + reach, 110], [x + reach / 5, 110]]), shade(palette, 0.6 - rank * 0.24));
  }
};

const halftone: Pattern = (picture, palette, random) => {
  const count = random.pick([5, 6, 8]), pitch = 88 / count;
  const focus = circle([random.between(15, 85), random.between(15, 85)], 0), onDark = random.pick([true, true, false]);
  picture.fill(everywhere, palette[onDark ? 0 : 4]);
  for (let dot = 0; dot < count * count; dot++) {
    const x = 6 + (dot % count + 0.5) * pitch, y = 6 + (Math.floor(dot / count) + 0.5) * pitch;
    const near = Math.max(0, 1 - focus(x, y) / 80);
    const colour = shade(palette, onDark ? 0.25 + 0.8 * near : 0.8 - 0.75 * near);
    picture.fill(circle([x, y], pitch * (0.12 + 0.38 * near)), colour);
  }
};

export const PATTERNS: readonly Pattern[] = [tiles, sunset, ripples, levels, record, ribbons, peaks, halftone];
