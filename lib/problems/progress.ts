import type { Progress } from '../core/types';

/** Calls the caller's function. If that is async, its rejection goes to `onRejection`. Returns whether it is. */
export function tellProgress(
  onProgress: (progress: Progress) => unknown,
  progress: Progress,
  onRejection: (reason: unknown) => void,
): boolean {
  const returned = onProgress(progress) as PromiseLike<unknown> | undefined;
  if (typeof returned?.then !== 'function') return false;
  returned.then(undefined, onRejection);
  return true;
}
