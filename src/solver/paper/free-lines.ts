import { drawInts, type Random } from '../../math/random.js';
import { lookUp, newBatch } from './batch.js';
import { emptyLineSet, flip, has, isIn, type LineSet } from './line-set.js';

const drawn = newBatch();
const words = newBatch();

/** The rows, or the columns, that no queen occupies. */
export class FreeLines {
  count: number = 0;
  private readonly taken: LineSet;
  /** The lines that were free at the last listing. Before the first, draws come from all n and read no list. */
  private pool: Int32Array | null = null;
  private poolSize: number = 0;
  /** The draws since then that met a taken line. */
  private wasted: number = 0;

  constructor(n: number) {
    this.count = this.poolSize = n;
    this.taken = emptyLineSet(n);
  }

  isTaken(line: number): number {
    return has(this.taken, line);
  }

  take(line: number): void {
    flip(this.taken, line);
    this.count--;
  }

  list(): Int32Array {
    // A taken line is overwritten by the next, which needs no branch.
    const lines = new Int32Array(this.count);
    for (let at = 0, listed = 0; listed < lines.length; at++) {
      const line = this.pool ? this.pool[at] : at + 1;
      lines[listed] = line;
      listed += 1 - this.isTaken(line);
    }
    return lines;
  }

  /**
   * Draws `draws` times from the pool and keeps the free lines, which are therefore independent and uniform.
   * Returns how many it put into `lines`.
   */
  draw(lines: Int32Array, draws: number, random: Random): number {
    if (this.wasted > 2 * this.poolSize) [this.pool, this.poolSize, this.wasted] = [this.list(), this.count, 0];
    const { pool, poolSize } = this;
    drawInts(random, poolSize, drawn, draws, pool ? 0 : 1);
    if (pool) for (let at = 0; at < draws; at++) drawn[at] = pool[drawn[at]];
    lookUp(this.taken, drawn, draws, words);
    let kept = 0;
    for (let at = 0; at < draws; at++) {
      const line = drawn[at];
      lines[kept] = line;
      kept += 1 - isIn(words[at], line);
    }
    this.wasted += draws - kept;
    return kept;
  }
}
