/* eslint-disable @typescript-eslint/no-require-imports */
// Most graphs never come to these steps, so they are loaded when one does.

export const exchange = (): typeof import('./exchange/search') => require('./exchange/search');
export const afterStalls = (): typeof import('./after-stalls') => require('./after-stalls');
export const decisions = (): typeof import('./decisions/bundled') => require('./decisions/bundled');
export const relaxation = (): typeof import('./relaxation') => require('./relaxation');
export const coreSolvers = (): typeof import('./core-solvers') => require('./core-solvers');
export const dives = (): typeof import('./dive/diving') => require('./dive/diving');
