/** Returns the first index below `count` for which `holds` is true, or `count`. It must hold from there on. */
export function firstWhere(count: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Returns the whole numbers from `first` up to, but not including, `end`. */
export function indexes(first: number, end: number): number[] {
  return Array.from({ length: end - first }, (_, offset) => first + offset);
}
