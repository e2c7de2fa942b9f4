// Notices a Redis that is gone or frozen, on a connection that asks it something all the time. A limit on
// each command would also fail a long line of commands that is moving.
import type { Redis } from 'ioredis';
import type { Cancel } from '../triggers';

const SILENCE_MS = 10_000;
const TICK_MS = 250;
/** No answer is due while a large job is still on its way. */
const SLOWEST_BYTES_PER_MS = 1000;

export function onSilence(redis: Redis, action: (reason: string) => void): Cancel {
  let bytesRead = 0;
  // Counted in ticks, so that the time for which this process is itself busy or suspended does not count.
  let silentMs = 0;
  const timer = setInterval(() => {
    const { status, stream } = redis;
    const isReady = status === 'ready';
    silentMs = isReady && stream.bytesRead !== bytesRead ? 0 : silentMs + TICK_MS;
    bytesRead = stream.bytesRead;
    if (silentMs < SILENCE_MS + (isReady ? stream.writableLength / SLOWEST_BYTES_PER_MS : 0)) return;
    clearInterval(timer);
    action(isReady ? `no answer in ${Math.round(silentMs / 1000)} s` : 'the connection was lost');
  }, TICK_MS);
  return () => clearInterval(timer);
}
