import { invalidInput } from '../../core/errors';
import { readItems } from '../../core/intervals/validate';
import { Calls } from '../../core/restow/calls';
import { movesOf } from '../../core/restow/moves';
import type { Move, Restowage } from '../../core/restow/types';
import type { Items, TouchingOptions } from '../../core/types';
import { readVerifyOptions } from '../../verify/options';
import { checkRestowage } from '../../verify/restow';
import { wordingOf } from '../../verify/wording';

export function craneMoves(items: Items, plan: Pick<Restowage, 'stacks'>, options?: TouchingOptions): Move[] {
  const spans = readItems(items);
  const calls = new Calls(spans, readVerifyOptions(options).touching);
  const vessel = {
    calls,
    counts: spans.counts,
    stacks: Infinity,
    height: Infinity,
    wording: wordingOf(items),
  };
  const [fault] = checkRestowage(vessel, { stacks: plan?.stacks });
  if (fault) throw invalidInput(`the plan is not one for these items: ${fault}`);
  return movesOf(calls, plan.stacks);
}
