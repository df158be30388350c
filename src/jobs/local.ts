import { setMaxListeners } from 'node:events';
import type { Batch, Executor } from './job.js';
import { runOnThreads } from './threads.js';

/** Keeps `lanes` jobs under way until none is left, or one fails. */
async function drain<Input, Output>(
  { inputs, onResult, signal, beside }: Batch<Input, Output>,
  lanes: number,
  run: (input: Input) => Output | Promise<Output>,
): Promise<void> {
  let next = 0;
  const lane = async (_: unknown, number: number): Promise<void> => {
    // The second lane gives way, so that a lone one never waits.
    if (number === 1) await Promise.allSettled([beside]);
    while (next < inputs.length) {
      signal?.throwIfAborted();
      const index = next++;
      onResult(await run(inputs[index]), index);
    }
  };
  await Promise.all(Array.from({ length: lanes }, lane)).finally(() => (next = inputs.length));
}

/** Runs jobs one by one on the calling thread: for work too small to repay a thread, and inside a checker. */
export const inlineExecutor: Executor = (batch) => drain(batch, 1, (input) => batch.kind.run(input, batch.signal));

function runInProcesses<Input, Output>(batch: Batch<Input, Output>, lanes: number): Promise<void> {
  // Every job under way listens, and Node takes more than ten listeners for a leak. The caller's signal is not ours to change.
  const signal = AbortSignal.any(batch.signal ? [batch.signal] : []);
  setMaxListeners(0, signal);
  return drain(batch, lanes, (input) => batch.kind.run(input, signal));
}

export const localExecutor =
  (threads: number): Executor =>
  (batch) =>
    batch.kind.spawnsProcess
      ? runInProcesses(batch, threads)
      : runOnThreads(batch, { workers: threads, callerJoins: false });

/**
 * Makes the calling thread one of `threads`, which saves starting one and puts it to work at once. Its event loop
 * waits during each job, so this suits only jobs that are very short.
 */
export const joiningExecutor =
  (threads: number): Executor =>
  (batch) =>
    runOnThreads(batch, { workers: threads - 1, callerJoins: true });
