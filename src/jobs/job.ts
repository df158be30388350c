import type * as t from 'io-ts';

/** Where each kind of job is defined. A job names its kind; it never carries code or a path. */
export const JOB_MODULES = {
  count: 'src/enumerate/count/job.js',
  estimate: 'src/enumerate/estimate/job.js',
  claim: 'src/audit/claim-job.js',
} as const;

export type JobName = keyof typeof JOB_MODULES;

/** A pure function from JSON to JSON, so that it gives the same answer wherever and however often it runs. */
export interface JobKind<Input, Output> {
  readonly name: JobName;
  readonly input: t.Type<Input>;
  readonly output: t.Type<Output>;
  /** True if `run` only waits for a process of its own, and so needs no thread. */
  readonly spawnsProcess?: boolean;
  /** A built module that exports `run` and loads no codecs, for a thread that must start quickly. */
  readonly bareModule?: string;
  run(input: Input, signal?: AbortSignal): Output | Promise<Output>;
}

export interface Batch<Input, Output> {
  /** Whoever receives a job or a result from outside loads the codecs by the name, so that a short run need not. */
  readonly kind: Omit<JobKind<Input, Output>, 'input' | 'output'>;
  /** Started in this order. */
  readonly inputs: readonly Input[];
  /** Called exactly once per input, in any order. */
  readonly onResult: (output: Output, index: number) => void;
  readonly signal?: AbortSignal;
  /** Other work on this machine. Until it ends, jobs that spawn processes leave it one of several threads. */
  readonly beside?: Promise<unknown>;
}

/** Runs a batch to its end. It rejects if a job throws or the signal aborts. */
export type Executor = <Input, Output>(batch: Batch<Input, Output>) => Promise<void>;
