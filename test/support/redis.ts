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
}> {
  const port = await closedPort();
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--requirepass', PASSWORD, '--save', ''];
  const server = spawn('redis-server', args, { cwd: scratchFolder() });
  let log = '';
  server.stdout.on('data', (chunk) => (log += chunk));
  await until(() => /ready to accept/i.test(log));
  const redis = new Redis(urlOf(port)).on('error', () => {});
  const queue = new Queue('circle-coloring', { connection: redis }).on('error', () => {});
  await queue.waitUntilReady();
  onTestFinished(() => {
    redis.disconnect();
    server.kill('SIGKILL');
  });
  return { url: urlOf(port), server, redis, queue };
}
