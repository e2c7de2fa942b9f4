// Chooses between the two builds of native/: a binary for this platform, else WebAssembly.
/* eslint-disable @typescript-eslint/no-require-imports -- nothing loads before packageRoot() has ruled out a bundle */
import { CircleColoringError, invalidInput } from '../core/errors';
import { packageRoot } from '../core/home';

export type Backend = 'native' | 'wasm';

export const LOADERS: Record<Backend, (root: string) => unknown> = {
  native: (root) => require('node-gyp-build')(root),
  wasm: (root) => (require('./webassembly') as typeof import('./webassembly')).loadWebAssembly(root),
};

function backendsToTry(): Backend[] {
  const forced = process.env.CIRCLE_COLORING_BACKEND;
  if (!forced) return ['native', 'wasm'];
  if (forced === 'native' || forced === 'wasm') return [forced];
  throw invalidInput(`CIRCLE_COLORING_BACKEND must be native or wasm, not ${JSON.stringify(forced)}`);
}

export function loadBackend(): { backend: Backend; exports: unknown } {
  const root = packageRoot();
  const backends = backendsToTry();
  const failures: unknown[] = [];
  for (const backend of backends) {
    try {
      return { backend, exports: LOADERS[backend](root) };
    } catch (error) {
      failures.push(error);
    }
  }
  const message = backends.includes('native')
    ? `no native build of circle-coloring loads on ${process.platform}-${process.arch}. With a C++17 compiler ` +
      `and CMake installed, run: node "${require('node:path').join(root, 'scripts', 'install.js')}"`
    : 'CIRCLE_COLORING_BACKEND is wasm, but no WebAssembly build loads. A package made by "npm run release" has one';
  const cause = failures.length > 1 ? new AggregateError(failures) : failures[0];
  throw new CircleColoringError('SOLVER_FAILED', message, { cause });
}
