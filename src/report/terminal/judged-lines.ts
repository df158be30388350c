import type { ClaimResult } from '../../result/claim-result.js';
import { inWords } from '../../system/numerals.js';

/** The checks of one claim judge many of the same lines. */
function linesJudged({ checks }: ClaimResult): number {
  const lines = new Set<string>();
  for (const [file, ranges] of checks.flatMap(({ judges = {} }) => Object.entries(judges))) {
    for (const [from, to] of ranges) for (let line = from; line <= to; line++) lines.add(`${line} ${file}`);
  }
  return lines.size;
}

/** One sentence, or none if no claim judges the solver. */
export function judgedLinesText(claims: readonly ClaimResult[]): string[] {
  const counts = claims.flatMap((claim) => {
    const count = linesJudged(claim);
    return count > 0 ? [`${count} by ${claim.id}`] : [];
  });
  return counts.length > 0 ? [`Lines of the solver judged: ${inWords(counts)}. See "Source" in the report.`] : [];
}
