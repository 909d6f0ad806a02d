import type { Colour, Gradient } from "./colour.ts";
import { encodePng } from "./png.ts";
import type { Shape } from "./shapes.ts";

export interface Brush {
  opacity?: number;
  /** How wide the edge is, for glows and shadows. It is never under a pixel, which is what smooths sharp edges. */
  blur?: number;
}

/** A square picture, painted shape over shape. */
export class Picture {
  readonly #size: number;
  readonly #pixels: Uint8ClampedArray;

  constructor(sizeInPixels: number) {
    this.#size = sizeInPixels;
    this.#pixels = new Uint8ClampedArray(sizeInPixels * sizeInPixels * 3);
  }

  fill(shape: Shape, paint: Colour | Gradient, { opacity = 1, blur = 0 }: Brush = {}): void {
    const size = this.#size, pixel = 100 / size, edge = Math.max(blur, 1.5 * pixel);
    const gradient = "from" in paint ? paint : { from: paint, to: paint, share: null };
    const [r0, g0, b0] = gradient.from, [r1, g1, b1] = gradient.to;
    const pixels = this.#pixels;
    for (let row = 0; row < size; row++) {
      const y = (row + 0.5) * pixel;
      for (let column = 0; column < size;) {
        const distance = shape((column + 0.5) * pixel, y);
        // So many pixels from here are sure to be as wholly inside, or outside, as this one.
        const end = Math.min(size, column + Math.max(1, Math.floor((Math.abs(distance) - edge / 2) / pixel)));
        const depth = Math.min(1, 0.5 - distance / edge);
        if (depth > 0) {
          const cover = depth * depth * (3 - 2 * depth) * opacity;
          for (let i = (row * size + column) * 3; column < end; column++, i += 3) {
            const share = gradient.share ? Math.max(0, Math.min(1, gradient.share((column + 0.5) * pixel, y))) : 0;
            pixels[i] += (r0 + (r1 - r0) * share - pixels[i]) * cover;
            pixels[i + 1] += (g0 + (g1 - g0) * share - pixels[i + 1]) * cover;
            pixels[i + 2] += (b0 + (b1 - b0) * share - pixels[i + 2]) * cover;
          }
        }
        column = end;
      }
    }
  }

  toPng(): Uint8Array<ArrayBuffer> {
    return encodePng(this.#pixels, this.#size);
  }
}
