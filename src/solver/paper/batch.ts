// On a large board nearly every look-up misses the cache. The misses overlap only inside a short loop without
// branches, so the greedy phase takes a few hundred candidates through one stage at a time.
import type { LineSet } from './line-set.js';

export const BATCH = 512;

/** Each module makes its batches once, since allocating one costs more than a whole run on a small board. */
export const newBatch = (): Int32Array => new Int32Array(BATCH);

/** Fetches the word of `set` that holds each of the first `count` lines. */
export function lookUp(set: LineSet, lines: Int32Array, count: number, words: Int32Array): void {
  let at = 0;
  // Eight at a time share the engine's checks of the arrays, which leaves room for more misses at once.
  while (at + 8 <= count) {
    words[at] = set[lines[at++] >>> 5];
    words[at] = set[lines[at++] >>> 5];
    words[at] = set[lines[at++] >>> 5];
    words[at] = set[lines[at++] >>> 5];
    words[at] = set[lines[at++] >>> 5];
    words[at] = set[lines[at++] >>> 5];
    words[at] = set[lines[at++] >>> 5];
    words[at] = set[lines[at++] >>> 5];
  }
  while (at < count) words[at] = set[lines[at++] >>> 5];
}
