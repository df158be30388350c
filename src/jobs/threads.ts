// Threads take their next job from a counter in shared memory, so none ever waits for the calling thread.
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { builtFile } from '../system/installation.js';
import type { Batch, JobName } from './job.js';

export interface ThreadData {
  readonly name: JobName;
  /** Given if the thread is to take its inputs undecoded, as the calling thread does. */
  readonly bareModule?: string;
  readonly inputs: readonly unknown[];
  /** Its one entry is the index of the first job that no thread has taken. */
  readonly counter: Int32Array;
}

/** The indices of the jobs that fall to the thread that iterates. */
export function* takeJobs({ inputs, counter }: ThreadData): Generator<number> {
  for (let index; (index = Atomics.add(counter, 0, 1)) < inputs.length;) yield index;
}

export async function runOnThreads<Input, Output>(
  { kind, inputs, onResult, signal }: Batch<Input, Output>,
  { workers, callerJoins }: { readonly workers: number; readonly callerJoins: boolean },
): Promise<void> {
  signal?.throwIfAborted();
  if (inputs.length === 0) return;
  const workerData: ThreadData = {
    name: kind.name,
    bareModule: callerJoins ? kind.bareModule : undefined,
    inputs,
    counter: new Int32Array(new SharedArrayBuffer(4)),
  };
  const threads: Worker[] = [];
  const end = new AbortController();
  let missing = inputs.length;

  await new Promise<void>((resolve, reject) => {
    const fail = (reason: unknown): void => {
      end.abort();
      reject(reason instanceof Error ? reason : new Error(String(reason)));
    };
    const deliver = (output: Output, index: number): void => {
      try {
        if (!end.signal.aborted) onResult(output, index);
        if (--missing === 0) resolve();
      } catch (error) {
        fail(error);
      }
    };
    const join = async (): Promise<void> => {
      for (const index of takeJobs(workerData)) {
        deliver(await kind.run(inputs[index], signal), index);
        await setImmediate();
        if (end.signal.aborted) return;
      }
    };

    signal?.addEventListener('abort', () => fail(signal.reason), { signal: end.signal });
    while (threads.length < Math.min(workers, inputs.length)) {
      // The caller's flags, such as --input-type, need not suit a thread.
      const thread = new Worker(builtFile('src/jobs/thread-main.js'), { workerData, execArgv: [] });
      thread.on('message', ([output, index]: [Output, number]) => deliver(output, index)).on('error', fail);
      threads.push(thread);
    }
    if (callerJoins) join().catch(fail);
  }).finally(() => {
    end.abort();
    return Promise.all(threads.map((thread) => thread.terminate()));
  });
}
