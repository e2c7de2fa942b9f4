/* eslint-disable @typescript-eslint/no-require-imports */
// A small yard never comes to this step, so it is loaded when one does.

export const entropy = (): typeof import('./entropy/technique') => require('./entropy/technique');
