import { getEventListeners } from 'node:events';
import * as library from 'circle-coloring';
import { CircleColoringError, color, colorSync, type Progress, verify } from 'circle-coloring';
import { kostochka, random } from 'circle-coloring/instances';
import { describe, expect, test } from 'vitest';
import { solveUntil } from '../../dist/runtime/index.js';
import { occupy, SLOW, SMALL, testPool } from './support';

const bounds = ({ phase, lowerBound, upperBound }: Progress) => ({ phase, lowerBound, upperBound });

describe('results', () => {
  test.each([0, 1, 40, 150])('equal the sync ones for %i intervals, and so does the progress', async (n) => {
    const [here, there]: Progress[][] = [[], []];
    const expected = colorSync(random(n, 2), { seed: 5, onProgress: (step) => here.push(step) });
    expect(await color(random(n, 2), { seed: 5, onProgress: (step) => there.push(step) })).toEqual(expected);
    expect(there.map(bounds)).toEqual(here.map(bounds));
  });

  test('equal the sync ones for stowage and fractional coloring', async () => {
    expect(await library.stow(SMALL, { height: 2 })).toEqual(library.stowSync(SMALL, { height: 2 }));
    expect(await library.fractionalColor(SMALL)).toEqual(library.fractionalColorSync(SMALL));
  });

  test('several threads prove the same optimum, and report each step once', async () => {
    const steps: Progress[] = [];
    const result = await color(kostochka(8), { threads: 3, onProgress: (step) => steps.push(step) });
    expect(result).toMatchObject({ colorCount: 40, status: 'optimal' });
    expect(verify(kostochka(8), result).valid).toBe(true);
    const gaps = steps.map((step) => step.upperBound - step.lowerBound);
    expect(gaps).toEqual([...new Set(gaps)].sort((a, b) => b - a));
    expect(gaps.at(-1)).toBe(0);
  });

  test.each([
    ['mutually crossing', (i: number) => 1e6 + i, 1e6],
    ['nested', (i: number) => 2e6 - i, 1],
  ])('a million %s intervals get an answer', async (_, endOf, colorCount) => {
    const starts = Float64Array.from({ length: 1e6 }, (_, i) => i);
    const result = await testPool().color({ starts, ends: starts.map(endOf) });
    expect([result.colorCount, result.status]).toEqual([colorCount, 'optimal']);
  });
});

describe('errors', () => {
  test('bad input rejects, and does not throw', async () => {
    await expect(color([[1, NaN]])).rejects.toMatchObject({ code: 'INVALID_INPUT' });
  });

  test('an error in the child keeps its class and code', async () => {
    const error = await color(random(20_000, 1), { method: 'cg' }).catch((error) => error);
    expect(error).toBeInstanceOf(CircleColoringError);
    expect(error.code).toBe('LIMIT_EXCEEDED');
  });

  test('a callback that throws fails its own call only', async () => {
    const pool = testPool();
    const mistake = new Error('from the callback');
    const onProgress = () => {
      throw mistake;
    };
    await expect(pool.color(SLOW, { method: 'cl', onProgress })).rejects.toBe(mistake);
    expect(await pool.color(SMALL)).toEqual(colorSync(SMALL));
  });
});

describe('the time limit', () => {
  test.each([1, 2])(
    'ends HiGHS on %i threads with a result as good as the last progress',
    async (threads) => {
      let last: Progress | undefined;
      const onProgress = (step: Progress) => (last = step);
      const result = await solveUntil(
        'color',
        SLOW,
        { method: 'cl', timeLimitMs: 1000, threads, onProgress },
        new AbortController().signal,
      );
      expect(result).toMatchObject({
        status: 'feasible',
        colorCount: last!.upperBound,
        lowerBound: last!.lowerBound,
      });
      expect(verify(SLOW, result).valid).toBe(true);
    },
  );

  test('gives the best answer so far, and the pool goes on', async () => {
    const pool = testPool();
    await pool.color(SMALL);
    expect(await pool.color(SLOW, { method: 'cl', timeLimitMs: 2000 })).toMatchObject({ status: 'feasible' });
    expect(await pool.color(SMALL)).toEqual(colorSync(SMALL));
  });

  test.each([0, 20])('of %i ms passes in the queue', async (timeLimitMs) => {
    const pool = testPool();
    await occupy(pool);
    await expect(pool.color(SMALL, { timeLimitMs })).rejects.toMatchObject({ code: 'TIMEOUT' });
  });

  test.each([2 ** 31, 1e15, Infinity])('of %d ms does not pass at once', async (timeLimitMs) => {
    expect(await testPool().color(SMALL, { timeLimitMs })).toEqual(colorSync(SMALL));
  });
});

describe('the signal', () => {
  test('rejects with its reason if it has already fired', async () => {
    await expect(color(SMALL, { signal: AbortSignal.abort('why') })).rejects.toBe('why');
  });

  test('cancels running and queued calls, and frees their places', async () => {
    const pool = testPool({ maxQueue: 20 });
    const controller = new AbortController();
    const { signal } = controller;
    const { ending } = await occupy(pool, { signal });
    const queued = Array.from({ length: 20 }, () => pool.color(SMALL, { signal }).catch((error) => error));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort('why');
    const next = pool.color(SMALL);
    expect(await Promise.all([ending, ...queued])).toEqual(Array(21).fill('why'));
    expect(await next).toEqual(colorSync(SMALL));
  });

  test('keeps no listener after the call', async () => {
    const { signal } = new AbortController();
    await color(SMALL, { signal });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('solveUntil', () => {
  test('resolves with the best result when it is stopped', async () => {
    const stop = new AbortController();
    const result = await solveUntil(
      'color',
      SLOW,
      { method: 'cl', onProgress: () => stop.abort() },
      stop.signal,
    );
    expect(verify(SLOW, result).valid).toBe(true);
  });

  test('waits for a first result if it is stopped before there is one', async () => {
    const result = await solveUntil('color', SLOW, { method: 'cl', timeLimitMs: 0 }, AbortSignal.abort());
    expect(verify(SLOW, result).valid).toBe(true);
  });
});
