// A plain, correct Algorithm 2.1. Each faulty greedy phase replaces one piece of it.
import type { Random, Square } from '../../../src/solver/contract.js';

export class Board {
  queens: Square[] = [];
  /** The free lines, in ascending order. */
  rows: Int32Array;
  columns: Int32Array;
  sums: Uint8Array;
  differences: Uint8Array;

  constructor(readonly n: number) {
    this.rows = new Int32Array(n).map((_, index) => index + 1);
    this.columns = this.rows.slice();
    this.sums = new Uint8Array(2 * n + 1);
    this.differences = new Uint8Array(2 * n + 1);
  }

  sum(row: number, column: number) {
    return (row + column) % this.n;
  }

  difference(row: number, column: number) {
    return (row - column + this.n) % this.n;
  }

  isOpen(row: number, column: number) {
    return !this.sums[this.sum(row, column)] && !this.differences[this.difference(row, column)];
  }

  place([row, column]: Square) {
    this.queens.push([row, column]);
    this.rows = without(this.rows, row);
    this.columns = without(this.columns, column);
    this.sums[this.sum(row, column)] = this.differences[this.difference(row, column)] = 1;
  }

  /** A(t), in reading order. */
  available() {
    const { rows, columns } = this;
    const squares: Square[] = [];
    for (let i = 0; i < rows.length; i++) {
      for (let j = 0; j < columns.length; j++)
        if (this.isOpen(rows[i], columns[j])) squares.push([rows[i], columns[j]]);
    }
    return squares;
  }

  /** The first open square among so many draws of a free row and a free column. */
  sample(random: Random, tries = 64): Square | undefined {
    for (let left = tries; left > 0; left--) {
      const row = this.rows[random.int(this.rows.length)];
      const column = this.columns[random.int(this.columns.length)];
      if (this.isOpen(row, column)) return [row, column];
    }
    return undefined;
  }
}

function without(lines: Int32Array, line: number) {
  let [low, high] = [0, lines.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lines[middle] < line) low = middle + 1;
    else high = middle;
  }
  // The shorter side moves.
  if (2 * low < lines.length) return lines.copyWithin(1, 0, low).subarray(1);
  return lines.copyWithin(low, low + 1).subarray(0, -1);
}

export const pick = <Item>(items: readonly Item[], random: Random): Item | undefined =>
  items.length > 0 ? items[random.int(items.length)] : undefined;

export const uniform = (board: Board, random: Random) =>
  board.sample(random, 64 + board.rows.length) ?? pick(board.available(), random);

export const greedyBy =
  (choose: typeof uniform, Kind = Board) =>
  (n: number, steps: number, random: Random) => {
    const board = new Kind(n);
    while (board.queens.length < Math.min(steps, n)) {
      const square = choose(board, random);
      if (!square) break;
      board.place(square);
    }
    return board.queens;
  };

export const correctGreedy = greedyBy(uniform);

/** A row first, and then a square in it: rows with few available squares get more than their share. */
export function rowFirst(board: Board, random: Random): Square | undefined {
  const rows = Array.from(board.rows);
  while (rows.length > 0) {
    const [row] = rows.splice(random.int(rows.length), 1);
    const column = pick(
      Array.from(board.columns).filter((column) => board.isOpen(row, column)),
      random,
    );
    if (column) return [row, column];
  }
  return undefined;
}

/** Draws twice, and keeps the square nearer the top. */
export function upperOfTwo(board: Board, random: Random) {
  const [one, other] = [uniform(board, random), uniform(board, random)];
  return one && other && other[0] < one[0] ? other : one;
}
