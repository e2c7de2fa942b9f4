import { type Command, Option } from 'commander';
import { invalidInput } from '../../core/errors';
import type { Table } from '../../formats/types';
import * as models from '../../subpaths/models';
import type { Touching } from '../../core/types';
import { heightFor, loadTable } from '../input';
import { heightOption, outOption, touchingOption } from '../options';
import { addReadingOptions, FILE_HELP, type ReadingFlags, toReadOptions } from '../reading-options';
import { checkOutputs, writeOutput } from '../output';
import { plural, report } from '../terminal';

const MODELS = ['cg', 'cl', 'as', 'cg-h', 'isd', 'fcp'] as const;

interface ExportFlags extends ReadingFlags {
  model: (typeof MODELS)[number];
  relax?: boolean;
  form?: models.Form;
  height?: number;
  touching?: Touching;
  out?: string;
}

export function addExportCommand(program: Command): void {
  const modelOption = new Option('--model <name>', 'a model of the paper')
    .choices(MODELS)
    .makeOptionMandatory();
  // The paper writes CG and CG_H, so those spellings pass too.
  const checkChoice = modelOption.parseArg!;
  modelOption.argParser((name) => checkChoice(name.toLowerCase().replace(/^cg_?h$/, 'cg-h'), name));
  const formHelp = 'the rows of cg and cg-h; flow by default';
  const command = program
    .command('export')
    .description('write a model of the paper as MPS, for another solver')
    .argument('<file>', FILE_HELP)
    .addOption(modelOption)
    .option('--relax', 'write the linear relaxation')
    .addOption(new Option('--form <form>', formHelp).choices(['endpoints', 'cliques', 'flow']))
    .addOption(heightOption())
    .addOption(touchingOption())
    .addOption(outOption())
    .action(run);
  addReadingOptions(command);
}

async function run(file: string, flags: ExportFlags): Promise<void> {
  if (flags.height && flags.model !== 'cg-h') throw invalidInput('--height is for --model cg-h only');
  if (flags.form && !flags.model.startsWith('cg'))
    throw invalidInput('--form is for --model cg and cg-h only');
  checkOutputs([flags.out], [file]);
  const model = build(await loadTable(file, toReadOptions(flags)), file, flags);
  await writeOutput(models.mpsChunks(model), flags.out);
  const sizes = [
    plural(model.rowLower.length, 'row'),
    plural(model.costs.length, 'column'),
    plural(model.values.length, 'nonzero'),
  ];
  report(`${model.name}: ${sizes.join(', ')}.`);
}

function build(
  table: Table,
  file: string,
  { model, relax, form, height, touching }: ExportFlags,
): models.NamedModel {
  const { intervals } = table;
  switch (model) {
    case 'cg':
      return models.buildCG(intervals, { touching, relax, form });
    case 'cl':
      return models.buildCL(intervals, { touching, relax });
    case 'as':
      return models.buildAS(intervals, { touching, relax });
    case 'cg-h':
      return models.buildCGH(intervals, { touching, relax, form, height: heightFor(table, file, height) });
    case 'isd':
      return models.buildISD(intervals, undefined, { touching });
    case 'fcp':
      return models.buildFCP(intervals, { touching });
  }
}
