// Checks a proof that some of the intervals cannot be colored. The formula is never taken from the result.
import { gunzipSync } from 'node:zlib';
import { describe } from '../core/intervals/validate';
import { LIMITS } from '../core/limits';
import type { Refutation } from '../core/types';
import { buildFormula, type Clauses } from './formula';
import type { Instance } from './instance';
import { checkLrat } from './lrat';

const TOO_LONG = `is over the limit of ${LIMITS.proofBytes / 2 ** 20} MiB`;

function unpack(lrat: unknown): Buffer | string {
  if (typeof lrat !== 'string') return `must be a string, got ${describe(lrat)}`;
  if (lrat.length > LIMITS.proofBytes) return TOO_LONG;
  const packed = Buffer.from(lrat, 'base64');
  if (packed.toString('base64') !== lrat) return 'is not base64';
  try {
    return gunzipSync(packed, { maxOutputLength: LIMITS.proofBytes });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return code === 'ERR_BUFFER_TOO_LARGE' ? TOO_LONG : `is not gzip (${message})`;
  }
}

/** The formula and the text of its proof, or why they cannot be had. */
export function openRefutation(
  instance: Instance,
  refutation: Refutation,
): { formula: Clauses; proof: Buffer } | string {
  if (typeof refutation !== 'object' || refutation === null)
    return `refutation must be an object, got ${describe(refutation)}`;
  const proof = unpack(refutation.lrat);
  if (typeof proof === 'string') return `refutation.lrat ${proof}`;
  const formula = buildFormula(instance, refutation);
  return typeof formula === 'string' ? `refutation.${formula}` : { formula, proof };
}

/** Without a problem, the instance needs more than `refutation.colorCount` colors. */
export function checkRefutation(instance: Instance, refutation: Refutation): string[] {
  const opened = openRefutation(instance, refutation);
  if (typeof opened === 'string') return [opened];
  const fault = checkLrat(opened.formula, opened.proof);
  return fault ? [`refutation.lrat does not prove that these intervals need more colors: ${fault}`] : [];
}
