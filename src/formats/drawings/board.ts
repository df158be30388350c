import { type Found, onSquares, Unreadable } from '../placement.js';
import { commonest } from '../sequences.js';
import { type DrawnRow, isNumber, numberOf, symbolOfNumber } from './cells.js';

const OFTEN_EMPTY = /[._# ·•□■◻◼⬜⬛░▒▓█0-]/;

/** The symbols that fill the board, or the squares of one colour. */
export function shadesOf(rows: readonly string[]): (string | undefined)[] {
  const colours: string[][] = [[], []];
  for (const [row, cells] of rows.slice(0, 8).entries()) {
    for (const [column, symbol] of [...cells].entries()) if (symbol !== 'Q') colours[(row + column) % 2].push(symbol);
  }
  const usual = commonest(colours.flat());
  return colours.map((symbols) => {
    const shade = commonest(symbols);
    const count = symbols.filter((symbol) => symbol === shade).length;
    // On a board of size 3, the queens alone can take most squares of one colour.
    return 2 * count > symbols.length && (count > 3 || !symbols.includes(usual ?? '')) ? shade : usual;
  });
}

/** A queen is whatever is not the background. The queens of a board look alike, or each has a number or a letter. */
export function readBoard(format: Found['format'], drawn: readonly DrawnRow[], n: number): Found {
  const [{ at }, advice] = [drawn[0], format === 'matrix' ? '; if these are lists, give --format list' : ''];
  const ragged = drawn.find(({ cells }) => cells.length !== n);
  if (ragged) throw new Unreadable(`a row has ${ragged.cells.length} squares on a board of size ${n}`, ragged.at);
  if (drawn.length !== n) throw new Unreadable(`the board here is ${n} wide but ${drawn.length} high${advice}`, at);
  const shades = format === 'matrix' ? ['0'] : shadesOf(drawn.map(({ cells }) => cells));
  const all = drawn.map(({ cells }) => cells).join('');
  let marks: number[] = [];
  for (let square = 0; square < all.length; square++) if (!shades.includes(all[square])) marks.push(square);
  if (marks.some((square) => all[square] !== all[marks[0]])) marks = marks.filter((at) => !OFTEN_EMPTY.test(all[at]));
  const symbols = marks.map((square) => all[square]);
  const queen = symbols.includes('Q') ? 'Q' : commonest(symbols);
  const stranger = symbols.find((symbol) => symbol !== queen);
  if (stranger && (new Set(symbols).size < symbols.length || /[^a-zA-PR-Z\ue000-\uefff]/.test(symbols.join('')))) {
    const shown = isNumber(stranger) ? numberOf(stranger) : `"${stranger}"`;
    throw new Unreadable(`the board here holds a ${shown} besides its queens and empty squares${advice}`, at);
  }
  const areBits = all.includes('0') && !stranger && queen === symbolOfNumber(1);
  return onSquares(format === 'grid' && areBits ? 'matrix' : format, at, n, marks);
}
