import { type CircleColoringError, colorSync, createPool, verify } from 'circle-coloring';
import { expect, test } from 'vitest';
import { solversOf } from '../support/processes';
import { occupy, SLOW, SMALL, testPool } from './support';

test.each([{ size: 0 }, { maxQueue: -1 }, { memoryLimitMb: NaN }, { workers: 2 }])(
  'refuses %o',
  (options) => {
    expect(() => createPool(options)).toThrow(Object.keys(options)[0]);
  },
);

test('runs calls in order, on no more processes than its size', async () => {
  const pool = testPool();
  const order: number[] = [];
  await Promise.all([0, 1, 2, 3].map((i) => pool.color(SMALL).then(() => order.push(i))));
  expect(order).toEqual([0, 1, 2, 3]);
  expect(solversOf()).toHaveLength(1);
});

test.each([0, 2])('refuses the call after a queue of %i', async (maxQueue) => {
  const pool = testPool({ size: 2, maxQueue });
  const accepted = Array.from({ length: 2 + maxQueue }, () => pool.color(SMALL));
  await expect(pool.color(SMALL)).rejects.toMatchObject({ code: 'QUEUE_FULL' });
  await Promise.all(accepted);
  expect(await pool.color(SMALL)).toEqual(colorSync(SMALL));
});

test('a killed child fails only its own call, with its best result, and is replaced', async () => {
  const pool = testPool();
  const { ending } = await occupy(pool);
  const next = pool.color(SMALL);
  process.kill(solversOf()[0], 'SIGKILL');
  const error = (await ending) as CircleColoringError;
  expect(error).toMatchObject({ code: 'SOLVER_FAILED', message: expect.stringContaining('SIGKILL') });
  expect(verify(SLOW, error.best!).valid).toBe(true);
  expect(await next).toEqual(colorSync(SMALL));
});

test('a child that is killed while idle fails no call', async () => {
  const pool = testPool();
  await pool.color(SMALL);
  process.kill(solversOf()[0], 'SIGKILL');
  expect(await pool.color(SMALL)).toEqual(colorSync(SMALL));
});

test('the memory limit covers HiGHS', async () => {
  const pool = testPool({ memoryLimitMb: 150 });
  const error = await pool.color(SLOW, { method: 'cl' }).catch((error) => error);
  expect(error).toMatchObject({ code: 'SOLVER_FAILED', message: expect.stringContaining('memoryLimitMb') });
  expect(verify(SLOW, error.best).valid).toBe(true);
  expect(await pool.color(SMALL)).toEqual(colorSync(SMALL));
});

test('a memory limit below what Node needs fails each call', async () => {
  await expect(testPool({ memoryLimitMb: 1 }).color(SMALL)).rejects.toThrow('memoryLimitMb');
});

test('close settles running and queued calls, ends the children, and refuses more', async () => {
  const pool = testPool();
  const { ending } = await occupy(pool);
  const queued = pool.color(SMALL).catch((error) => error);
  await pool.close();
  expect(await ending).toMatchObject({ code: 'SOLVER_FAILED', best: { status: 'feasible' } });
  expect(await queued).toMatchObject({ code: 'SOLVER_FAILED' });
  expect(solversOf()).toEqual([]);
  await expect(pool.color(SMALL)).rejects.toThrow('closed');
});
