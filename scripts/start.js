// With arguments, `npm start` is the command. Without, it solves the paper's two headline instances.
if (process.argv.length > 2) {
  // npm runs scripts at the top of the package, but file names are the caller's.
  process.chdir(process.env.INIT_CWD ?? '.');
  require('../dist/cli/main');
} else {
  const { colorSync, verify } = require('circle-coloring');
  const { kostochka, random } = require('circle-coloring/instances');

  for (const [name, intervals, paper] of [
    ["Kostochka's G(15)", kostochka(15), '33 hours'],
    ['A random circle graph', random(700, 1), '25 s on average'],
  ]) {
    const began = performance.now();
    const result = colorSync(intervals);
    const elapsed = Math.round(performance.now() - began);
    const total = result.certificate.weights.reduce((sum, weight) => sum + weight);
    const { boundChecked } = verify(intervals, result);
    console.log(`${name}: ${intervals.length} intervals, ${result.colorCount} colors, ${result.status}`);
    console.log(`  time   ${elapsed} ms (the paper, with CPLEX on other hardware: ${paper})`);
    console.log(
      `  proof  the weights add up to ${total}, and one color holds at most ${result.certificate.maxWeight}, ` +
        `so at least ${result.lowerBound} are needed (${boundChecked ? 'verified' : 'NOT verified'})\n`,
    );
    if (!boundChecked) process.exitCode = 1;
  }
  console.log('Now try your own intervals: npm start -- color FILE');
}
