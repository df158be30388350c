import type { Executor } from '../jobs/job.js';
import type { CheckResult } from '../result/claim-result.js';
import type { SolverFile } from '../subject/solver-file.js';
import { mayBail } from './bail.js';
import { type ClaimInput, claimJob, type ClaimOutput } from './claim-job.js';
import { NO_FINDINGS, withError } from './findings.js';
import { judgeOf, JUDGING_CLAIMS } from './judges.js';

/** Started first, so that no core is left with a long claim at the end. */
const SLOWEST: readonly string[] = ['2.1', 'known-values', '3.1', '4.3', '4.2', 'never-fails', 'limit'];

export interface ClaimRun {
  readonly executor: Executor;
  readonly solver?: SolverFile;
  readonly signal?: AbortSignal;
  readonly bail?: boolean;
  /** Someone is waiting to hear of a fault in the solver. */
  readonly onFailure?: (id: string, check: CheckResult) => void;
  readonly onProgress?: (done: number, total: number, id: string) => void;
}

export const neverRan = (reason: string): ClaimOutput => ({
  findings: withError(NO_FINDINGS, 'running the solver', reason),
  lines: {},
  linesUnknown: reason,
});

/**
 * The outputs in the order of the inputs, with none for a claim that `bail` left out. Once a solver has killed a process,
 * the claims that merely use it are given up.
 */
export async function runClaims(
  inputs: readonly ClaimInput[],
  { executor, solver, signal, bail, onProgress, onFailure }: ClaimRun,
  beside?: Promise<unknown>,
): Promise<(ClaimOutput | undefined)[]> {
  const order = solver || bail || onFailure ? [...JUDGING_CLAIMS, ...SLOWEST] : SLOWEST;
  const rank = ({ id }: ClaimInput): number => (order.includes(id) ? order.indexOf(id) : order.length);
  const queue = inputs.toSorted((a, b) => rank(a) - rank(b));
  const outputs = new Map<string, ClaimOutput>();
  const halt = new AbortController();
  const bailing = new AbortController();
  const job = claimJob(solver);
  async function unlessHalted(input: ClaimInput, interruption?: AbortSignal): Promise<ClaimOutput> {
    // A claim that judges the solver gets its turn whatever became of the others.
    if (judgeOf(input.id)?.ofContract) return job.run(input, interruption);
    try {
      return await job.run(input, AbortSignal.any([halt.signal, ...(interruption ? [interruption] : [])]));
    } catch (error) {
      if (!halt.signal.aborted || interruption?.aborted) throw error;
      return neverRan(String(halt.signal.reason));
    }
  }
  await executor({
    kind: solver ? { ...job, run: unlessHalted } : job,
    inputs: queue,
    beside,
    signal: AbortSignal.any([bailing.signal, ...(signal ? [signal] : [])]),
    onResult(output, index): void {
      const { id } = queue[index];
      outputs.set(id, output);
      onProgress?.(outputs.size, queue.length, id);
      for (const check of output.findings.checks) if (check.verdict === 'failed') onFailure?.(id, check);
      if (bail && mayBail(queue.map((input) => outputs.get(input.id)))) bailing.abort();
      // A death in `solve` or `count` says nothing of the two phases, which are all that the other claims call.
      if (output.death !== undefined && id !== 'known-values')
        halt.abort(`Given up after claim ${id}: ${output.death}`);
    },
  }).catch((error: unknown) => {
    if (!bailing.signal.aborted || signal?.aborted) throw error;
  });
  return inputs.map(({ id }) => outputs.get(id));
}
