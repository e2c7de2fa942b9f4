// The tests of queued batches start a real redis-server.
const { hasCommand, run, say } = require('./shell');

function install() {
  if (hasCommand('apt-get')) {
    // `sudo -n` fails rather than ask for a password.
    const [command, ...prefix] = process.getuid() === 0 ? ['env'] : ['sudo', '-n', 'env'];
    const apt = (...args) => run(command, [...prefix, 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args]);
    apt('update');
    apt('install', '--yes', '--no-install-recommends', 'redis-server');
  } else if (hasCommand('brew')) {
    run('brew', ['install', 'redis']);
  } else {
    throw new Error('there is neither apt-get nor brew');
  }
}

function installRedis() {
  if (hasCommand('redis-server')) return;
  say('installing redis-server for the tests');
  try {
    install();
  } catch (error) {
    const problem = `cannot install redis-server (${error.message})`;
    if (process.env.CI) throw new Error(problem, { cause: error });
    say(`${problem}, so the tests that need it will be skipped`);
  }
}

module.exports = { installRedis };
