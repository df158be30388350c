import { type DrawnRow, isMarked, isNumber, numberOf } from './cells.js';

type Rows = readonly DrawnRow[];

const rank = (symbol: string = ' '): number => (/[a-z ]/i.test(symbol) ? symbol.charCodeAt(0) : numberOf(symbol));
const spelled = (symbol: string = ' '): string => (isNumber(symbol) ? `${numberOf(symbol)}` : symbol.toLowerCase());

export const startsWithNumber = ({ cells }: DrawnRow): boolean => cells[0] === '0' || isNumber(cells[0] ?? '');

/** True if most rows have a number before their marks, and not the same one. */
export function haveNumbers(rows: Rows): boolean {
  const numbered = rows.filter((row) => startsWithNumber(row) && isMarked({ ...row, cells: row.cells.slice(1) }));
  return 2 * numbered.length > rows.length && numbered.some(({ cells }) => cells[0] !== numbered[0].cells[0]);
}

/** True if the column counts the first rows, up or down, in numbers or in letters. */
function counts(rows: Rows, column: number): boolean {
  const [first, ...next] = rows.slice(0, 4).map(({ cells }) => rank(cells[column]));
  return next.length > 1 && next.every((value, row) => Math.abs(value - first) === row + 1);
}

/** The margins of boards of size 2 and 3. */
const SHORT_MARGINS: Readonly<Record<number, RegExp>> = { 2: /^(01|12|21|ab)+$/, 3: /^(012|123|321|abc)+$/ };

/** Small boards have too few rows to show a count, so their margins must be the usual ones and leave a square. */
function shortMargins(rows: Rows): number[] {
  const width = rows[0].cells.length;
  if (width > 5 || rows.some(({ cells }) => cells.length !== width)) return [];
  const fit = (edges: number[]): boolean =>
    edges.every((at) =>
      SHORT_MARGINS[width - edges.length]?.test(rows.map(({ cells }) => spelled(cells[at])).join('')),
    );
  return [[0], [0, width - 1], [width - 1]].find(fit) ?? [];
}

/** Drops the columns that count the rows. In a matrix, a short count cannot be told from the entries. */
export function withoutMargins(rows: Rows, isGrid: boolean): Rows {
  const long = [...rows[0].cells].map((_, column) => column).filter((column) => counts(rows, column));
  const margins = new Set(long.length === 0 && isGrid ? shortMargins(rows) : long);
  if (margins.size === 0) return rows;
  return rows.map((row) => ({ ...row, cells: [...row.cells].filter((_, column) => !margins.has(column)).join('') }));
}

/** `1 Q` may be a board that is cut short. It has size 1 if bars close its square, or a 1 stands above or below. */
export function isOneSquare(rows: Rows, text: string): boolean {
  if (rows.length !== 1 || rows[0].cells.length > 3) return false;
  const [{ cells, line, at }] = rows;
  if (!/^([01a])q\1?$/.test([...cells].map(spelled).join(''))) return false;
  const around = [
    text
      .slice(Math.max(0, at - 80), at)
      .split('\n')
      .at(-2),
    text.slice(at, at + 80).split('\n')[1],
  ];
  return /\| *[Q♕♛] *\|/.test(line) || around.some((other) => /^[\s,;]*1\s*$/.test(other ?? ''));
}
