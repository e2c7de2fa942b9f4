// Checks a plan with restows: its pieces join up to the trips, and lie in the stacks without crossing.
import { sum } from '../core/arrays';
import { invalidInput } from '../core/errors';
import { describe, readItems } from '../core/intervals/validate';
import { Calls } from '../core/restow/calls';
import type { Move, Piece, Restowage } from '../core/restow/types';
import type { VerifyOptions } from '../core/types';
import { isCount } from './instance';
import { provedRestows } from './restow-bound';
import { replayMoves } from './restow-moves';
import type { Vessel } from './restow-vessel';
import { type Wording, wordingOf } from './wording';

/** A result, or from elsewhere its pieces or its moves alone. */
export type RestowPlan = Partial<Restowage> & { moves?: Move[] };

function pieceFault({ calls, counts }: Vessel, piece: Piece): string | undefined {
  const { item, start, end } = piece ?? {};
  if (!isCount(item) || item >= counts.length || typeof start !== 'number' || typeof end !== 'number')
    return `must be { item, start, end } with an index below ${counts.length} and two numbers`;
  const [from, to] = [calls.startOf(piece), calls.endOf(piece)];
  if (from < 0 || to < 0) return `${from < 0 ? `starts at ${start}` : `ends at ${end}`}, which is no call`;
  if (to <= from) return 'does not end after it starts';
  return from < calls.starts[item] || to > calls.ends[item]
    ? `lies outside the trip of item ${item}`
    : undefined;
}

function stackFault(vessel: Vessel, pieces: Piece[]): string | undefined {
  const { calls, height, wording } = vessel;
  const held: Piece[] = [];
  for (const [at, piece] of pieces.entries()) {
    const from = calls.startOf(piece);
    while (held.length > 0 && calls.endOf(held[held.length - 1]) <= from) held.pop();
    const top = held.at(-1);
    const fault =
      at > 0 && from < calls.startOf(pieces[at - 1])
        ? `is listed after ${wording.item(pieces[at - 1].item)}, which is loaded later`
        : top && calls.endOf(top) < calls.endOf(piece)
          ? `lies on ${wording.item(top.item)}, which comes off before it, at ${wording.moment(top.end)}`
          : held.push(piece) > height && `makes it higher than ${height}`;
    if (fault) return `${wording.item(piece.item)}, loaded at ${wording.moment(piece.start)}, ${fault}`;
  }
  return undefined;
}

/** At each call of an item but its last, as many pieces start as units are on the quay. */
function joinFaults({ calls, counts, wording }: Vessel, stacks: Piece[][]): string[] {
  const size = calls.moments.length;
  const placed = new Int32Array(counts.length);
  const onQuay = new Map<number, number>();
  const add = (key: number, units: number): unknown => onQuay.set(key, (onQuay.get(key) ?? 0) + units);
  for (const pieces of stacks) {
    for (const piece of pieces) {
      const [{ item }, from, to] = [piece, calls.startOf(piece), calls.endOf(piece)];
      if (from === calls.starts[item]) placed[item]++;
      else add(item * size + from, -1);
      if (to < calls.ends[item]) add(item * size + to, 1);
    }
  }
  const faults: string[] = [];
  counts.forEach((count, item) => {
    if (placed[item] !== count)
      faults.push(`${wording.item(item)} has ${count} units, but ${placed[item]} are loaded`);
  });
  for (const [key, units] of onQuay) {
    if (units === 0) continue;
    const [item, moment] = [wording.item(Math.floor(key / size)), wording.moment(calls.moments[key % size])];
    const fault = units > 0 ? 'taken off and not put back' : 'put back without being taken off';
    faults.push(`at ${moment}, ${item} has ${Math.abs(units)} of its units ${fault}`);
  }
  return faults;
}

function planFaults(vessel: Vessel, stacks: unknown): string[] {
  if (!Array.isArray(stacks)) return [`stacks must be an array, got ${describe(stacks)}`];
  const faults: string[] = [];
  for (const [number, pieces] of stacks.entries()) {
    if (!Array.isArray(pieces))
      return [`stack ${number} must be an array of pieces, got ${describe(pieces)}`];
    const malformed = pieces.findIndex((piece) => pieceFault(vessel, piece));
    if (malformed >= 0)
      return [`stack ${number}: piece ${malformed} ${pieceFault(vessel, pieces[malformed])}`];
    const isExtra = number >= vessel.stacks && pieces.length > 0;
    const fault = isExtra ? `the ship has only ${vessel.stacks}` : stackFault(vessel, pieces);
    if (fault) faults.push(`${vessel.wording.stack(number)}: ${fault}`);
  }
  return faults.concat(joinFaults(vessel, stacks));
}

/** `proved` is what the certificate proves, or what is wrong with it. */
function boundFaults(
  { status, lowerBound, proof }: RestowPlan,
  restows: number,
  proved: number | string,
): string[] {
  if (typeof proved === 'string') return [proved];
  if (proof !== 'certificate' && proof !== 'search')
    return [`proof must be 'certificate' or 'search', got ${describe(proof)}`];
  if (!isCount(lowerBound) || lowerBound > restows)
    return [`lowerBound must be an integer from 0 to ${restows}, got ${describe(lowerBound)}`];
  if (proof === 'certificate' && lowerBound > proved)
    return [`lowerBound is ${lowerBound}, but the certificate proves only ${proved}`];
  const expected = lowerBound === restows ? 'optimal' : 'feasible';
  if (status === expected) return [];
  return [
    `status must be '${expected}' for ${restows} against a bound of ${lowerBound}, got ${describe(status)}`,
  ];
}

/** Without `proved`, no bound is checked. */
export function checkRestowage(vessel: Vessel, plan: RestowPlan, proved?: number | string): string[] {
  const replayed = plan.moves === undefined ? undefined : replayMoves(vessel, plan.moves, plan.stacks);
  if (typeof replayed === 'string') return [replayed];
  const faults = replayed !== undefined && plan.stacks === undefined ? [] : planFaults(vessel, plan.stacks);
  if (faults.length > 0) return faults;
  const restows = replayed ?? sum(plan.stacks!.map(({ length }) => length)) - sum(vessel.counts);
  if (plan.restowCount !== restows && (plan.restowCount !== undefined || proved !== undefined))
    faults.push(`restowCount is ${describe(plan.restowCount)}, but the plan has ${restows} restows`);
  return proved === undefined ? faults : faults.concat(boundFaults(plan, restows, proved));
}

export function verifyRestowage(
  input: unknown,
  plan: RestowPlan,
  options: VerifyOptions,
  wording: Wording = wordingOf(input),
): string[] {
  const { stacks, height, touching } = options;
  const items = readItems(input);
  if (typeof stacks !== 'number' || height === undefined)
    throw invalidInput('options stacks and height, both numbers, are needed to verify restows');
  const vessel = { calls: new Calls(items, touching), counts: items.counts, stacks, height, wording };
  const hasClaim = [plan.status, plan.lowerBound, plan.proof, plan.certificate].some(
    (field) => field !== undefined,
  );
  return checkRestowage(vessel, plan, hasClaim ? provedRestows(vessel, plan.certificate) : undefined);
}

/** Whether an object is a plan with restows, with or without a bound. */
export function isRestowPlan({ restowCount, moves, stacks }: Record<string, unknown>): boolean {
  const hasPieces = (stack: unknown): boolean => Array.isArray(stack) && stack[0]?.item !== undefined;
  return (
    restowCount !== undefined || moves !== undefined || (Array.isArray(stacks) && stacks.some(hasPieces))
  );
}
