#!/usr/bin/env node
import { exitStatusAfter } from './exit';
import { createProgram } from './program';

// A failed write of data reaches its own callback. A summary that nobody reads is no failure.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

createProgram(process.argv[2])
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = exitStatusAfter(error);
  });
