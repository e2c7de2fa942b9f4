/* eslint-disable @typescript-eslint/no-require-imports */
// What only some options or some graphs need is loaded then, so that a program starts fast.

export const afterStalls = (): typeof import('./after-stalls') => require('./after-stalls');
export const exchange = (): typeof import('./exchange/search') => require('./exchange/search');
export const byCg = (): typeof import('./by-cg') => require('./by-cg');
export const byModel = (): typeof import('./by-model') => require('./by-model');
export const refutations = (): typeof import('./refutation/contest') => require('./refutation/contest');
