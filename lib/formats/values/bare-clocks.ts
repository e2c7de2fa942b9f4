// 2215, 22.15 and 22 may be clock times or plain numbers. Within one day both readings give the same order, so they
// are taken as clock times only where a night or a day comes into it.

import type { Cells } from './cells';

export type BareForm = 'hhmm' | 'dotted' | 'hours';

const FORMS: [BareForm, RegExp][] = [
  ['dotted', /^[0-4]?\d[.,][0-5]\d$/],
  ['hours', /^[0-4]?\d([.,]\d+)?$/],
  ['hhmm', /^(([0-4]?\d)?[0-5])?\d$/],
];
const LEADING_ZERO = /^0\d[.,]?\d\d$/;

/** The one way in which all the numbers could be clock times. */
export function bareForm(texts: readonly string[]): BareForm | undefined {
  return FORMS.find(([, pattern]) => texts.every((text) => pattern.test(text)))?.[0];
}

/** Whether the numbers are clock times by their looks, or by their looks and headers such as "Arrival". */
export function areBareClocks(texts: readonly string[], namedAsTimes: boolean): boolean {
  const form = bareForm(texts);
  if (form === undefined || form === 'hours') return false;
  if (namedAsTimes && 2 * texts.filter((text) => text.length > 2).length > texts.length) return true;
  return texts.some((text) => LEADING_ZERO.test(text)) && texts.some((text) => hoursOf(text, form) >= 12);
}

/** Whether a row runs from the evening to the morning, or times past 24:00 stand beside the small hours. */
export function passMidnight(texts: readonly string[]): boolean {
  const form = bareForm(texts);
  if (!form) return false;
  const hours = texts.map((text) => hoursOf(text, form));
  if (hours.some((hour, i) => i % 2 === 0 && hour >= 12 && hours[i + 1] < 12)) return true;
  return texts.some((text) => LEADING_ZERO.test(text)) && hours.some((hour) => hour > 24);
}

/** Respells the bare numbers among the cells with a colon. Beside other times, a lone 11 stays what it is. */
export function respellBareClocks({ texts }: Cells): void {
  const form = bareForm(texts);
  texts.forEach((text, index) => {
    if (text.length > 5 && !form) return;
    const own = form ?? (/^\d{3,4}$/.test(text) ? 'hhmm' : FORMS[0][1].test(text) ? 'dotted' : undefined);
    if (!own) return;
    const seconds = Math.round(hoursOf(text, own) * 3600);
    const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');
    if (own !== 'hhmm' || Number(text) % 100 < 60) {
      texts[index] = `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
    }
  });
}

function hoursOf(text: string, form: BareForm): number {
  if (form === 'hours') return Number(text.replace(',', '.'));
  const digits = Number(text.replace(/[.,]/, ''));
  return Math.floor(digits / 100) + (digits % 100) / 60;
}
