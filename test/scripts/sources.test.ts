import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { ROOT, scratchFolder } from '../support/processes';

const { findSource } = createRequire(__filename)('../../scripts/setup/sources');
const VARIABLE = 'CIRCLE_COLORING_TOY_SOURCE';

/** A repository whose head has moved on from the pinned commit. */
function upstream() {
  const folder = scratchFolder();
  const identity = [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgSign=false',
  ];
  const git = (...args: string[]) =>
    execFileSync('git', [...identity, ...args], { cwd: folder, encoding: 'utf8' });
  git('init', '--quiet');
  mkdirSync(path.join(folder, 'src'));
  const [commit] = ['pinned', 'later'].map((text) => {
    writeFileSync(path.join(folder, 'src/toy.h'), text);
    git('add', '.');
    git('commit', '--quiet', '-m', text);
    return git('rev-parse', 'HEAD').trim();
  });
  const solver = { name: 'toy', title: 'Toy', marker: 'src/toy.h', url: pathToFileURL(folder).href, commit };
  return { folder, solver, options: { cache: scratchFolder(), origins: ['git'] } };
}

afterEach(() => void vi.unstubAllEnvs());

test('a named folder comes first', () => {
  const { folder, solver, options } = upstream();
  vi.stubEnv(VARIABLE, folder);
  expect(findSource(solver, options)).toBe(folder);
});

test('a named folder without the source is an error', () => {
  const { solver, options } = upstream();
  vi.stubEnv(VARIABLE, scratchFolder());
  expect(() => findSource(solver, options)).toThrow(/TOY_SOURCE is .*no src\/toy\.h/);
});

test('git fetches the files of the pinned commit, and only once', () => {
  const { folder, solver, options } = upstream();
  const source = findSource(solver, options);
  expect(readFileSync(path.join(source, 'src/toy.h'), 'utf8')).toBe('pinned');
  expect(existsSync(path.join(source, '.git'))).toBe(false);
  rmSync(folder, { recursive: true });
  expect(findSource(solver, options)).toBe(source);
});

test('a failed fetch says what to do, and leaves nothing behind', () => {
  const { solver, options } = upstream();
  expect(() => findSource({ ...solver, commit: '1'.repeat(40) }, options)).toThrow(VARIABLE);
  expect(readdirSync(path.join(options.cache, 'sources'))).toEqual([]);
});

test('the submodules are at the commits that set-up fetches', () => {
  const links = execFileSync('git', ['ls-files', '--stage', 'native/vendor'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  for (const { name, commit } of JSON.parse(readFileSync(path.join(ROOT, 'native/solvers.json'), 'utf8'))) {
    expect(links).toContain(`${commit} 0\tnative/vendor/${name}`);
  }
});
