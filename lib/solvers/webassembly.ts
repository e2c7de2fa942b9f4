// Starts the WebAssembly build of native/, with emnapi in the place of Node-API.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

interface Exports {
  Highs: new () => { readModel(file: string): void };
  Cadical: unknown;
}

interface EmscriptenModule {
  emnapiInit(options: { context: unknown }): Exports;
  FS: { writeFile(name: string, bytes: Uint8Array): void; unlink(name: string): void };
}

export function loadWebAssembly(root: string): unknown {
  const load = createRequire(path.join(root, 'package.json'));
  // The factory fills its argument before it returns.
  const module = {} as EmscriptenModule;
  load('./prebuilds/wasm32/circle_coloring.js')(module);
  const context = load('@emnapi/runtime').createContext();
  // It would end at 'beforeExit', after which a program may still call.
  context.suppressDestroy();
  const { Highs, Cadical } = module.emnapiInit({ context });

  /** The module sees only files of its own, in memory. */
  class HighsWithFiles extends Highs {
    override readModel(file: string): void {
      const copy = `/tmp/${path.basename(file)}`;
      module.FS.writeFile(copy, readFileSync(file));
      try {
        super.readModel(copy);
      } finally {
        module.FS.unlink(copy);
      }
    }
  }
  return { Highs: HighsWithFiles, Cadical };
}
