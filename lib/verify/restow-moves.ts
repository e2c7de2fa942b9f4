// Plays a crane's moves one at a time.
import { describe } from '../core/intervals/validate';
import type { Move, Piece } from '../core/restow/types';
import { isCount } from './instance';
import type { Vessel } from './restow-vessel';

const ACTIONS = ['unload', 'restow-off', 'restow-on', 'load'];

class Quay {
  restows = 0;
  /** By stack, in loading order. */
  readonly pieces = new Map<number, Piece[]>();
  private readonly held = new Map<number, Piece[]>();
  /** By item, the units that are still to be loaded, and those that wait to go back. */
  private readonly unloaded: Int32Array;
  private readonly lifted = new Map<number, number>();
  private now = -Infinity;
  /** The last call at which a unit came or went for good. */
  private call = 0;
  /** Whether all have been aboard since then, as they must be between two calls at one moment. */
  private wasClear = true;

  constructor(private readonly vessel: Vessel) {
    this.unloaded = vessel.counts.slice();
  }

  /** Says why the move cannot be made, or makes it. */
  make(move: Move): string | undefined {
    const { calls, counts, stacks, wording } = this.vessel;
    const { at, action, item, stack } = move ?? {};
    if (!ACTIONS.includes(action))
      return `action must be one of ${ACTIONS.join(', ')}, got ${describe(action)}`;
    if (!isCount(item) || item >= counts.length) return `there is no item ${describe(item)}`;
    if (!isCount(stack) || stack >= stacks)
      return `there is no stack ${describe(stack)} on a ship of ${stacks}`;
    if (typeof at !== 'number' || calls.at(at, false) < 0) return `there is no call at ${describe(at)}`;
    if (at < this.now) return `${wording.moment(at)} is before ${wording.moment(this.now)}`;
    if (at > this.now && this.lifted.size > 0) return this.leftBehind();
    this.now = at;
    this.wasClear ||= this.lifted.size === 0;
    if (action === 'load' || action === 'unload') {
      const call = (action === 'load' ? calls.starts : calls.ends)[item];
      if (calls.moments[call] !== at)
        return `${wording.item(item)} is to be ${action}ed at ${wording.moment(calls.moments[call])}`;
      if (call < this.call) return 'as touching items cross, it must be loaded before any is unloaded';
      if (call > this.call && !this.wasClear) return this.leftBehind();
      [this.call, this.wasClear] = [call, false];
    }
    if (!this.held.has(stack)) for (const lists of [this.held, this.pieces]) lists.set(stack, []);
    const held = this.held.get(stack)!;
    const isLoading = action === 'load' || action === 'restow-on';
    const position = held.length - Number(!isLoading);
    const fault = isLoading ? this.putOn(move, held) : this.takeOff(move, held);
    if (fault || move.position === undefined || move.position === position) return fault;
    return `${wording.item(item)} has ${position} units below it, not ${describe(move.position)}`;
  }

  /** What is not done when the moves end. */
  unfinished(): string | undefined {
    const { wording } = this.vessel;
    const [missed, [aboard]] = [
      this.unloaded.findIndex((units) => units > 0),
      [...this.held.values()].flat(),
    ];
    if (this.lifted.size > 0) return this.leftBehind();
    if (missed >= 0) return `a unit of ${wording.item(missed)} is never loaded`;
    return aboard && `a unit of ${wording.item(aboard.item)} is never unloaded`;
  }

  private leftBehind(): string {
    const [{ wording }, [item]] = [this.vessel, this.lifted.keys()];
    return `${wording.item(item)} was taken off at ${wording.moment(this.now)} and not put back`;
  }

  private putOn({ at, action, item, stack }: Move, held: Piece[]): string | undefined {
    const { height, wording } = this.vessel;
    const waiting = action === 'load' ? this.unloaded[item] : (this.lifted.get(item) ?? 0);
    if (waiting === 0) return `no unit of ${wording.item(item)} is on the quay`;
    if (held.length === height) return `${wording.stack(stack)} is full`;
    if (action === 'load') this.unloaded[item]--;
    else if (waiting > 1) this.lifted.set(item, waiting - 1);
    else this.lifted.delete(item);
    held.push({ item, start: at, end: at });
    this.pieces.get(stack)!.push(held[held.length - 1]);
    return undefined;
  }

  private takeOff({ at, action, item, stack }: Move, held: Piece[]): string | undefined {
    const { wording } = this.vessel;
    const top = held.pop();
    if (!top) return `${wording.stack(stack)} is empty`;
    if (top.item !== item)
      return `${wording.item(top.item)} is on top of ${wording.stack(stack)}, not ${wording.item(item)}`;
    top.end = at;
    if (action === 'unload') return undefined;
    this.lifted.set(item, (this.lifted.get(item) ?? 0) + 1);
    this.restows++;
    return undefined;
  }
}

/** The number of restows, or the first fault. If there are `stacks`, the moves must carry out that very plan. */
export function replayMoves(vessel: Vessel, moves: Move[], stacks: Piece[][] | undefined): number | string {
  if (!Array.isArray(moves)) return `moves must be an array, got ${describe(moves)}`;
  const quay = new Quay(vessel);
  for (const [number, move] of moves.entries()) {
    const fault = quay.make(move);
    if (fault) return `move ${number}: ${fault}`;
  }
  const differs = (pieces: Piece[], stack: number): boolean => {
    const made = quay.pieces.get(stack) ?? [];
    const isOther = ({ item, start, end }: Piece, i: number): boolean =>
      pieces[i]?.item !== item || pieces[i].start !== start || pieces[i].end !== end;
    return made.length !== pieces?.length || made.some(isOther);
  };
  const other = Array.isArray(stacks) ? stacks.findIndex(differs) : -1;
  return (
    quay.unfinished() ??
    (other < 0 ? quay.restows : `the moves do not build ${vessel.wording.stack(other)} as it is planned`)
  );
}
