/* eslint-disable @typescript-eslint/no-require-imports */
// What only some options need is loaded then, so that a program starts fast.

export const byModel = (): typeof import('./by-model') => require('./by-model');
export const sized = (): typeof import('./sized') => require('./sized');
