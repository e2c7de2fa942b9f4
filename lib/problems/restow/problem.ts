import { types } from 'node:util';
import { HEIGHT, integer } from '../../core/intervals/options';
import { type CountedSpans, readItems } from '../../core/intervals/validate';
import { LIMITS } from '../../core/limits';
import { Calls } from '../../core/restow/calls';
import { requireRoom } from '../../core/restow/room';
import type { Restowage, RestowOptions } from '../../core/restow/types';
import type { Items, Touching } from '../../core/types';
import { type Contest, runContest } from '../../search/contest';
import { TUNING } from '../../search/tuning';
import { checkRestowage } from '../../verify/restow';
import { provedRestows } from '../../verify/restow-bound';
import { usable, type Vessel } from '../../verify/restow-vessel';
import { wordingOf } from '../../verify/wording';
import type { Problem, Settings } from '../problem';
import { certificateOf } from './certificate';
import { leftOut } from './left-out';
import { solveRestows } from './solve';
import { deal, type Plan, voyageOf } from './voyage';

interface Data {
  spans: CountedSpans;
  stacks: number;
  height: number;
  hasDates: boolean;
}

export const problem: Problem<[items: Items, options: RestowOptions], Data, Restowage> = {
  rules: {
    stacks: { ...integer(1, LIMITS.intervals), required: true },
    height: { ...HEIGHT, required: true },
  },
  read(input, { stacks, height, touching }) {
    const spans = readItems(input);
    const data = { spans, stacks, height, hasDates: Array.isArray(input) && types.isDate(input[0]?.start) };
    // This runs on the caller's thread, so a large input is left for the solver to refuse.
    if (spans.counts.length <= TUNING.restow.checkedAtOnce) vesselOf(data, touching);
    return data;
  },
  solve: (job, hooks) => runContest(contestOf(job), job.seed, hooks),
};

/** Refuses a ship that is too small. */
function vesselOf({ spans, stacks, height, hasDates }: Data, touching: Touching | undefined): Vessel {
  const calls = new Calls(spans, touching);
  const name = (moment: number): string => (hasDates && new Date(moment).toJSON()) || String(moment);
  requireRoom(calls, spans.counts, { stacks, height }, name);
  return { calls, counts: spans.counts, stacks, height, wording: wordingOf(spans) };
}

function contestOf(job: Data & Settings): Contest<Plan, Restowage> {
  const vessel = vesselOf(job, job.touching);
  const [{ spans, stacks }, { calls }] = [job, vessel];
  const trips = Array.from(spans.counts, (count, item) => ({
    start: calls.starts[item],
    end: calls.ends[item],
    count,
    item,
  }));
  const ship = usable(vessel);
  const voyage = voyageOf(trips, calls.moments.length, ship.stacks, ship.height);
  // The plan improves far more often than the certificate.
  let checked: { certificate: Restowage['certificate']; proved: number | string } | undefined;
  return {
    whole: true,
    solve: (race) => solveRestows(voyage, leftOut(vessel, race), race),
    present(plan, race) {
      const { lower, upper, certified } = race;
      const pieces = deal(plan, trips, voyage.calls, ({ start, end }, { item }) =>
        calls.piece(item, start, end),
      );
      return {
        status: lower === upper ? 'optimal' : 'feasible',
        restowCount: upper,
        lowerBound: lower,
        stacks: Array.from({ length: stacks }, (_, stack) => pieces[stack] ?? []),
        proof: lower > certified ? 'search' : 'certificate',
        certificate: certificateOf(race),
      };
    },
    check(result) {
      const { certificate } = result;
      if (checked?.certificate !== certificate)
        checked = { certificate, proved: provedRestows(vessel, certificate) };
      return checkRestowage(vessel, result, checked.proved);
    },
  };
}
