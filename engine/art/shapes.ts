/**
 * A shape is its signed distance: how far a place is from its edge, negative inside. It may say less than the truth
 * and never more, as the painter leaps by it. Pictures are 100 wide and 100 high, with y downwards.
 */
export type Shape = (x: number, y: number) => number;

export type Point = readonly [x: number, y: number];

/** Several times quicker than Math.hypot. */
function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export const everywhere: Shape = () => -Infinity;

/** The place at a distance from a centre, at an angle in degrees clockwise from straight up. */
export function around([x, y]: Point, distance: number, degrees: number): Point {
  const angle = degrees * Math.PI / 180;
  return [x + distance * Math.sin(angle), y - distance * Math.cos(angle)];
}

export function circle([cx, cy]: Point, radius: number): Shape {
  return (x, y) => length(x - cx, y - cy) - radius;
}

export function box([left, top]: Point, width: number, height: number, rounding = 0): Shape {
  return (x, y) => {
    const dx = Math.abs(x - left - width / 2) - width / 2 + rounding;
    const dy = Math.abs(y - top - height / 2) - height / 2 + rounding;
    return length(Math.max(dx, 0), Math.max(dy, 0)) + Math.min(Math.max(dx, dy), 0) - rounding;
  };
}

/** A straight stroke with round ends. */
export function line([ax, ay]: Point, [bx, by]: Point, width: number): Shape {
  const dx = bx - ax, dy = by - ay, squared = dx * dx + dy * dy || 1;
  return (x, y) => {
    const along = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / squared));
    return length(x - ax - along * dx, y - ay - along * dy) - width / 2;
  };
}

export function polygon(points: Point[]): Shape {
  const sides = points.map((from, i) => ({ from, to: points[(i + 1) % points.length] }));
  const edge = union(...sides.map(({ from, to }) => line(from, to, 0)));
  return (x, y) => {
    let inside = false;
    for (const { from, to } of sides) {
      const crosses = from[1] > y !== to[1] > y;
      if (crosses && x < from[0] + (y - from[1]) * (to[0] - from[0]) / (to[1] - from[1])) inside = !inside;
    }
    return inside ? -edge(x, y) : edge(x, y);
  };
}

/** All that lies below a sine wave. */
export function wave(level: number, height: number, wavelength: number, phase: number): Shape {
  const rate = 2 * Math.PI / wavelength, steepest = length(1, height * rate);
  return (x, y) => (level + height * Math.sin(x * rate + phase) - y) / steepest;
}

export function union(...shapes: Shape[]): Shape {
  return (x, y) => {
    let nearest = Infinity;
    for (const shape of shapes) nearest = Math.min(nearest, shape(x, y));
    return nearest;
  };
}

export function within(shape: Shape, frame: Shape): Shape {
  return (x, y) => Math.max(shape(x, y), frame(x, y));
}

export function outline(shape: Shape, width: number): Shape {
  return (x, y) => Math.abs(shape(x, y)) - width / 2;
}

export function without(shape: Shape, hole: Shape): Shape {
  return (x, y) => Math.max(shape(x, y), -hole(x, y));
}

/** The shape with a margin all round, which also rounds its corners. */
export function grown(shape: Shape, margin: number): Shape {
  return (x, y) => shape(x, y) - margin;
}

/** A shape that was drawn about 0,0, turned clockwise and then moved to a place. */
export function placed(shape: Shape, [cx, cy]: Point, degrees = 0): Shape {
  const cos = Math.cos(degrees * Math.PI / 180), sin = Math.sin(degrees * Math.PI / 180);
  return (x, y) => shape((x - cx) * cos + (y - cy) * sin, (y - cy) * cos - (x - cx) * sin);
}

export function ellipse([cx, cy]: Point, radiusX: number, radiusY: number): Shape {
  return (x, y) => (length((x - cx) / radiusX, (y - cy) / radiusY) - 1) * Math.min(radiusX, radiusY);
}

/** A stroke through the points. */
export function path(points: Point[], width: number): Shape {
  return union(...points.slice(1).map((point, i) => line(points[i], point, width)));
}

/** Wedges that spread from a centre, with gaps as wide between them. */
export function rays([cx, cy]: Point, count: number, degrees = 0): Shape {
  const turn = 2 * Math.PI / count;
  return (x, y) => {
    const share = Math.atan2(y - cy, x - cx) / turn + degrees * count / 360;
    return length(x - cx, y - cy) * Math.sin((Math.abs(share - Math.round(share)) - 0.25) * turn);
  };
}
