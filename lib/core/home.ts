import { solverFailed } from './errors';

let root: string | undefined;

/** The folder of the installed package. The solver process and the addon are files in it, which no bundler moves. */
export function packageRoot(): string {
  // A bundle in ES modules has no `require` for Node's own modules, and must get as far as the message.
  const path = process.getBuiltinModule('node:path');
  const { existsSync } = process.getBuiltinModule('node:fs');
  if (root) return root;
  if (typeof __dirname === 'string' && existsSync(path.join(__dirname, '../runtime/child/thread.js')))
    return (root = path.resolve(__dirname, '../..'));
  throw solverFailed(
    'circle-coloring cannot find its own files, so it seems to have been bundled. Install it beside the ' +
      "bundle and mark it as external: in esbuild or Rollup, external: ['circle-coloring']",
  );
}
