// How a count falls into numbered jobs. A checkpoint stores these numbers, so a change here needs a new version of it.
import type { Batch } from '../../jobs/job.js';
import type { Case } from './cases.js';
import { classicalCases } from './classical-cases.js';
import { type JobSize, jobSize } from './job-size.js';
import { type SplitCounter, splitCounter } from './kernel.js';
import type { Problem } from './problem.js';
import { countRotations } from './rotations.js';
import { binomial, nextSubset, subsetAt } from './subsets.js';
import { toroidalCase } from './toroidal-case.js';

/** Jobs numbered from 0, each of which gives one term of a sum. */
interface Plan {
  readonly jobs: number;
  readonly run: (index: number) => bigint;
}

function casePlan({ board, shareOf }: Case, { splits, slices }: JobSize): Plan {
  const size = board.rows[0].length;
  const allSplits = binomial(board.columns.flat().length, size);
  return {
    jobs: Math.ceil(allSplits / splits) * slices * slices,
    run(index): bigint {
      const slice = { north: index % slices, south: Math.floor(index / slices) % slices, of: slices };
      const first = Math.floor(index / (slices * slices)) * splits;
      let countSplit: SplitCounter | undefined;
      let sum = 0n;
      let split = subsetAt(size, first);
      for (let left = Math.min(splits, allSplits - first); left > 0; left--, split = nextSubset(split)) {
        const { weight, rank } = shareOf(split);
        if (weight === 0) continue;
        countSplit ??= splitCounter(board);
        sum += BigInt(weight) * countSplit(split, slice, rank);
      }
      return sum;
    },
  };
}

/** One job for each choice of columns in the top few rows. */
function rotationsPlan({ n, toroidal }: Problem): Plan {
  const depth = Math.max(0, Math.ceil((n - 16) / 3));
  const digits = (index: number): number[] =>
    Array.from({ length: depth }, (_, row) => Math.floor(index / n ** row) % n);
  return { jobs: n ** depth, run: (index) => countRotations(n, toroidal, digits(index)) };
}

const inSequence = (first: Plan, second: Plan): Plan => ({
  jobs: first.jobs + second.jobs,
  run: (index) => (index < first.jobs ? first.run(index) : second.run(index - first.jobs)),
});

/** A prime above any number of jobs, and so coprime to it. */
const STRIDE = 2_305_843_009_213_693_951n;

/** Neighbouring jobs take similar times. Striding over them makes the share done a fair guide to the time left. */
const mixed = ({ jobs, run }: Plan): Plan => ({
  jobs,
  run: (index) => run(Number((BigInt(index) * STRIDE) % BigInt(jobs))),
});

export function makePlan(problem: Problem, size: JobSize): Plan {
  const cases = problem.toroidal ? [toroidalCase(problem.n)] : classicalCases(problem.n);
  const parts = cases.map((each) => casePlan(each, size));
  if (problem.fundamental) parts.push(rotationsPlan(problem));
  return mixed(parts.reduce(inSequence));
}

const plans = new Map<string, Plan>();

/** The plan that jobs and checkpoints refer to. A thread makes it once for all the jobs that it runs. */
export function planOf(problem: Problem): Plan {
  const key = [problem.n, problem.toroidal, problem.fundamental].join();
  const plan = plans.get(key) ?? makePlan(problem, jobSize(problem));
  plans.set(key, plan);
  return plan;
}

/** The count, from the sum of all its jobs. */
export function countFromSum({ n, fundamental }: Problem, sum: bigint): bigint {
  // Burnside's lemma. The sum covers the identity and the rotations; the four reflections fix only a lone queen.
  return fundamental ? (sum + (n === 1 ? 4n : 0n)) / 8n : sum;
}

export interface CountJob extends Problem {
  readonly index: number;
}

/** One job of a plan. Its sum is in digits, since JSON has no BigInt. */
export const run = (input: CountJob): string => String(planOf(input).run(input.index));

export const countWork: Batch<CountJob, string>['kind'] = {
  name: 'count',
  bareModule: 'src/enumerate/count/plan.js',
  run,
};
