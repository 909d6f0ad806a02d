/** The kernels are AssemblyScript. An array is the address of its first 32-bit float, and is never freed. */

/** A zeroed array, with a spare vector at its end for loads that run past it. */
export function floats(count: i32): usize {
  return heap.alloc((count + 4) << 2);
}

/** The address of an element. */
export function at(array: usize, index: i32): usize {
  return array + (<usize> index << 2);
}

export function get(array: usize, index: i32): f32 {
  return load<f32>(at(array, index));
}

export function set(array: usize, index: i32, value: f32): void {
  store<f32>(at(array, index), value);
}

export function copy(to: usize, from: usize, count: i32): void {
  memory.copy(to, from, count << 2);
}

export function clear(array: usize, count: i32): void {
  memory.fill(array, 0, count << 2);
}

export function get4(array: usize, index: i32): v128 {
  return v128.load(at(array, index));
}

export function set4(array: usize, index: i32, value: v128): void {
  v128.store(at(array, index), value);
}

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

/** a × b + c × d */
export function dot2(a: v128, b: v128, c: v128, d: v128): v128 {
  return add(mul(a, b), mul(c, d));
}

/** a × b − c × d */
export function cross2(a: v128, b: v128, c: v128, d: v128): v128 {
  return sub(mul(a, b), mul(c, d));
}

export function sum(v: v128): f32 {
  const halves = add(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

export function energy(array: usize, count: i32): f32 {
  let total = all(0);
  for (let i = 0; i < count; i += 4) total = add(total, mul(get4(array, i), get4(array, i)));
  return sum(total);
}

export function clamp(value: f32, low: f32, high: f32): f32 {
  return value < low ? low : value > high ? high : value;
}

/** In dB below full scale. Digital silence is −120. */
export function decibels(power: f32): f32 {
  return <f32> (10 / Math.LN10) * Mathf.log(max<f32>(power, 1e-12));
}
