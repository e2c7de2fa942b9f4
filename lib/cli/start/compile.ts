// A program that writes the caches of compiled.ts. It runs each command on small files twice: first to learn
// which modules that loads, and then from one script of those, so that V8 compiles the functions in use.
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Script } from 'node:vm';
import { cacheFile, type Entry, load, readCache, stampOf } from './compiled';

const USES = [['color'], ['fractional'], ['stow', '--height=2'], ['fit', '--stacks=2']];
const SAMPLES = [
  'name,start,end\na,0,3\nb,2,5\nc,4,7\nd,6,9\ne,1,8\nf,10,11\n',
  'vehicle;arrival;departure\nä;2026-03-13 19:10;2026-03-14 05:00\nb;2026-03-13 19:40;2026-03-14 05:30\n',
];

function entryText(filename: string, all: string[]): string {
  const source = fs.readFileSync(filename, 'utf8');
  const requires: Entry['requires'] = {};
  for (const [, name] of source.matchAll(/\brequire\(['"]([^'"]+)['"]\)/g)) {
    try {
      const index = all.indexOf(createRequire(filename).resolve(name));
      if (index >= 0) requires[name] = index;
    } catch {
      // An optional package, or words in a comment.
    }
  }
  const fields = JSON.stringify({ filename, stamp: stampOf(filename), requires });
  return `{ ...${fields}, run: function (exports, require, module, __filename, __dirname) {${source}\n} }`;
}

/** One other character would make V8 hold the whole script in two bytes for each, after a slow decoding. */
function toAscii(source: string): string {
  return source.replace(
    /[^\0-\x7f]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** An escape means the same as its character, except in raw text or after a backslash. */
function canEscape(filename: string): boolean {
  const source = fs.readFileSync(filename, 'utf8');
  return toAscii(source) === source || !/String\.raw|\\[^\0-\x7f]|[\u2028\u2029]|^\ufeff/.test(source);
}

function write(file: string, source: string, bytecode: Buffer): void {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(source.length);
  // V8 trusts its bytecode, so the file must appear whole or not at all.
  const temporary = `${file}.${process.pid}`;
  fs.writeFileSync(temporary, Buffer.concat([length, Buffer.from(source), bytecode]));
  fs.renameSync(temporary, file);
}

async function compile(use: string[], samples: string[]): Promise<void> {
  const before = new Set(Object.keys(require.cache));
  /** Gives the modules that were loaded, and forgets them. */
  const rehearse = async (command: unknown): Promise<string[]> => {
    for (const sample of samples) await (command as typeof import('../run')).run([...use, sample], true);
    const used = Object.keys(require.cache).filter((file) => !before.has(file) && file.endsWith('.js'));
    for (const file of used) delete require.cache[file];
    return used;
  };
  const used = (await rehearse(createRequire(__filename)('../run'))).filter(canEscape);
  const entries = used.map((file) => entryText(file, used)).join(',\n');
  const source = toAscii(
    `({ folder: ${JSON.stringify(__dirname)}, node: '${process.version}', entries: [${entries}] })`,
  );
  const script = new Script(source, { filename: cacheFile(use[0]) });
  await rehearse(load(script.runInThisContext()));
  write(cacheFile(use[0]), source, script.createCachedData());
}

async function compileAll(folder: string): Promise<void> {
  const samples = SAMPLES.map((_, index) => path.join(folder, `${index}.csv`));
  samples.forEach((file, index) => fs.writeFileSync(file, SAMPLES[index]));
  for (const use of USES) if (readCache(use[0])?.node !== process.version) await compile(use, samples);
}

// Each run of the command adds its own listeners.
EventEmitter.defaultMaxListeners = Infinity;
const folder = fs.mkdtempSync(path.join(tmpdir(), 'circle-coloring-'));
void compileAll(folder).finally(() => fs.rmSync(folder, { recursive: true }));
