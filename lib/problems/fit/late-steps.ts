/* eslint-disable @typescript-eslint/no-require-imports */
// A small yard seldom comes to these steps, so they are loaded when one does.

export const entropy = (): typeof import('./entropy/technique') => require('./entropy/technique');
export const patternLp = (): typeof import('./prices') => require('./prices');
