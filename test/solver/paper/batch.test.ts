import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lookUp, newBatch } from '../../../src/solver/paper/batch.js';
import { emptyLineSet, flip, isIn } from '../../../src/solver/paper/line-set.js';

// A wrong word only turns away some free lines, which is too slight a bias for the audit to see.
it('fetches the word of each line, in a batch of any length', () => {
  const lines = fc.array(fc.nat(300), { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(300), { size: 'large' }), lines, (members, asked) => {
      const [set, words] = [emptyLineSet(300), newBatch()];
      for (const line of members) flip(set, line);
      lookUp(set, Int32Array.from(asked), asked.length, words);
      expect(asked.map((line, at) => isIn(words[at], line) === 1)).toEqual(asked.map((line) => members.includes(line)));
    }),
  );
});
