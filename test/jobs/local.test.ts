import { describe, expect, it, vi } from 'vitest';
import { job as kind } from '../../src/enumerate/count/job.js';
import { threadCount, threadsThatFit } from '../../src/jobs/choose-executor.js';
import { inlineExecutor, joiningExecutor, localExecutor } from '../../src/jobs/local.js';

const jobOf = (n: number) => ({ n, toroidal: false, fundamental: false, index: 0 });

describe.each([
  ['inline', inlineExecutor],
  ['on two threads', localExecutor(2)],
  ['on the calling thread and one more', joiningExecutor(2)],
])('jobs run %s', (_, executor) => {
  it('give each result once, under the index of its input', async () => {
    const results: [number, string][] = [];
    await executor({
      kind,
      inputs: [4, 6, 8, 10].map(jobOf),
      onResult: (output, index) => results.push([index, output]),
    });
    expect(results.sort()).toEqual([
      [0, '2'],
      [1, '4'],
      [2, '92'],
      [3, '724'],
    ]);
  });

  it('may be none', () => expect(executor({ kind, inputs: [], onResult: vi.fn() })).resolves.toBeUndefined());

  it('stop at once on a signal, with its reason', async () => {
    const controller = new AbortController();
    const onResult = vi.fn(() => controller.abort(new Error('enough')));
    const inputs = Array.from({ length: 100 }, () => jobOf(8));
    await expect(executor({ kind, inputs, onResult, signal: controller.signal })).rejects.toThrow('enough');
    expect(onResult).toHaveBeenCalledOnce();
  });

  it('fail if taking a result does', async () => {
    const onResult = () => {
      throw new Error('no room');
    };
    await expect(executor({ kind, inputs: [jobOf(8)], onResult })).rejects.toThrow('no room');
  });
});

it('fails when a job fails on its thread', async () => {
  await expect(localExecutor(1)({ kind, inputs: [jobOf(99)], onResult: vi.fn() })).rejects.toThrow('a count job: n');
});

it('runs many processes under one signal without a warning about listeners', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  const run = async (_: unknown, signal?: AbortSignal) => (signal!.addEventListener('abort', () => undefined), '1');
  const batch = { kind: { ...kind, spawnsProcess: true, run }, inputs: Array(16).fill(jobOf(1)), onResult: vi.fn() };
  await localExecutor(16)({ ...batch, signal: new AbortController().signal });
  expect([batch.onResult.mock.calls.length, warn.mock.calls]).toEqual([16, []]);
});

it.each([
  [3, 2],
  [1, 1],
])('of %i threads, uses %i until the work beside it ends', async (threads, used) => {
  const never = new Promise<string>(() => undefined);
  const run = vi.fn(() => never);
  let end = (): void => undefined;
  const beside = new Promise<void>((resolve) => (end = resolve));
  const inputs = Array(5).fill(jobOf(1));
  void localExecutor(threads)({ kind: { ...kind, spawnsProcess: true, run }, inputs, onResult: vi.fn(), beside });
  await new Promise(setImmediate);
  expect(run).toHaveBeenCalledTimes(used);
  end();
  await new Promise(setImmediate);
  expect(run).toHaveBeenCalledTimes(threads);
});

it('takes fewer threads than cores where memory is short, and never none', () => {
  const fitting = [0.1, 1.2, 1e4].map((gib) => threadsThatFit(700, gib * 2 ** 30));
  expect(fitting).toEqual([1, 1, threadCount()]);
});
