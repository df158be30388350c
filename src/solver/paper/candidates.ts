// Two ways to offer squares to Algorithm 2.1. In both, the next square that is still available is uniform on A(t).
import { type Random, shuffle } from '../../math/random.js';
import { BATCH, newBatch } from './batch.js';
import type { Diagonals } from './diagonals.js';
import type { FreeLines } from './free-lines.js';

export interface OpenBoard {
  readonly rows: FreeLines;
  readonly columns: FreeLines;
  readonly diagonals: Diagonals;
}

/** The squares (rows[i], columns[i]) for i below `count`. */
export interface Candidates {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly count: number;
}

const rows = newBatch();
const columns = newBatch();

/** Independent, uniform pairs of a free row and a free column, less those on an occupied diagonal. */
export function drawCandidates(board: OpenBoard, draws: number, random: Random): Candidates {
  const pairs = Math.min(board.rows.draw(rows, draws, random), board.columns.draw(columns, draws, random));
  return { rows, columns, count: board.diagonals.keepUnattacked(rows, columns, pairs) };
}

/** All of A(t), in a uniformly random order. */
export function listCandidates(board: OpenBoard, random: Random): Candidates {
  const freeRows = board.rows.list();
  const freeColumns = board.columns.list();
  const free = freeRows.length;
  // The i-th free row meets the j-th free column in square i · free + j.
  const available: number[] = [];
  for (let i = 0; i < free; i++) {
    for (let j = 0; j < free; j++)
      if (!board.diagonals.attack(freeRows[i], freeColumns[j])) available.push(i * free + j);
  }
  const count = shuffle(available, random).length;
  const listed =
    count <= BATCH ? { rows, columns, count } : { rows: new Int32Array(count), columns: new Int32Array(count), count };
  for (let at = 0; at < count; at++) {
    listed.rows[at] = freeRows[Math.floor(available[at] / free)];
    listed.columns[at] = freeColumns[available[at] % free];
  }
  return listed;
}
