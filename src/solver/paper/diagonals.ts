import { lookUp, newBatch } from './batch.js';
import { emptyLineSet, flip, has, isIn, type LineSet, run } from './line-set.js';

/** On the torus the diagonals wrap around. */
export type Geometry = 'classical' | 'toroidal';

const onSum = newBatch();
const onDifference = newBatch();
const sumWords = newBatch();
const differenceWords = newBatch();

/** Which diagonals a partial configuration occupies. */
export class Diagonals {
  // The engine need not check the type of a field that starts as a number.
  private readonly n: number = 0;
  /** Diagonals this far apart are the same one. No two ordinary diagonals are 2n apart. */
  private readonly period: number = 0;
  private readonly sums: LineSet;
  private readonly differences: LineSet;

  constructor(n: number, geometry: Geometry) {
    this.n = n;
    this.period = geometry === 'toroidal' ? n : 2 * n;
    this.sums = emptyLineSet(this.period);
    this.differences = emptyLineSet(this.period);
  }

  /** 1 if a diagonal through the square is occupied, else 0. */
  attack(row: number, column: number): number {
    return has(this.sums, this.sum(row, column)) | has(this.differences, this.difference(row, column));
  }

  /** `attack` for 32 squares down a column, with `row` in the lowest bit. For ordinary diagonals only. */
  attackFrom(row: number, column: number): number {
    return run(this.sums, this.sum(row, column)) | run(this.differences, this.difference(row, column));
  }

  /** Of a batch of `count` squares, moves those that are not attacked to the front, in order, and counts them. */
  keepUnattacked(rows: Int32Array, columns: Int32Array, count: number): number {
    for (let at = 0; at < count; at++) {
      onSum[at] = this.sum(rows[at], columns[at]);
      onDifference[at] = this.difference(rows[at], columns[at]);
    }
    lookUp(this.sums, onSum, count, sumWords);
    lookUp(this.differences, onDifference, count, differenceWords);
    let kept = 0;
    for (let at = 0; at < count; at++) {
      rows[kept] = rows[at];
      columns[kept] = columns[at];
      kept += 1 - (isIn(sumWords[at], onSum[at]) | isIn(differenceWords[at], onDifference[at]));
    }
    return kept;
  }

  /** Sets a queen down on free diagonals, or lifts one that stands there. */
  toggle(row: number, column: number): void {
    flip(this.sums, this.sum(row, column));
    flip(this.differences, this.difference(row, column));
  }

  private sum(row: number, column: number): number {
    return this.wrap(row + column - 1);
  }

  private difference(row: number, column: number): number {
    return this.wrap(row - column + this.n);
  }

  /** The remainder modulo the period, for a line below 2n, with no division and no branch. */
  private wrap(line: number): number {
    const lower = line - this.period;
    return lower + ((lower >> 31) & this.period);
  }
}
