import { type Command, Option } from 'commander';
import { invalidInput } from '../../core/errors';
import { verticesOf } from '../../formats/graphs/vertex-table';
import { crossingGraph, dimacsLines, graph6Line } from '../../formats/graphs/write';
import type { Table } from '../../formats/types';
import * as models from '../../subpaths/models';
import type { Touching } from '../../core/types';
import { heightFor, loadTable } from '../input';
import { heightOption, outOption, touchingOption } from '../options';
import { addReadingOptions, FILE_HELP, type ReadingFlags, toReadOptions } from '../reading-options';
import { checkTextName } from '../out-format';
import { checkOutputs, writeOutput } from '../output';
import { plural, report } from '../terminal';

const MODELS = ['cg', 'cl', 'as', 'cg-h', 'isd', 'fcp'] as const;
const MODEL_FLAGS = ['model', 'relax', 'form', 'height', 'names', 'objsense'] as const;

interface ExportFlags extends ReadingFlags {
  format?: 'mps' | 'dimacs' | 'graph6';
  model?: (typeof MODELS)[number];
  names?: boolean;
  objsense?: boolean;
  relax?: boolean;
  form?: models.Form;
  height?: number;
  touching?: Touching;
  out?: string;
}

export function addExportCommand(program: Command): void {
  const modelOption = new Option('--model <name>', 'a model of the paper').choices(MODELS);
  // The paper writes CG and CG_H, so those spellings pass too.
  const checkChoice = modelOption.parseArg!;
  modelOption.argParser((name) => checkChoice(name.toLowerCase().replace(/^cg_?h$/, 'cg-h'), name));
  const formHelp = 'the rows of cg and cg-h; flow by default';
  const command = program
    .command('export')
    .description('write a model of the paper as MPS, or the circle graph, for another solver')
    .argument('<file>', FILE_HELP)
    .addOption(modelOption)
    .addOption(
      new Option('--format <format>', 'mps for a model, which is the default, or one for the graph').choices([
        'mps',
        'dimacs',
        'graph6',
      ]),
    )
    .option('--relax', 'write the linear relaxation')
    .addOption(new Option('--form <form>', formHelp).choices(['endpoints', 'cliques', 'flow']))
    .option('--names', "name the columns by the paper's symbols")
    .option('--objsense', 'write fcp as a maximization, which GLPK and CBC do not take')
    .addOption(heightOption())
    .addOption(touchingOption())
    .addOption(outOption())
    .action(run);
  addReadingOptions(command);
}

async function run(file: string, flags: ExportFlags): Promise<void> {
  const { format = 'mps', model } = flags;
  const modelFlag = MODEL_FLAGS.find((flag) => flags[flag]);
  if (format !== 'mps' && modelFlag)
    throw invalidInput(`--${modelFlag} is for a model, not for --format ${format}`);
  if (format === 'mps' && !model) {
    throw invalidInput(
      `give --model with one of ${MODELS.join(', ')}, or --format dimacs or graph6 for the graph`,
    );
  }
  if (flags.height && model !== 'cg-h') throw invalidInput('--height is for --model cg-h only');
  if (flags.form && !model?.startsWith('cg')) throw invalidInput('--form is for --model cg and cg-h only');
  checkOutputs([flags.out], [file]);
  checkTextName(flags.out, 'text');
  const table = await loadTable(file, toReadOptions(flags));
  return model ? writeModel(build(table, file, { ...flags, model }), flags) : writeGraph(table, flags);
}

async function writeGraph(table: Table, { format, touching, out }: ExportFlags): Promise<void> {
  const graph = crossingGraph(table.intervals, touching);
  await writeOutput(format === 'dimacs' ? dimacsLines(graph, verticesOf(table)) : [graph6Line(graph)], out);
  report(
    `The circle graph of ${plural(graph.size, 'interval')} has ${plural(graph.neighbors.length / 2, 'edge')}.`,
  );
}

async function writeModel(model: models.NamedModel, { objsense, out }: ExportFlags): Promise<void> {
  await writeOutput(models.mpsChunks(model, { objsense }), out);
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
  { model, relax, form, height, touching, names }: ExportFlags & Required<Pick<ExportFlags, 'model'>>,
): models.NamedModel {
  const { intervals } = table;
  switch (model) {
    case 'cg':
      return models.buildCG(intervals, { touching, names, relax, form });
    case 'cl':
      return models.buildCL(intervals, { touching, names, relax });
    case 'as':
      return models.buildAS(intervals, { touching, names, relax });
    case 'cg-h':
      return models.buildCGH(intervals, {
        touching,
        names,
        relax,
        form,
        height: heightFor(table, file, height),
      });
    case 'isd':
      return models.buildISD(intervals, undefined, { touching, names });
    case 'fcp':
      return models.buildFCP(intervals, { touching, names });
  }
}
