import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { random } from 'circle-coloring/instances';
import { buildCG } from 'circle-coloring/models';
import { expect, test } from 'vitest';
import { solveOnce } from '../../dist/solvers/highs.js';
import { checkLicence } from '../../scripts/release/inspect.js';
import { ROOT, scratchFolder } from '../support/processes';

test.skipIf(process.platform === 'win32')('the addon has no symbol of PDLP', () => {
  expect(() => checkLicence(path.join(ROOT, 'build/Release/circle_coloring.node'))).not.toThrow();
});

test('HiGHS cannot run PDLP', () => {
  const options = { solver: 'pdlp', presolve: 'off' };
  expect(solveOnce(buildCG(random(10, 1), { relax: true }), { options }).status).toBe('error');
});

test.each([
  ['basiclu_update cupdlp_dcs_spalloc', /holds cupdlp_dcs_spalloc/],
  ['napi_register_module_v1', /no symbols to check/],
])('the check refuses a file with the symbols %s', (symbols, message) => {
  const file = path.join(scratchFolder(), 'symbols');
  writeFileSync(file, symbols);
  expect(() => checkLicence(file)).toThrow(message);
});
