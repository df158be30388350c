// From the counters that c8 has merged to lines of source. A line ran if some statement or expression that starts on it
// did. c8's own rule goes by the ranges that span a whole line: it credits methods that were never called, and misses
// the bodies of short arrow functions.
import type { Profiler } from 'node:inspector';
import type { Unit } from './outline.js';
import { unitsOf } from './outlines.js';
import type { LineSets } from './ranges.js';
import type { Script, Take } from './recording.js';

const FIELDS = '<instance_members_initializer>';

function countersOf(
  { kind, span: [start, inner, end] }: Unit,
  { functions }: Script,
): Profiler.FunctionCoverage | undefined {
  // A script that is one function and no more gives the top level the same range, and lists it first.
  if (kind === 'top level')
    return functions.find(({ functionName, ranges }) => functionName === '' && ranges[0].startOffset === 0);
  return functions.findLast(({ functionName, ranges: [{ startOffset, endOffset }] }) =>
    kind === 'function'
      ? endOffset === end && start <= startOffset && startOffset < inner && !functionName.startsWith('<')
      : functionName === FIELDS &&
        start <= startOffset &&
        startOffset <= inner &&
        inner < endOffset &&
        endOffset <= end,
  );
}

/** The first range is the whole function. The others are its blocks, each after any that holds it. */
function countAt(offset: number, { ranges }: Profiler.FunctionCoverage): number {
  return (ranges.findLast(({ startOffset, endOffset }) => startOffset <= offset && offset < endOffset) ?? ranges[0])
    .count;
}

function linesWhere({ scripts }: Take, isWanted: (hasRun: boolean, unit: Unit) => boolean): LineSets {
  const lines = new Map<string, Set<number>>();
  for (const script of scripts) {
    for (const unit of unitsOf(script)) {
      const counted = countersOf(unit, script);
      const isFound = (offset: number): boolean =>
        isWanted(counted !== undefined && countAt(offset, counted) > 0, unit);
      for (const { file, line, offsets } of unit.probes) {
        const found = lines.get(file) ?? new Set();
        lines.set(file, found);
        if (offsets.some(isFound)) found.add(line);
      }
    }
  }
  return lines;
}

/** What calls ran. Loading a module earns no line, whenever it happens. */
export const linesRun = (take: Take): LineSets =>
  linesWhere(take, (hasRun, { kind }) => hasRun && kind !== 'top level');

/** The lines with some code that did not run. Each file that it names has an entry. */
export const linesNotRun = (take: Take): LineSets => linesWhere(take, (hasRun) => !hasRun);

/** Of the take after loading: the lines that ran then, and leave nothing for a call to run. */
export function linesOfLoading(take: Take): LineSets {
  const [ran, left] = [linesWhere(take, (hasRun) => hasRun), linesNotRun(take)];
  return new Map(
    [...ran].map(([file, lines]) => [file, new Set([...lines].filter((line) => !left.get(file)?.has(line)))]),
  );
}
