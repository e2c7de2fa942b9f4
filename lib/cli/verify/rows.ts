// Verifies a plan in a table: the rows of the input, with a column of stacks.
import type { VerifyOptions } from '../../core/types';
import { type HandPlan, planWithin, readHandPlan } from '../../formats/hand-plan/read';
import { quote } from '../../formats/reading';
import { nameKey } from '../../formats/values/text';
import { checkPlacement, type Placement } from '../../verify/plan';
import { readYard } from '../../verify/yard';
import { inputName } from '../input';
import { toReadOptions } from '../reading-options';
import { withRowNames } from '../row-errors';
import { report } from '../terminal';
import type { RowsClaim } from './claim';
import { loadSetting, type Setting } from './setting';
import { describePlan } from './summary';
import type { Finding, VerifyFlags } from './types';

/** A spreadsheet may have dropped the zero of "07", or written 7 as "7.0". */
const keyOf = (name: string): string => nameKey(name).replace(/^0*(\d+)([.,]0+)?$/, '$1');

function toPlacement({ entries }: HandPlan, stackNames: string[]): Placement {
  const labels = new Map<string, string | number>(stackNames.map((name, stack) => [keyOf(name), stack]));
  const exact = new Map(stackNames.map((name, stack) => [name, stack]));
  const { stacks, leftOut }: Placement = { stacks: new Map(), leftOut: [] };
  for (const { item, units, stack } of entries) {
    const key = keyOf(stack);
    if (!labels.has(key)) labels.set(key, stack);
    const label = exact.get(stack) ?? labels.get(key)!;
    if (stack !== '' && !stacks.has(label)) stacks.set(label, []);
    for (let unit = 0; unit < units; unit++) (stacks.get(label) ?? leftOut).push(item);
  }
  return { stacks, leftOut };
}

/** Rows that `fit` or `color` wrote are held to the limits that those commands work with. */
function optionsFor({ column, unchecked }: HandPlan, { table, options, fitOptions }: Setting): VerifyOptions {
  const isFromFit = [...unchecked, ...table.columns].includes('left_out');
  if (isFromFit && (options.stacks ?? table.availableStacks) !== undefined) return fitOptions();
  if (options.capacity !== undefined || /^colou?r/i.test(column)) return options;
  return { ...options, height: options.height ?? table.height };
}

export async function verifyRows(
  file: string,
  claim: RowsClaim | undefined,
  flags: VerifyFlags,
): Promise<Finding> {
  const setting = await loadSetting(file, flags, false);
  const { table, items, stackNames, wording } = setting;
  const name = claim?.name ?? inputName(file);
  const plan = claim
    ? readHandPlan(
        claim.content,
        table,
        { ...toReadOptions(flags), name, sheet: name === inputName(file) ? flags.sheet : undefined },
        flags.stackColumn,
      )
    : planWithin(table, name, flags.stackColumn);
  report(`Read the plan from the column ${quote(plan.column)} of ${name}.`);
  for (const note of plan.notes) report(`note: ${note}`);

  const options = optionsFor(plan, setting);
  const placement = toPlacement(plan, stackNames);
  try {
    const problems = [
      ...plan.problems,
      ...checkPlacement(readYard(items, options, true), placement, wording),
    ];
    const verdict = {
      valid: problems.length === 0,
      problems,
      boundChecked: false,
      stackCount: placement.stacks.size,
      ...(plan.unchecked.length > 0 && { unchecked: plan.unchecked }),
    };
    return { verdict, summary: describePlan(setting, options, verdict, placement.leftOut) };
  } catch (error) {
    throw withRowNames(error, table);
  }
}
