"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.createApp = createApp;
// A service that takes instances from strangers. Every resource has a limit: bytes, time, memory, queue.
const circle_coloring_1 = require("circle-coloring");
const fastify_1 = __importDefault(require("fastify"));
const schemas_1 = require("./schemas");
const STATUS = {
    INVALID_INPUT: 400,
    LIMIT_EXCEEDED: 413,
    QUEUE_FULL: 429,
    SOLVER_FAILED: 500,
    TIMEOUT: 504,
};
function createApp({ bodyLimit = 2 ** 20, deadlineMs = 10_000, ...limits } = {}) {
    const pool = (0, circle_coloring_1.createPool)({ maxQueue: 32, memoryLimitMb: 1024, ...limits });
    const app = (0, fastify_1.default)({
        bodyLimit,
        requestTimeout: 30_000,
        // Fastify would otherwise read "1" and null as numbers, and drop a misspelled option.
        ajv: { customOptions: { coerceTypes: false, removeAdditional: false } },
    });
    app.addHook('onClose', () => pool.close());
    function limitsFor(reply, timeLimitMs = deadlineMs) {
        const gone = new AbortController();
        // The response, since a request closes as soon as its body has been read.
        if (reply.raw.destroyed)
            gone.abort();
        else
            reply.raw.once('close', () => gone.abort());
        return { signal: gone.signal, timeLimitMs: Math.min(timeLimitMs, deadlineMs) };
    }
    app.post('/color', { schema: { body: schemas_1.body } }, (request, reply) => {
        const { intervals, ...options } = request.body;
        return pool.color(intervals, { ...options, ...limitsFor(reply, options.timeLimitMs) });
    });
    app.post('/fractional', { schema: { body: schemas_1.body } }, (request, reply) => {
        const { intervals, ...options } = request.body;
        return pool.fractionalColor(intervals, { ...options, ...limitsFor(reply, options.timeLimitMs) });
    });
    app.post('/stow', { schema: { body: schemas_1.stowBody } }, (request, reply) => {
        const { intervals, ...options } = request.body;
        return pool.stow(intervals, { ...options, ...limitsFor(reply, options.timeLimitMs) });
    });
    app.setErrorHandler((error, _request, reply) => {
        const { code, message } = error;
        if (!(error instanceof circle_coloring_1.CircleColoringError)) {
            return reply.status(error.statusCode ?? 500).send({ error: { code, message } });
        }
        if (code === 'QUEUE_FULL')
            reply.header('retry-after', 1);
        return reply.status(STATUS[error.code]).send({ error: { code, message }, best: error.best });
    });
    return app;
}
