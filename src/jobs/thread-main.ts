// The program of a local thread: see threads.ts.
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { builtFile } from '../system/installation.js';
import { takeJobs, type ThreadData } from './threads.js';

type Run = (input: unknown) => unknown;

async function loadRun({ name, bareModule }: ThreadData): Promise<Run> {
  if (bareModule) return ((await import(pathToFileURL(builtFile(bareModule)).href)) as { run: Run }).run;
  const { default: runJob } = await import('./run-job.js');
  return (input) => runJob({ name, input });
}

const data = workerData as ThreadData;
const run = await loadRun(data);
for (const index of takeJobs(data)) parentPort?.postMessage([await run(data.inputs[index]), index]);
