import { createPool, type Options, type Pool, type PoolOptions } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { onTestFinished } from 'vitest';

export const SMALL = random(30, 1);
/** Takes many minutes by the method 'cl'. */
export const SLOW = random(300, 1);

export function testPool(options?: PoolOptions): Pool {
  const pool = createPool({ size: 1, ...options });
  onTestFinished(() => pool.close());
  return pool;
}

/** Starts a call that will not finish, and waits for its first answer. `ending` is its result or error. */
export function occupy(pool: Pool, options?: Options): Promise<{ ending: Promise<unknown> }> {
  return new Promise((resolve) => {
    const ending = pool
      .color(SLOW, { method: 'cl', onProgress: () => resolve({ ending }), ...options })
      .catch((error) => error);
  });
}
