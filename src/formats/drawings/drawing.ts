import type { Found } from '../placement.js';
import { boardsOf, commonest, splitWhere } from '../sequences.js';
import { readBoard } from './board.js';
import { type DrawnRow, isMarked } from './cells.js';
import { onLattice } from './lattice.js';
import { haveNumbers, isOneSquare, startsWithNumber, withoutMargins } from './margins.js';

type Rows = readonly DrawnRow[];
/** Consecutive lines that may be rows of boards. */
export type Drawing = Readonly<{ format: 'grid' | 'matrix' | 'leetcode' | 'fen'; rows: DrawnRow[] }>;

const GUTTER = /\S[\s|]{2,}\S|[^\s,]{4}[\s|]|\t/;
const hasQueen = ({ cells }: DrawnRow): boolean => cells.includes('Q');
const isRule = ({ cells, line }: DrawnRow): boolean => /^(([-=_#*~])\2+)?$/.test(cells) && !/[#*] {2,}\S/.test(line);
const markedOf = (rows: Rows): Rows => rows.filter(rows.some(hasQueen) ? hasQueen : isMarked);
const widthOf = (rows: Rows, marked: Rows = markedOf(rows)): number =>
  commonest((marked.length > 0 ? marked : rows).map(({ cells }) => cells.length).filter(Boolean)) ?? 0;

/** Tells the rows of boards from rules and captions, and gives the stretches of rows that nothing interrupts. */
function stretchesOf(run: Rows): Rows[] {
  const [marked, width] = [markedOf(run), widthOf(run)];
  const sample = marked.filter(({ cells }) => cells.length === width).slice(0, 100);
  const symbols = new Set(sample.map(({ cells }) => cells).join(''));
  const isAlike = ({ cells }: DrawnRow): boolean => !marked[0] || [...cells].every((cell) => symbols.has(cell));
  // A line of dots can be as wide as a row with its number.
  const areNumbered = haveNumbers(sample);
  const fits = (row: DrawnRow): boolean => {
    if (hasQueen(row) || (areNumbered && !startsWithNumber(row))) return hasQueen(row);
    return row.cells.length === width ? isMarked(row) || isAlike(row) : isMarked(row) && isAlike(row);
  };
  // What stands between all the rows is no row, nor is a line of dashes, if the boards are whole without it.
  const all = run.filter(fits);
  const isPadded = marked.length > 3 && splitWhere(all, (row) => !isMarked(row)).length >= marked.length;
  const areBlank = (same: Rows): boolean => same.length % width === 0 && fits(same[0]) && !isMarked(same[0]);
  const blank = new Set(
    splitWhere(run, (row, last) => row.cells !== last.cells)
      .filter(areBlank)
      .flat(),
  );
  const isSure = (row: DrawnRow): boolean => (isPadded && marked.length % width === 0 ? isMarked(row) : !isRule(row));
  const sure = all.filter((row) => blank.has(row) || (isSure(row) && (marked.length > 0 || blank.size === 0)));
  const kept = new Set(
    sure.length % width !== 0 || (blank.size > 0 && marked[0] && all.length % width === 0) ? all : sure,
  );
  const isSpaced = !run.some((row, index) => kept.has(row) && kept.has(run[index - 1]));
  const stretches = splitWhere(run, (row) => (isSpaced ? row.line === '' : !kept.has(row)));
  return stretches.map((part) => part.filter((row) => kept.has(row))).filter(({ length }) => length > 0);
}

/** The boards in a stretch whose rows have the queens for it: side by side, or a whole board in each row. */
function unfolded(rows: Rows, isAlone: boolean = false): Rows[] | false {
  const [height, width, n] = [rows.length, rows[0].cells.length, Math.sqrt(rows[0].cells.length)];
  if (width < 8 || (width <= height && n % 1 > 0) || rows.some(({ cells }) => cells.length !== width)) return false;
  const all = rows.map(({ cells }) => cells).join('');
  const marks = (all.match(/Q/g) ?? all.replaceAll(commonest(all) ?? '', '')).length / height;
  const cut = (row: DrawnRow, size: number, step: number): Rows =>
    (row.cells.match(new RegExp(`.{${size},${step}}`, 'g')) ?? []).map((s) => ({ ...row, cells: s.slice(0, size) }));
  // Between boards with bars, the gap looks like one more cell.
  const areClear = rows.every(({ cells }) => new RegExp(`^(.{${height}}( |$))+$`).test(cells));
  const step = areClear && width % (height + 1) === height ? height + 1 : width % height === 0 && height;
  const isBand = step && height > 3 && width > height && marks > 1.4 && GUTTER.test(rows[0].line.trim());
  if (!isBand) return n % 1 === 0 && (isAlone || (marks > 2 && marks < n + 1)) && rows.map((row) => cut(row, n, n));
  const pieces = rows.map((row) => cut(row, height, step));
  return pieces[0].map((_, board) => pieces.map((row) => row[board]));
}

/** The boards in a run of rows of one width; none if it is only rules and ornaments. */
function boardsIn(run: Rows, format: Drawing['format']): Rows[] {
  const stretches = stretchesOf(run);
  const rows = stretches.length > 0 ? withoutMargins(stretches.flat(), format === 'grid') : [];
  const n = widthOf(rows);
  // The rows that were left out count too, so that a damaged board does not pass for an ornament.
  const isBoard = format !== 'grid' || rows.some(hasQueen) || (markedOf(rows).length > 1 && markedOf(run).length > 2);
  if (!isBoard && (rows.length < n || n < (/^[._]{2}$/.test(rows[0]?.cells) ? 2 : 3))) return [];
  if (n < rows.length && n < 4 && rows.every(({ cells }) => /^Q+$/.test(cells))) return [rows];
  let end = 0;
  const parts = stretches.map(({ length }) => rows.slice(end, (end += length)));
  const wide = parts.map((part) => unfolded(part, rows.length === 1));
  const rest = parts.filter((_, index) => !wide[index]);
  const [plain, breaks] = [rest.flat(), rest.map(({ length }, index) => (end = index > 0 ? end + length : length))];
  return [...wide, boardsOf(plain.length, breaks, n).map((range) => plain.slice(...range))].flatMap((all) => all || []);
}

/** True if the cells make boards as they are, so that the places of the symbols in their lines do not matter. */
function isCutWell(rows: Rows): boolean {
  const [marked, width] = [markedOf(rows), widthOf(rows)];
  const height = rows.filter(({ cells }) => cells.length === width).length;
  const areWhole = width > (marked[0] ? 2 : 1) && height % width === 0;
  const areTabbed = rows.every(({ line }) => line.split('\t').length === width);
  if (areWhole && areTabbed && rows.some(({ cells }) => cells !== rows[0].cells)) return true;
  const shapes = new Set(marked.map(({ cells, line }) => `${cells.length} ${line.search(/\S/)}`));
  // A line of dots of another length may stand beside the boards.
  const isSquare = width === rows.length || (areWhole && height < rows.length);
  return shapes.size <= 1 && (isSquare || rows[0].line.split('|').length > 3);
}

/** The boards in a drawing. `skip` hears of each row that is part of none. */
export function readDrawing({ format, rows }: Drawing, text: string, skip: (row: DrawnRow) => void): Found[] {
  if (format === 'fen') return [readBoard(format, rows, widthOf(rows))];
  if (format === 'leetcode' && rows.length > 1) return [readBoard(format, rows, rows.length)];
  const inked = rows.filter(({ line }) => /[a-z\d♕♛]/i.test(line));
  if (isOneSquare(inked, text)) return [readBoard(format, [{ ...inked[0], cells: 'Q' }], 1)];
  const placed = splitWhere(rows, (row, last) => isRule(row) || isRule(last)).flatMap((part) => {
    if (format !== 'grid' || part.length < 4 || part.length > 200 || unfolded(part)) return part;
    return (!isCutWell(part) && onLattice(part, text)) || part;
  });
  let width = 0;
  const runs = splitWhere(placed, (row, last) => {
    if (isMarked(last)) width = last.cells.length;
    return isMarked(row) && !isMarked(last) && width > 0 && width !== row.cells.length;
  });
  return runs.flatMap((run) => {
    const boards = boardsIn(run, format);
    const used = new Set(boards.flat().map(({ at }) => at));
    for (const row of run) if (row.cells !== '' && !used.has(row.at)) skip(row);
    return boards.map((board) => readBoard(format, board, widthOf(board)));
  });
}
