/* eslint-disable @typescript-eslint/no-require-imports */
// Each library is loaded when a file first needs it, so that the command starts fast.

export const papaparse = (): typeof import('papaparse') => require('papaparse');
export const jsonc = (): typeof import('jsonc-parser') => require('jsonc-parser');
export const iconv = (): typeof import('iconv-lite') => require('iconv-lite');
export const luxon = (): typeof import('luxon') => require('luxon');
export const admZip = (): typeof import('adm-zip') => require('adm-zip');
export const saxes = (): typeof import('saxes') => require('saxes');
