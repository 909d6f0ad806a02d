/** Red, green and blue in sRGB, from 0 to 255. */
export type Colour = readonly [number, number, number];

/** Two colours, and how far from the first to the second each place is, from 0 to 1. */
export interface Gradient {
  from: Colour;
  to: Colour;
  share(x: number, y: number): number;
}

/** From a number written as in CSS: 0xff5c9d. */
export function rgb(hex: number): Colour {
  return [hex >> 16, hex >> 8 & 255, hex & 255];
}

export function blend(from: Colour, to: Colour, share: number): Colour {
  const channel = (i: number): number => from[i] + (to[i] - from[i]) * share;
  return [channel(0), channel(1), channel(2)];
}

export function downwards(from: Colour, top: number, to: Colour, bottom: number): Gradient {
  return { from, to, share: (_, y) => (y - top) / (bottom - top) };
}
