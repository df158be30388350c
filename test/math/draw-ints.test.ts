import { expect, it } from 'vitest';
import { drawInts, SeededRandom } from '../../src/math/random.js';

it.each([1, 7, 1e7, 2 ** 30 + 1, 2 ** 31])('draws in bulk what it draws one by one, below %d', (bound) => {
  const [bulk, single, drawn] = [new SeededRandom(5), new SeededRandom(5), new Int32Array(500)];
  drawInts(bulk, bound, drawn, drawn.length);
  expect([...drawn]).toEqual(Array.from(drawn, () => single.int(bound)));
  expect(bulk.word()).toBe(single.word());
});

it('starts from the least value that it is given, in bulk and one by one', () => {
  const [bulk, single, source] = [new Int32Array(500), new Int32Array(500), new SeededRandom(5)];
  drawInts(new SeededRandom(5), 3, bulk, 500, 1);
  drawInts({ int: (bound) => source.int(bound) }, 3, single, 500, 1);
  expect(bulk).toEqual(single);
  expect(new Set(bulk)).toEqual(new Set([1, 2, 3]));
});
