import { ellipse, line, path, placed, type Point, polygon, type Shape, union } from "../../art/shapes.ts";

/** Points from a flat list, x then y, which keeps a drawing's outlines on one line each. */
export function points(...numbers: number[]): Point[] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
}

export function sparkle(centre: Point, size: number): Shape {
  const waist = size / 5;
  const tips = points(0, -size, waist, -waist, size, 0, waist, waist, 0, size, -waist, waist, -size, 0, -waist, -waist);
  return placed(polygon(tips), centre);
}

/** Two joined quavers. */
export function quavers(centre: Point, size: number, degrees: number): Shape {
  const glyph = union(
    ellipse([-3.4, 3.4], 1.9, 1.5),
    ellipse([2.4, 2.4], 1.9, 1.5),
    path(points(-1.9, 3.2, -1.9, -3.6, 3.9, -4.6, 3.9, 2.2), 0.8),
    line([-1.5, -3.1], [3.5, -4], 1.6),
  );
  const scale = size / 10;
  return placed((x, y) => glyph(x / scale, y / scale) * scale, centre, degrees);
}
