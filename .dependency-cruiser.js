// The order of lib/'s folders: each imports only from those before it.
const FOLDERS = [
  'core',
  'recognition',
  'solvers',
  'models',
  'verify',
  'search',
  'problems',
  'runtime',
  'formats',
  'pictures',
  'subpaths',
  'cli',
];

const rule = (name, from, to) => ({ name, severity: 'error', from, to });
const inside = (folders) => `^lib/(${folders.join('|')})/`;

module.exports = {
  forbidden: [
    rule('no-cycles', {}, { circular: true }),
    ...FOLDERS.map((folder, place) =>
      rule(
        `${folder}-imports-only-from-above`,
        { path: inside([folder]) },
        { path: '^lib/', pathNot: inside(FOLDERS.slice(0, place + 1)) },
      ),
    ),
    rule('new-folder-needs-a-place', { path: '^lib/[^/]+/', pathNot: inside(FOLDERS) }, {}),
    rule(
      'verify-shares-no-search-code',
      { path: '^lib/verify/' },
      { path: '^lib/', pathNot: '^lib/(verify|core)/' },
    ),
    rule('runtime-names-no-problem', { path: '^lib/runtime/' }, { path: '^lib/problems/[^/]+/' }),
  ],
  options: { tsPreCompilationDeps: true, includeOnly: '^(lib|bench|examples|scripts)/' },
};
