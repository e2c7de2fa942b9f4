import { kostochka } from 'circle-coloring/instances';
import { buildCG } from 'circle-coloring/models';
import { duration, median, rounded, table, whole } from '../harness/report';

const RUNS = 21;

function timed(work: () => unknown): number {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/** Building CG for G(15), against allocating and filling buffers of the same sizes. The two take turns. */
export async function run(): Promise<string> {
  const intervals = kostochka(15);
  const model = buildCG(intervals);
  const buffers = Object.values(model).filter(ArrayBuffer.isView) as Float64Array[];
  const fill = (): unknown =>
    buffers.map((like) => new (like.constructor as Float64ArrayConstructor)(like.length).fill(1));
  const times = Array.from({ length: RUNS }, () => [timed(() => buildCG(intervals)), timed(fill)]);
  const [building, filling] = [0, 1].map((i) => median(times.map((pair) => pair[i])));
  return table(
    ['Model', 'Columns', 'Nonzeros', 'Building', 'Filling its buffers', 'Ratio'],
    [
      [
        'CG for G(15), flow form',
        whole(model.costs.length),
        whole(model.values.length),
        duration(building),
        duration(filling),
        rounded(building / filling),
      ],
    ],
  );
}
