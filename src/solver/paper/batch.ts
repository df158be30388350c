// On a large board nearly every look-up misses the cache. The misses overlap only inside a short loop without
// branches, so the greedy phase takes a few hundred candidates through one stage at a time.
import { has, type LineSet } from './line-set.js';

export const BATCH = 512;

/** Each module makes its batches once, since allocating one costs more than a whole run on a small board. */
export const newBatch = (): Int32Array => new Int32Array(BATCH);

/** Sets `found` to 1 or 0 for each of the first `count` lines. The two may be the same array. */
export function lookUp(set: LineSet, lines: Int32Array, count: number, found: Int32Array): void {
  let at = 0;
  // Four at a time share the engine's checks of the arrays, which leaves room for more misses at once.
  for (; at + 4 <= count; at += 4) {
    const a = has(set, lines[at]),
      b = has(set, lines[at + 1]),
      c = has(set, lines[at + 2]),
      d = has(set, lines[at + 3]);
    found[at] = a;
    found[at + 1] = b;
    found[at + 2] = c;
    found[at + 3] = d;
  }
  for (; at < count; at++) found[at] = has(set, lines[at]);
}
