// The shapes of the request bodies. What a schema cannot say, such as that an end follows its start,
// the library checks.
import type { Item, Method, Touching } from 'circle-coloring';

export interface Body {
  intervals: Item[];
  timeLimitMs?: number;
  touching?: Touching;
  method?: Method;
}

export interface StowBody extends Body {
  height: number;
  method?: 'auto' | 'cg';
}

const number = { type: 'number' };
const pair = { type: 'array', items: number, minItems: 2, maxItems: 2 };
const stay = {
  type: 'object',
  required: ['start', 'end'],
  properties: { start: number, end: number, count: { type: 'integer', minimum: 0 } },
};

export const body = {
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

export const stowBody = {
  ...body,
  required: ['intervals', 'height'],
  properties: { ...body.properties, height: { type: 'integer', minimum: 1 } },
};
