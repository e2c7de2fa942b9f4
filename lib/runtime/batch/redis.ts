// Connects to Redis. A URL may hold a password, so no message repeats more of it than the host and port.
import { once } from 'node:events';
import { isIP } from 'node:net';
import type { Redis, RedisOptions } from 'ioredis';
import { invalidInput, solverFailed } from '../../core/errors';

const CONNECT_MS = 3000;
const RETRY_MS = 500;

export interface QueueAddress {
  redis: string;
  queue: string;
}

export interface Connection {
  bullmq: typeof import('bullmq');
  redis: Redis;
  host: string;
}

function isEncoded(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

function readUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // An unescaped / ? or # in a password moves part of it into the host.
  const isWhole =
    url?.hostname && /^(\/\d*)?$/.test(url.pathname) && !`${url.search}${url.hash}`.includes('@');
  if (!isWhole || !isEncoded(text) || !['redis:', 'rediss:'].includes(url.protocol)) {
    throw invalidInput(
      '--redis must be redis[s]://[USER:PASSWORD@]HOST[:PORT][/DB], with the password URL-encoded as UTF-8',
    );
  }
  url.password ||= encodeURIComponent(process.env.CIRCLE_COLORING_REDIS_PASSWORD ?? '');
  return url;
}

/** Hosted Redis tells its customers apart by the server name, which Node does not send unasked. */
function tlsOf({ protocol, hostname }: URL): RedisOptions {
  const isAddress = hostname.startsWith('[') || isIP(hostname) !== 0;
  return protocol === 'rediss:' ? { tls: isAddress ? {} : { servername: hostname } } : {};
}

function loadPeers(): [typeof import('bullmq'), typeof import('ioredis')] {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return [require('bullmq'), require('ioredis')];
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    throw invalidInput('--redis needs two more packages beside this one: npm install bullmq ioredis');
  }
}

/** Fails at the first refusal. Once connected, it reconnects by itself, and commands wait for that. */
export async function connect(address: string): Promise<Connection> {
  const url = readUrl(address);
  const [bullmq, { Redis }] = loadPeers();
  const redis = new Redis(url.href, {
    ...tlsOf(url),
    maxRetriesPerRequest: null,
    retryStrategy: () => RETRY_MS,
    disconnectTimeout: 0,
  });
  // Each failure also reaches the command that it delays.
  redis.on('error', () => {});
  try {
    await once(redis, 'ready', { signal: AbortSignal.timeout(CONNECT_MS) });
  } catch (error) {
    redis.disconnect();
    const { name, code, message } = error as NodeJS.ErrnoException;
    const reason = name === 'AbortError' ? `no answer in ${CONNECT_MS / 1000} s` : (code ?? message);
    // A server that does not know a command echoes its arguments.
    throw solverFailed(`cannot reach Redis at ${url.host}: ${reason.replace(/,? with args.*/s, '')}`);
  }
  return { bullmq, redis, host: url.host };
}
