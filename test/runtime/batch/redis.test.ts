import { colorSync, stowSync } from 'circle-coloring';
import { describe, expect, onTestFinished, test } from 'vitest';
import { type Running, scratchFolder, until } from '../../support/processes';
import { closedPort, hasRedis, listen, PASSWORD, startRedis, urlOf } from '../../support/redis';
import { command, INSTANCES, linesOf } from './support';

const SLOW_JOB = ['slow.json', '--method', 'cl'];

/** In an empty folder, so that it cannot read the sender's files. */
function startWorker(url: string): Running {
  return command(['worker', '--redis', url, '-j', '1'], { cwd: scratchFolder() });
}

const hasStarted = (worker: Running) => until(() => worker.output.stderr.includes('started'));

describe('without a Redis', () => {
  test.each([['batch', 'a.json'], ['worker']])(
    '%s says so, and keeps the password to itself',
    async (...args) => {
      const port = await closedPort();
      expect(await command([...args, '--redis', urlOf(port)]).ended).toEqual({
        status: 1,
        stdout: '',
        stderr: `error: cannot reach Redis at 127.0.0.1:${port}: ECONNREFUSED\n`,
      });
    },
  );

  test('a server that says nothing is given up on', async () => {
    const { server, port } = await listen();
    onTestFinished(() => void server.close());
    const { status, stderr } = await command(['batch', 'a.json', '--redis', urlOf(port)]).ended;
    expect([status, stderr]).toEqual([1, expect.stringContaining('no answer')]);
  });

  test('a malformed URL is not repeated', async () => {
    const url = `redis://:${PASSWORD}/x@127.0.0.1:${await closedPort()}`;
    const { status, stderr } = await command(['worker', '--redis', url]).ended;
    expect(status).toBe(2);
    expect(stderr).not.toContain(PASSWORD);
  });
});

describe.runIf(hasRedis || process.env.CI)('with redis-server', () => {
  test('workers give the same lines as a local batch, and leave no job behind', async () => {
    const { url, queue } = await startRedis();
    const workers = [startWorker(url), startWorker(url)];
    const [colored, stowed] = await Promise.all([
      command(['batch', 'a.json', 'b.json', 'bad.csv', '--redis', url]).ended,
      command(['batch', 'a.json', '--height', '2', '--redis', url]).ended,
    ]);
    expect(linesOf(colored.stdout)).toEqual([
      { file: 'a.json', ...colorSync(INSTANCES['a.json']) },
      { file: 'b.json', ...colorSync(INSTANCES['b.json']) },
      {
        file: 'bad.csv',
        error: { code: 'INVALID_INPUT', message: expect.any(String), line: 3, column: 'end' },
      },
    ]);
    expect(linesOf(stowed.stdout)).toEqual([
      { file: 'a.json', ...stowSync(INSTANCES['a.json'], { height: 2 }) },
    ]);
    expect([colored.status, stowed.status]).toEqual([2, 0]);
    expect(await queue.getJobs()).toEqual([]);
    expect(colored.stderr + workers[0].output.stderr).not.toContain(PASSWORD);
  });

  test.each([
    ['SIGKILL', null],
    ['SIGTERM', 0],
  ] as const)(
    'after %s, another worker does the job, and it is reported once',
    async (signal, workerStatus) => {
      const { url } = await startRedis();
      const first = startWorker(url);
      const batch = command(['batch', ...SLOW_JOB, '--time-limit', '2', '--redis', url]);
      await hasStarted(first);
      first.child.kill(signal);
      expect((await first.ended).status).toBe(workerStatus);
      const second = startWorker(url);
      const { status, stdout } = await batch.ended;
      expect([status, linesOf(stdout)]).toMatchObject([0, [{ file: 'slow.json', status: 'feasible' }]]);
      await hasStarted(second);
    },
  );

  test('Ctrl-C in the sender withdraws its waiting and running jobs', async () => {
    const { url, queue } = await startRedis();
    const worker = startWorker(url);
    const batch = command(['batch', 'slow.json', ...SLOW_JOB, '--redis', url]);
    await hasStarted(worker);
    batch.child.kill('SIGINT');
    expect(await batch.ended).toMatchObject({ status: 130, stdout: '' });
    await until(() => worker.output.stderr.includes('sender was gone'));
    expect(await queue.getJobCountByTypes('waiting', 'active')).toBe(0);
  });

  test('a worker refuses a job of another version', async () => {
    const { url, queue } = await startRedis();
    await queue.add('color', { version: 2 }, { jobId: 'future' });
    startWorker(url);
    await until(() => queue.getCompletedCount());
    expect((await queue.getJob('future'))!.returnvalue.error.message).toContain('format version 2');
  });

  test.each(['disappeared', 'connection was lost'])(
    'the sender does not wait for ever: %s',
    async (reason) => {
      const { url, queue, redis, server } = await startRedis();
      const batch = command(['batch', 'a.json', '--redis', url]);
      await until(() => queue.getWaitingCount());
      if (reason === 'disappeared') await redis.flushdb();
      else server.kill('SIGKILL');
      const { status, stdout } = await batch.ended;
      expect(linesOf(stdout)).toMatchObject([{ error: { message: expect.stringContaining(reason) } }]);
      expect(status).toBe(1);
    },
  );

  test('the password may come from the environment, and a wrong one is not printed', async () => {
    const url = (await startRedis()).url.replace(`:${PASSWORD}@`, '');
    const withPassword = (password: string) =>
      command(['worker', '--redis', url], {
        env: { ...process.env, CIRCLE_COLORING_REDIS_PASSWORD: password },
      });
    const { status, stderr } = await withPassword('mistaken').ended;
    expect([status, stderr]).toEqual([1, expect.stringContaining('WRONGPASS')]);
    expect(stderr).not.toContain('mistaken');
    const worker = withPassword(PASSWORD);
    await until(() => worker.output.stderr.includes('waiting for jobs'));
  });
});
