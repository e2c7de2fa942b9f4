// The two forms of a chain whose rows list the children that are open at a point.
import type { ModelBuilder } from './builder';
import { type Chain, countCliques, type RowForm, subtractCapacity } from './chain';

function writeRow(builder: ModelBuilder, chain: Chain, open: ReadonlySet<number>): void {
  for (const arc of open) builder.add(arc + chain.shift, 1);
  subtractCapacity(builder, chain);
  builder.endRow(-Infinity, chain.capacity.constant);
}

export const endpointRows: RowForm = {
  count(size, { arcs: { child, diagram }, from, to, capacity }) {
    size.rows += 2 * diagram.size;
    size.nonzeros += 2 * diagram.size * capacity.columns.length;
    for (const i of child.subarray(from / 2, to / 2)) size.nonzeros += diagram.end[i] - diagram.start[i] + 1;
  },

  write(builder, chain) {
    const { sweep, child, diagram } = chain.arcs;
    const open = new Set<number>();
    let point = 0;
    for (const event of sweep.subarray(chain.from, chain.to)) {
      const changesAt = event >= 0 ? diagram.start[child[event]] : diagram.end[child[~event]] + 1;
      for (; point < changesAt; point++) writeRow(builder, chain, open);
      if (event >= 0) open.add(event);
      else open.delete(~event);
    }
    for (; point < 2 * diagram.size; point++) writeRow(builder, chain, open);
  },
};

export const cliqueRows: RowForm = {
  count(size, chain) {
    const { cliques, members } = countCliques(chain);
    size.rows += cliques;
    size.nonzeros += members + cliques * chain.capacity.columns.length;
  },

  write(builder, chain) {
    const { sweep } = chain.arcs;
    const open = new Set<number>();
    for (let at = chain.from; at < chain.to; at++) {
      if (sweep[at] >= 0) {
        open.add(sweep[at]);
      } else {
        if (sweep[at - 1] >= 0) writeRow(builder, chain, open);
        open.delete(~sweep[at]);
      }
    }
  },
};
