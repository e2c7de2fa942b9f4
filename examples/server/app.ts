// A service that takes instances from strangers. Every resource has a limit: bytes, time, memory, queue.
import {
  CircleColoringError,
  createPool,
  type ErrorCode,
  type Options,
  type PoolOptions,
} from 'circle-coloring';
import Fastify, { type FastifyError, type FastifyInstance, type FastifyReply } from 'fastify';
import { type Body, body, type StowBody, stowBody } from './schemas';

export interface Settings extends PoolOptions {
  bodyLimit?: number;
  /** A request may ask for less time, but not for more. */
  deadlineMs?: number;
}

const STATUS: Record<ErrorCode, number> = {
  INVALID_INPUT: 400,
  LIMIT_EXCEEDED: 413,
  QUEUE_FULL: 429,
  SOLVER_FAILED: 500,
  TIMEOUT: 504,
};

export function createApp({
  bodyLimit = 2 ** 20,
  deadlineMs = 10_000,
  ...limits
}: Settings = {}): FastifyInstance {
  const pool = createPool({ maxQueue: 32, memoryLimitMb: 1024, ...limits });
  const app = Fastify({
    bodyLimit,
    requestTimeout: 30_000,
    // Fastify would otherwise read "1" and null as numbers, and drop a misspelled option.
    ajv: { customOptions: { coerceTypes: false, removeAdditional: false } },
  });
  app.addHook('onClose', () => pool.close());

  function limitsFor(
    reply: FastifyReply,
    timeLimitMs: number = deadlineMs,
  ): Pick<Options, 'signal' | 'timeLimitMs'> {
    const gone = new AbortController();
    // The response, since a request closes as soon as its body has been read.
    if (reply.raw.destroyed) gone.abort();
    else reply.raw.once('close', () => gone.abort());
    return { signal: gone.signal, timeLimitMs: Math.min(timeLimitMs, deadlineMs) };
  }

  app.post<{ Body: Body }>('/color', { schema: { body } }, (request, reply) => {
    const { intervals, ...options } = request.body;
    return pool.color(intervals, { ...options, ...limitsFor(reply, options.timeLimitMs) });
  });

  app.post<{ Body: Body }>('/fractional', { schema: { body } }, (request, reply) => {
    const { intervals, ...options } = request.body;
    return pool.fractionalColor(intervals, { ...options, ...limitsFor(reply, options.timeLimitMs) });
  });

  app.post<{ Body: StowBody }>('/stow', { schema: { body: stowBody } }, (request, reply) => {
    const { intervals, ...options } = request.body;
    return pool.stow(intervals, { ...options, ...limitsFor(reply, options.timeLimitMs) });
  });

  app.setErrorHandler((error: FastifyError | CircleColoringError, _request, reply) => {
    const { code, message } = error;
    if (!(error instanceof CircleColoringError)) {
      return reply.status(error.statusCode ?? 500).send({ error: { code, message } });
    }
    if (code === 'QUEUE_FULL') reply.header('retry-after', 1);
    return reply
      .status(STATUS[error.code])
      .send({ error: { code, message, index: error.index }, best: error.best });
  });
  return app;
}
