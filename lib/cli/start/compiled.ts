// Finding, reading and compiling its hundred modules takes a command three times as long as Node takes to
// start. So they are kept in one file with V8's bytecode, which compile.ts writes on the user's machine.
// It is only a cache: what it lacks is loaded as usual, and it is ignored once any of its modules has changed.
import { readFileSync, statSync } from 'node:fs';
import Module from 'node:module';
import { Script } from 'node:vm';

export interface Entry {
  filename: string;
  stamp: string;
  /** For each name that it is known to require, the index of that entry. */
  requires: Record<string, number>;
  run(
    exports: unknown,
    require: (name: string) => unknown,
    module: Module,
    filename: string,
    dirname: string,
  ): void;
}

export interface Cache {
  /** Where it was written. A copy elsewhere would load the files of the original. */
  folder: string;
  /** The version of Node that wrote it. */
  node: string;
  /** The first is run.ts. */
  entries: Entry[];
}

/** Holds the length of a script as four bytes, that script in ASCII, whose value is a `Cache`, and its bytecode. */
export function cacheFile(command: string): string {
  return `${__dirname}/${command}.cache`;
}

export function stampOf(filename: string): string {
  const { size, mtimeMs } = statSync(filename);
  // A container image may keep only whole seconds.
  return `${size} ${Math.floor(mtimeMs / 1000)}`;
}

/** Commander requires `child_process` for a feature that we do not use, and that would load Node's sockets. */
function builtin(name: string): object | undefined {
  if (name !== 'node:child_process') return process.getBuiltinModule(name);
  return new Proxy({}, { get: (_, key) => Reflect.get(process.getBuiltinModule(name), key) });
}

/** Node's own cache has the last word, so that no module is ever loaded twice. */
export function load(cache: Cache, index: number = 0): unknown {
  const { filename, requires, run } = cache.entries[index];
  if (require.cache[filename]) return require.cache[filename].exports;
  const module = Object.assign(new Module(filename), { filename, loaded: true });
  const requireFrom = (name: string): unknown =>
    Object.hasOwn(requires, name)
      ? load(cache, requires[name])
      : (builtin(name) ?? Module.createRequire(filename)(name));
  require.cache[filename] = module;
  run.call(module.exports, module.exports, requireFrom, module, filename, module.path);
  return module.exports;
}

/** Under another version of Node, V8 drops the bytecode and compiles the script. */
export function readCache(command: string = ''): Cache | undefined {
  if (!/^[a-z]+$/.test(command)) return undefined;
  try {
    const filename = cacheFile(command);
    const bytes = readFileSync(filename);
    const end = 4 + bytes.readUInt32LE();
    const script = new Script(bytes.toString('latin1', 4, end), {
      filename,
      cachedData: bytes.subarray(end),
    });
    const cache: Cache = script.runInThisContext();
    const isFresh =
      cache.folder === __dirname && cache.entries.every((each) => stampOf(each.filename) === each.stamp);
    return isFresh ? cache : undefined;
  } catch {
    return undefined;
  }
}
