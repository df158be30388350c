import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { Redis } from 'ioredis';
import { onTestFinished, vi } from 'vitest';
import { CLI, scratchFolder } from '../../run-cli.js';

export const PASSWORD = 'p@ss/word-7';

const INSTALL = 'redis-server is missing: install it with "apt install redis-server" or "brew install redis"';
export const noRedis = spawnSync('redis-server', ['--version']).status !== 0;
if (noRedis && process.env.CI) throw new Error(INSTALL);
if (noRedis) console.warn(`Skipping the Redis tests. ${INSTALL}`);

export const eventually = <Value>(check: () => Value | Promise<Value>) =>
  vi.waitUntil(check, { timeout: 120_000, interval: 25 });

/** A process that is killed when the test ends. */
function launch(command: string, args: string[]) {
  const child = spawn(command, args);
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  return {
    child,
    output,
    says: (pattern: RegExp) =>
      eventually(() => {
        if (pattern.test(output.stdout + output.stderr)) return true;
        if (child.stderr.closed) throw new Error(`It ended without saying ${pattern}: ${output.stderr}`);
        return false;
      }),
    ended: once(child, 'close').then(([status]) => ({ status, ...output })),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A real server on loopback that saves nothing, and ways to run commands against it. */
export async function startRedis(port?: number) {
  port ??= await freePort();
  const settings = { port, bind: '127.0.0.1', requirepass: PASSWORD, save: '', dir: scratchFolder() };
  const server = launch(
    'redis-server',
    Object.entries(settings).flatMap(([key, value]) => [`--${key}`, `${value}`]),
  );
  await server.says(/Ready to accept/);
  const client = new Redis({ host: '127.0.0.1', port, password: PASSWORD, maxRetriesPerRequest: null });
  client.on('error', () => undefined);
  onTestFinished(() => client.disconnect());
  const url = `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`;
  const run = (args: string[], cli = CLI) => launch(process.execPath, [cli, ...args, '--redis', url]);
  const worker = async (threads = 1, cli = CLI) => {
    const started = run(['worker', '--threads', `${threads}`], cli);
    await started.says(/Serving/);
    return started;
  };
  return { port, url, server, client, run, worker };
}
