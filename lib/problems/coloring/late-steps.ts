/* eslint-disable @typescript-eslint/no-require-imports */
// Most graphs never come to these steps, so they are loaded when one does.

export const exchange = (): typeof import('./exchange/search') => require('./exchange/search');
export const afterStalls = (): typeof import('./after-stalls') => require('./after-stalls');
