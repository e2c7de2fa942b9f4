// The declarations alone, in a project with the strictest settings and no other package.
import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratchFolder, startNode } from '../support/processes';

const STRICTEST = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  isolatedModules: true,
  skipLibCheck: false,
  types: [],
  target: 'es2020',
  noEmit: true,
};

test.each([
  ['consumer.cts', { module: 'node16', lib: ['es2020'] }],
  ['consumer.mts', { module: 'nodenext', lib: ['es2022'], verbatimModuleSyntax: true }],
])('%s compiles with %o', async (name, options) => {
  const folder = scratchFolder();
  const filter = (file) => !/\.(js|cache)$/.test(file);
  for (const part of ['dist', 'package.json'])
    cpSync(path.join(ROOT, part), path.join(folder, 'node_modules/circle-coloring', part), {
      recursive: true,
      filter,
    });
  cpSync(path.join(__dirname, 'consumer.ts'), path.join(folder, name));
  const compilerOptions = { ...STRICTEST, ...options };
  writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [name] }));
  const { status, stdout } = await startNode([path.join(ROOT, 'node_modules/typescript/bin/tsc')], {
    cwd: folder,
  }).ended;
  expect([stdout, status]).toEqual(['', 0]);
});
