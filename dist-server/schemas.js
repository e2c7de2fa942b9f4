"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.stowBody = exports.body = void 0;
const number = { type: 'number' };
const pair = { type: 'array', items: number, minItems: 2, maxItems: 2 };
const stay = {
    type: 'object',
    required: ['start', 'end'],
    properties: { start: number, end: number, count: { type: 'integer', minimum: 0 } },
};
exports.body = {
    type: 'object',
    required: ['intervals'],
    additionalProperties: false,
    properties: {
        intervals: { type: 'array', items: { anyOf: [pair, stay] } },
        timeLimitMs: { type: 'number', minimum: 0 },
        touching: { enum: ['disjoint', 'cross'] },
        method: { enum: ['auto', 'cg', 'cl', 'as'] },
    },
};
exports.stowBody = {
    ...exports.body,
    required: ['intervals', 'height'],
    properties: { ...exports.body.properties, height: { type: 'integer', minimum: 1 } },
};
