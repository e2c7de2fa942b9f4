// Runs the assignment MIP on one depot, in a process of its own: HiGHS may run far past its time limit.
import { DEPOTS } from '../harness/depots';
import { assignmentMip } from './assignment';

const [family, seed, limitMs] = process.argv.slice(2);
const depot = DEPOTS[family as keyof typeof DEPOTS](Number(seed));
const began = performance.now();
const assignment = assignmentMip(depot, Number(limitMs));
console.log(JSON.stringify({ ...assignment, ms: performance.now() - began }));
