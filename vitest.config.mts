import { defineConfig } from 'vitest/config';

/** `--mode wasm` runs the solvers' own tests again, on the WebAssembly build. */
const ON_WASM = {
  include: ['test/{solvers,models}/**/*.test.ts', 'test/problems/coloring/refutation.test.ts'],
  env: { CIRCLE_COLORING_BACKEND: 'wasm' },
};

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    // Tests load the built package through Node itself, as users and the pool's children do.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    ...(mode === 'wasm' && ON_WASM),
  },
}));
