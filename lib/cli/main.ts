#!/usr/bin/env node
import { load, readCache } from './start/compiled';

const words = process.argv.slice(2);
const cache = readCache(words[0]);
// eslint-disable-next-line @typescript-eslint/no-require-imports
void ((cache ? load(cache) : require('./run')) as typeof import('./run')).run(words, require.main === module);
