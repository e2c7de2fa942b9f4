import { forEachCrossing } from '../../core/intervals/crossings';
import { crosses, type Diagram } from '../../core/intervals/diagram';

/** Maximal cliques that between them hold every crossing. A row for each is tighter than one for each crossing. */
export function coveringCliques(diagram: Diagram): number[][] {
  const neighbors = Array.from({ length: diagram.size }, (): number[] => []);
  forEachCrossing(diagram, (a, b) => {
    neighbors[a].push(b);
    neighbors[b].push(a);
  });

  const covered = neighbors.map(() => new Set<number>());
  const cliques: number[][] = [];
  forEachCrossing(diagram, (a, b) => {
    if (covered[a].has(b)) return;
    const clique = [a, b];
    for (const other of neighbors[a]) {
      if (clique.every((member) => crosses(diagram, member, other))) clique.push(other);
    }
    for (const low of clique) for (const high of clique) if (low < high) covered[low].add(high);
    cliques.push(clique);
  });
  return cliques;
}
