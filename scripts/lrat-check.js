// Builds lrat-check, with which the tests get a second opinion on our refutations, and prints its folder.
// Debian has it as a program, in drat-trim, only from version 13.
const fs = require('node:fs');
const path = require('node:path');
const { cacheFolder, run } = require('./setup/shell');
const { findSource } = require('./setup/sources');

const DRAT_TRIM = {
  name: 'drat-trim',
  title: 'drat-trim',
  marker: 'lrat-check.c',
  url: 'https://github.com/marijnheule/drat-trim.git',
  commit: 'effa1dc',
  debianFile: 'drat-trim_0.0~git20240428.effa1dc.orig.tar.gz',
  sha256: '367fdf2ca1bd18d9a5de84dd2c2d159289c97ed86c0842346f60c5125d5f3034',
  topFolders: 0,
};

const source = path.join(findSource(DRAT_TRIM, { origins: ['Debian'] }), DRAT_TRIM.marker);
const folder = path.join(cacheFolder, 'lrat-check');
fs.mkdirSync(folder, { recursive: true });
run('cc', ['-O2', '-w', '-o', path.join(folder, 'lrat-check'), source]);
console.log(folder);
