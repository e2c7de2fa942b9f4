import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer, type Server } from 'node:net';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { scratchFolder, until } from './processes';

export const PASSWORD = 'hunter2-secret';
export const hasRedis = !spawnSync('redis-server', ['--version']).error;

export async function listen(): Promise<{ server: Server; port: number }> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, port: (server.address() as AddressInfo).port };
}

export async function closedPort(): Promise<number> {
  const { server, port } = await listen();
  await once(server.close(), 'close');
  return port;
}

export const urlOf = (port: number) => `redis://:${PASSWORD}@127.0.0.1:${port}`;

export async function startRedis(): Promise<{
  url: string;
  server: ChildProcess;
  redis: Redis;
  queue: Queue;
  port: number;
  /** Kills the server, and starts it again from its last SAVE. */
  restart(): Promise<void>;
}> {
  const port = await closedPort();
  const cwd = scratchFolder();
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--requirepass', PASSWORD, '--save', ''];
  const start = async () => {
    const started = spawn('redis-server', args, { cwd });
    let log = '';
    started.stdout.on('data', (chunk) => (log += chunk));
    await until(() => /ready to accept/i.test(log));
    return started;
  };
  let server = await start();
  const restart = async () => {
    server.kill('SIGKILL');
    await once(server, 'exit');
    server = await start();
  };
  const redis = new Redis(urlOf(port)).on('error', () => {});
  const queue = new Queue('circle-coloring', { connection: redis }).on('error', () => {});
  await queue.waitUntilReady();
  onTestFinished(() => {
    redis.disconnect();
    server.kill('SIGKILL');
  });
  return { url: urlOf(port), server, redis, queue, port, restart };
}
