/* eslint-disable @typescript-eslint/no-require-imports */
// What only some options need is loaded then, so that a program starts fast.

export const byCg = (): typeof import('./by-cg') => require('./by-cg');
export const byModel = (): typeof import('./by-model') => require('./by-model');
export const refutations = (): typeof import('./refutation/contest') => require('./refutation/contest');
