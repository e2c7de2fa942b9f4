// CG and CG_H write their chains in any of three forms with the same solutions.
import type { ModelBuilder, Size } from './builder';
import type { Chain, RowForm } from './chain';
import { cliqueRows, endpointRows } from './clique-rows';
import { flowRows } from './flow-rows';

/**
 * - `'endpoints'`: a row for every endpoint, as the paper prints it.
 * - `'cliques'`: only the rows of maximal cliques, where a start is followed by an end.
 * - `'flow'`: the differences of consecutive clique rows, with a slack column for each.
 */
export type Form = 'endpoints' | 'cliques' | 'flow';

const FORMS: Record<Form, RowForm> = { endpoints: endpointRows, cliques: cliqueRows, flow: flowRows };

export function countChain(size: Size, chain: Chain, form: Form): void {
  if (chain.from < chain.to) FORMS[form].count(size, chain);
}

export function writeChain(builder: ModelBuilder, chain: Chain, form: Form): void {
  if (chain.from < chain.to) FORMS[form].write(builder, chain);
}
