// Compiled by types.test.ts, and never run.
import * as cc from 'circle-coloring';
import * as formats from 'circle-coloring/formats';
import { random } from 'circle-coloring/instances';
import * as models from 'circle-coloring/models';

interface Tram {
  name: string;
  start: Date;
  end: Date;
}
declare class Trip {
  readonly start: number;
  readonly end: number;
  private secret: string;
}
declare const trams: Tram[];
declare const trips: readonly Trip[];
declare const pairs: number[][];

const coloring = cc.colorSync([{ name: 'a', start: 0, end: 1 }]);
for (const input of [
  trams,
  trips,
  pairs,
  random(9, 1),
  [[0, 1]] as const,
  { starts: [0], ends: [1], names: ['a'] },
]) {
  cc.verify(input, cc.colorSync(input));
  cc.verify(input, cc.stowSync(input, { height: 2 }), { height: 2 });
  cc.verify(input, cc.stowSync(input, { capacity: 2.5 }), { capacity: 2.5 });
  cc.verify(input, cc.fitSync(input, { stacks: 2 }), { stacks: 2 });
  cc.restowSync(input, { stacks: 2, height: 2 });
  cc.fractionalColorSync(input);
  cc.maxClique(input);
  models.buildCG(input);
  formats.drawTimeline(input, coloring);
}
cc.rnaLevelsSync(pairs);
cc.chordDiagram({ vertexCount: 2, edges: pairs });
void cc.stow([{ name: 'a', start: 0, end: 1, count: undefined, size: 2 }], { capacity: 3 });
void cc.createPool().fit([{ name: 'a', start: 0, end: 1, allowed: ['x', 0], pinned: undefined }], {
  stacks: [{ name: 'x', capacity: undefined }],
});

/** Compiles only if each optional field of `T` may be set to `undefined`. */
type Unset<T> = { [K in keyof T]-?: object extends Pick<T, K> ? [undefined] : [T[K]] };
type Refusing<T> = { [K in keyof T]-?: Record<K, Unset<T>[K][0]> extends Pick<T, K> ? never : K }[keyof T];
type OptionsOf<Call, At extends number = 1> = Call extends (...args: infer All) => unknown
  ? NonNullable<All[At]>
  : never;
type Check<T> = T extends unknown ? Refusing<T> : never;
declare const refusing: Check<
  | OptionsOf<cc.Pool[Exclude<keyof cc.Pool, 'close'>]>
  | OptionsOf<typeof cc.createPool, 0>
  | OptionsOf<typeof cc.verify, 2>
  | OptionsOf<typeof formats.readTable | typeof formats.readRna>
  | OptionsOf<typeof formats.writeTable | typeof formats.drawTimeline | typeof formats.drawStowage, 2>
  | OptionsOf<typeof models.buildCGH | typeof models.solveModel | typeof models.toMps>
>;
export const none: never = refusing;
export const oneThatWould: Check<{ strict?: boolean }> = 'strict';

// @ts-expect-error: no end
cc.colorSync([{ start: 0 }]);
// @ts-expect-error: text is no position
cc.colorSync([['0', '1']]);
// @ts-expect-error: a count is a number
cc.stowSync([{ start: 0, end: 1, count: '2' }], { height: 2 });
// @ts-expect-error: neither a height nor a capacity
cc.stowSync(pairs, {});
// @ts-expect-error: a misspelled option
cc.colorSync(pairs, { timeLimit: 1 });
