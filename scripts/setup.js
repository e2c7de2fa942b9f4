// Everything that a fresh clone needs. Each step is skipped when its inputs have not changed.
const { buildAddon } = require('./setup/addon');
const { compileCommand } = require('./setup/command');
const { installPackages, compile } = require('./setup/javascript');
const { installRedis } = require('./setup/redis');
const { main } = require('./setup/shell');

main(() => {
  installPackages();
  buildAddon();
  compile('.', 'lib', 'dist');
  compileCommand();
  if (process.argv.includes('--bench')) compile('bench', 'bench', 'dist-bench');
  if (process.argv.includes('--server')) compile('examples/server', 'examples/server', 'dist-server');
  if (process.argv.includes('--redis')) installRedis();
});
