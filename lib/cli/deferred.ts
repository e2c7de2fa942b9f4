/* eslint-disable @typescript-eslint/no-require-imports */
// What only some runs need is loaded then, so that the command starts fast.

export const pictures = (): typeof import('./picture') => require('./picture');
export const xlsx = (): typeof import('../formats/write-xlsx') => require('../formats/write-xlsx');
export const restowPicture = (): typeof import('../pictures/restow') => require('../pictures/restow');
