/** A set of parallel lines, one bit each, so that those of a large board still fit in the processor's cache. */
export type LineSet = Int32Array;

/** Room for the lines 0 to `last`, and a spare word for `run` to read. */
export const emptyLineSet = (last: number): LineSet => new Int32Array((last >>> 5) + 2);

// A shift takes its count modulo 32, which picks the bit within the word.

/** 1 or 0, so that callers can combine several without a branch. */
export const has = (set: LineSet, line: number): number => (set[line >>> 5] >>> line) & 1;

/** `has`, given the word that holds the line. */
export const isIn = (word: number, line: number): number => (word >>> line) & 1;

/** The 32 lines from `first` on, with `first` in the lowest bit. */
export const run = (set: LineSet, first: number): number =>
  (set[first >>> 5] >>> first) | ((set[(first >>> 5) + 1] << 1) << (31 - first));

export function flip(set: LineSet, line: number): void {
  set[line >>> 5] ^= 1 << line;
}
