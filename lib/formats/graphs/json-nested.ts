// A JSON object whose records all lie deeper down, which the table reader would take for a single row.
import type { JsonNode } from '../grid/json-tree';
import { quoteAll, type Reading } from '../reading';
import { fieldsOf, isList } from './json-graph';

const SCENARIO =
  'this is a depot scenario, with arrivals under "in" and departures under "out". It does not say which ' +
  'arrival leaves as which departure: write one row for each stay, with both times';

export function refuseNestedRecords(root: JsonNode, reading: Reading): void {
  const fields = fieldsOf(root);
  const hasSection = (name: string): boolean =>
    fields.some(
      ({ key, node }) => key.toLowerCase() === name && (fieldsOf(node).length > 0 || holdsRecords(node)),
    );
  if (hasSection('in') && hasSection('out')) throw reading.error(SCENARIO);

  const lists = fields.filter(({ node }) => isList(node) && node.values.length > 0);
  const hasTable = lists.length > 1 || lists.some(({ node }) => holdsRecords(node));
  const nested = hasTable ? [] : fields.flatMap(({ key, node }) => pathsToRecords(node, key));
  if (nested.length === 0) return;
  throw reading.error(
    `the records lie in nested lists, ${quoteAll(nested)}: keep one list, of records with a start and an end`,
  );
}

function holdsRecords(node: JsonNode): boolean {
  return isList(node) && node.values.some((value) => typeof value !== 'string');
}

/** The parser bounds the depth. */
function pathsToRecords(node: JsonNode, path: string): string[] {
  return holdsRecords(node)
    ? [path]
    : fieldsOf(node).flatMap((field) => pathsToRecords(field.node, `${path}.${field.key}`));
}
