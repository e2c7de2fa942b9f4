/* eslint-disable @typescript-eslint/no-require-imports */
// Even after a stall, few graphs come to these steps, so they are loaded when one does.

export const decisions = (): typeof import('./decisions/bundled') => require('./decisions/bundled');
export const relaxation = (): typeof import('./relaxation') => require('./relaxation');
export const coreSolvers = (): typeof import('./core-solvers') => require('./core-solvers');
export const dives = (): typeof import('./dive/diving') => require('./dive/diving');
