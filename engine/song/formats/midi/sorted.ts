/** How many of some ascending numbers are no greater than a value. */
export function countUpTo(ascending: number[], value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = low + high >> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the closest of some ascending numbers, or -1 where there are none. */
export function nearest(ascending: number[], value: number): number {
  const after = countUpTo(ascending, value);
  if (after === ascending.length) return after - 1;
  return after > 0 && value - ascending[after - 1] <= ascending[after] - value ? after - 1 : after;
}

/** Zero for no values. */
export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
}
