/* eslint-disable @typescript-eslint/no-require-imports */
// A small stowage never comes to these steps, so they are loaded when one does.

export const entropy = (): typeof import('./entropy/technique') => require('./entropy/technique');
export const exact = (): typeof import('./exact') => require('./exact');
