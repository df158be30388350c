// The outline of each script. Parsing our own would take longer than tracing them, so the build stores theirs.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { readSource } from '../result/source-files.js';
import { writeAtomically } from '../system/atomic-write.js';
import { builtFile } from '../system/installation.js';
import { sourceMapOf } from './c8.js';
import { type Origins, originsOf } from './origins.js';
import { outline, type Unit } from './outline.js';
import type { Compiled, Script } from './recording.js';
import { isBuilt } from './traced-files.js';

/** A loader may add code after the last line of a file. */
function withinFiles(origins: Origins): Origins {
  const lengths = new Map<string, number>();
  return (line, column) => {
    const place = origins(line, column);
    if (place === undefined) return undefined;
    const length = lengths.get(place.file) ?? readSource(place.file)?.split('\n').length ?? Infinity;
    lengths.set(place.file, length);
    return place.line <= length ? place : undefined;
  };
}

const parsed = (
  path: string,
  code: string,
  compiled: Compiled = { code, startLine: 0, map: sourceMapOf(path) },
): Unit[] => outline(code, withinFiles(originsOf(path, compiled)));

const textOf = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');

const digest = (texts: readonly string[]): string => createHash('sha256').update(texts.join('\0')).digest('hex');

const MAKERS: string = digest(
  ['outline', 'outlines', 'origins'].map((name) => textOf(builtFile(`src/coverage/${name}.js`))),
);

/** The first line of a stored outline. It changes with all that the outline depends on. */
const keyOf = (path: string, code: string): string => `${digest([MAKERS, code, textOf(`${path}.map`)])}\n`;

function stored(path: string, code: string): Unit[] | undefined {
  const [text, key] = [textOf(`${path}.outline`), keyOf(path, code)];
  return text.startsWith(key) ? (JSON.parse(text.slice(key.length)) as Unit[]) : undefined;
}

/** For a file of the build. One that is rebuilt later is parsed when it is needed. */
export function storeOutline(path: string): void {
  const code = readFileSync(path, 'utf8');
  if (!stored(path, code)) writeAtomically(`${path}.outline`, keyOf(path, code) + JSON.stringify(parsed(path, code)));
}

/** Most scripts are run by many claims. */
const known = new Map<string, { readonly code: string; readonly units: readonly Unit[] }>();

export function unitsOf({ url: path, compiled }: Script): readonly Unit[] {
  const code = compiled?.code ?? readFileSync(path, 'utf8');
  const last = known.get(path);
  if (last?.code === code) return last.units;
  const units = (!compiled && isBuilt(path) && stored(path, code)) || parsed(path, code, compiled);
  known.set(path, { code, units });
  return units;
}
