// Copied into a project that has installed the package. Proves a coloring in each way that a solver can.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { color, colorSync, verify } from 'circle-coloring';
import { ageev, kostochka, random } from 'circle-coloring/instances';
import { buildCG, solveModel } from 'circle-coloring/models';

const require = createRequire(import.meta.url);
for (const entry of Object.keys(require('circle-coloring/package.json').exports)) {
  if (entry.endsWith('.json')) continue;
  const subpath = `circle-coloring${entry.slice(1)}`;
  const imported = await import(subpath);
  for (const [key, value] of Object.entries(require(subpath))) {
    assert.equal(imported[key], value, `${subpath} imports another ${key}`);
  }
}

function proved(intervals, result) {
  assert.deepEqual(verify(intervals, result).problems, []);
  assert.equal(result.status, 'optimal');
  return result.colorCount;
}

assert.equal(proved(kostochka(15), colorSync(kostochka(15))), 89);
// No fractional bound proves this one, so it takes CaDiCaL.
assert.equal(proved(ageev(), colorSync(ageev())), 5);

// HiGHS, in a solver process and then in this one.
const intervals = random(40, 1);
const colorCount = proved(intervals, await color(intervals, { method: 'cg' }));
assert.equal(Math.round(solveModel(buildCG(intervals)).objective), colorCount);
const { objective } = solveModel(buildCG(intervals, { relax: true }), { algorithm: 'interior-point' });
assert(objective > colorCount - 2 && objective < colorCount + 1e-6);
