// The files in v1/ were written by commit 7b8ed78, the first release. They are never regenerated.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { verify } from 'circle-coloring';
import { describe, expect, test, vi } from 'vitest';
import { ROOT, startNode } from '../support/processes';
import { hasRedis, startRedis } from '../support/redis';

const V1 = path.join(__dirname, 'v1');
const require = createRequire(__filename);
const stored = (name) => JSON.parse(readFileSync(path.join(V1, name), 'utf8'));
const command = (...args) => startNode([path.join(ROOT, 'dist/cli/main.js'), ...args], { cwd: V1 });
const surface = stored('surface.json');

test.each(Object.entries(surface.exports))('%s keeps its exports', async (subpath, names) => {
  for (const name of names) expect(require(subpath)[name], name).toBeTypeOf('function');
  // Node finds the named exports of CommonJS by reading its source, so they can go missing apart.
  const script = `import { ${names} } from '${subpath}'`;
  expect(await startNode(['--input-type=module', '-e', script]).ended).toMatchObject({ status: 0 });
});

test.each(Object.entries(surface.flags))('the command "%s" keeps its flags', async (words, flags) => {
  const { stdout } = await command(...words.split(' ').filter(Boolean), '--help').ended;
  const entries = stdout.split(/\n {2,6}(?=-)/);
  for (const [flag, choice] of flags.map((each) => each.split('='))) {
    const entry = entries.find((each) => new RegExp(`^(-\\w, )?${flag}[ ,]`).test(each));
    expect(entry, flag).toContain(choice ? `"${choice}"` : flag);
  }
});

test.each(surface.headers)('$args keeps its columns, and numbers from 0', async ({ args, header }) => {
  const [first, ...rows] = (await command(...args).ended).stdout.trim().split('\n');
  expect(first).toBe(header);
  const column =
    header.split(',').findIndex((name) => ['color', 'stack'].includes(name)) - header.split(',').length;
  if (args[0] !== 'generate') expect(Math.min(...rows.map((row) => row.split(',').at(column)))).toBe(0);
});

test('a program written against the released types compiles', async () => {
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'node16', '--target', 'es2022'];
  const tsc = [require.resolve('typescript/bin/tsc'), ...flags, '--types', 'node'];
  const { status, stdout } = await startNode([...tsc, path.join(__dirname, 'consumer.ts')]).ended;
  expect([status, stdout]).toEqual([0, '']);
});

describe('what was stored', () => {
  test.each([...surface.results, { result: 'batch.jsonl', input: 'depot.csv', flags: [] }])(
    '$result still verifies',
    async ({ result, input, flags }) => {
      const { stdout } = await command('verify', input, result, ...flags, '--json').ended;
      const boundChecked = stored(result).proof !== 'search';
      expect(JSON.parse(stdout)).toMatchObject({ valid: true, problems: [], boundChecked });
    },
  );

  test('an RNA result is still what the command prints', async () => {
    const { stdout } = await command('rna', 'knot.dbn', '--json').ended;
    expect(JSON.parse(stdout)).toMatchObject(stored('rna.json'));
  });

  test.runIf(hasRedis || process.env.CI)('queued jobs still run', async () => {
    const { url, redis, queue } = await startRedis();
    command('worker', '--redis', url, '-j', '1');
    const counts = [];
    for (const { name, data, opts } of stored('jobs.json')) {
      await redis.set(data.lease, '');
      await queue.add(name, data, opts);
      const result = await vi.waitUntil(async () => (await queue.getJob(opts.jobId)).returnvalue, 60_000);
      const verdict = verify(data.intervals, result, { height: data.options.height });
      expect(verdict).toMatchObject({ valid: true, boundChecked: true });
      counts.push(result.colorCount ?? result.stackCount);
    }
    expect(counts).toEqual([3, 6]);
  });
});
