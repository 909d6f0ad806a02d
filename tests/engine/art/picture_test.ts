import assert from "node:assert/strict";
import { downwards, rgb } from "../../../engine/art/colour.ts";
import { Picture } from "../../../engine/art/picture.ts";
import { box, circle, everywhere, line, outline, polygon, type Shape, wave } from "../../../engine/art/shapes.ts";
import { readPng } from "./support.ts";

Deno.test("each shape covers its true area, with smooth edges", () => {
  const areas: [Shape, number][] = [
    [circle([50, 50], 30), Math.PI * 900],
    [box([10.2, 20], 50, 30, 10), 1500 - (4 - Math.PI) * 100],
    [line([20, 20], [50, 60], 10), 500 + Math.PI * 25],
    [polygon([[10, 10], [90, 10], [50, 30], [50, 90], [10, 90]]), 3600],
    [outline(circle([50, 50], 30), 4), Math.PI * 60 * 4],
    [wave(60, 10, 50, 1), 4000],
  ];
  for (const [shape, area] of areas) {
    const picture = new Picture(100);
    picture.fill(shape, rgb(0xff0000));
    const { pixels } = readPng(picture.toPng());
    assert.ok(Math.abs(pixels.reduce((sum, value) => sum + value / 255, 0) / area - 1) < 0.01, `area ${area}`);
    assert.ok(pixels.some((value) => value > 64 && value < 192));
  }
});

Deno.test("paint is laid over what is there, by its opacity", () => {
  const picture = new Picture(2);
  picture.fill(everywhere, downwards(rgb(0xc80000), 25, rgb(0x0000c8), 75));
  picture.fill(everywhere, rgb(0x006400), { opacity: 0.5 });
  assert.deepEqual([...readPng(picture.toPng()).pixels], [100, 50, 0, 100, 50, 0, 0, 50, 100, 0, 50, 100]);
});
