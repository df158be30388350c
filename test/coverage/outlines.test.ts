import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { scratchClone } from '../scratch-clone.js';

const { root } = scratchClone();
const script = join(root, 'dist/src/solver/paper/greedy.js');

/** In a process of the copy, whose own build it is. */
function outlineOfScript() {
  const code = `import { unitsOf } from ${JSON.stringify(pathToFileURL(join(root, 'dist/src/coverage/outlines.js')))};
    process.stdout.write(JSON.stringify(unitsOf({ url: ${JSON.stringify(script)} })));`;
  return spawnSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' }).stdout;
}

it('takes the outline of a built file from the build, until the file changes', () => {
  const [key, stored] = readFileSync(`${script}.outline`, 'utf8').split('\n');
  writeFileSync(`${script}.outline`, `${key}\n[]`);
  expect(outlineOfScript()).toBe('[]');
  // The map is part of the key, and a space at its end changes nothing else.
  appendFileSync(`${script}.map`, ' ');
  expect(stored).toContain('src/solver/paper/greedy.ts');
  expect(outlineOfScript()).toBe(stored);
});
