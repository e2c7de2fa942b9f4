import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer as createPlainServer } from 'node:net';
import path from 'node:path';
import { createServer } from 'node:tls';
import { colorSync } from 'circle-coloring';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder, until } from '../../support/processes';
import { closedPort, hasRedis, PASSWORD, startRedis, urlOf } from '../../support/redis';
import { command, INSTANCES, linesOf } from './support';

const SOLVED = [{ file: 'a.json', ...colorSync(INSTANCES['a.json']) }];

test.each([':%ff', ':%c3', '%ff:a', ':50%'])('the credentials %s are bad usage', async (credentials) => {
  const url = `redis://${credentials}@127.0.0.1:${await closedPort()}`;
  const { status, stderr } = await command(['worker', '--redis', url]).ended;
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: .*URL-encoded.*\n$/)]);
});

describe.runIf(hasRedis || process.env.CI)('with redis-server', () => {
  test.each(['the job', 'the lease'])(
    'a batch outlives a restart from a snapshot without %s',
    async (lost) => {
      const { url, redis, queue, restart } = await startRedis();
      await redis.save();
      const batch = command(['batch', 'a.json', '--redis', url]);
      await until(() => queue.getWaitingCount());
      // The worker must get there before the sender does.
      batch.child.kill('SIGSTOP');
      if (lost === 'the lease') {
        await redis.del(await redis.keys('*lease*'));
        await redis.save();
      }
      await restart();
      const worker = command(['worker', '--redis', url, '-j', '1']);
      await until(() => worker.output.stderr.includes(lost === 'the lease' ? 'sender was gone' : 'waiting'));
      batch.child.kill('SIGCONT');
      const { status, stdout } = await batch.ended;
      expect([status, linesOf(stdout)]).toEqual([0, SOLVED]);
    },
  );

  test('a frozen Redis is reported after 10 s, and holds up no worker that is told to stop', async () => {
    const { url, queue, server } = await startRedis();
    const worker = command(['worker', '--redis', url, '--queue', 'other']);
    const batch = command(['batch', 'a.json', '--redis', url]);
    await until(async () => worker.output.stderr.includes('waiting') && (await queue.getWaitingCount()));
    server.kill('SIGSTOP');
    worker.child.kill('SIGTERM');
    const { status, stdout } = await batch.ended;
    expect([status, linesOf(stdout)[0].error.message]).toEqual([
      1,
      expect.stringMatching(/no answer in 10 s/),
    ]);
    expect((await worker.ended).status).toBe(0);
  });

  test('a worker stops although Redis never greets its second connection', async () => {
    const { port } = await startRedis();
    let connections = 0;
    const front = createPlainServer((client) => {
      client.on('error', () => {});
      if (++connections === 1) client.pipe(connect(port, '127.0.0.1').on('error', () => {})).pipe(client);
    });
    await once(front.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void front.close());
    const worker = command(['worker', '--redis', urlOf(front.address().port)]);
    await until(() => connections > 1 && worker.output.stderr.includes('waiting'));
    worker.child.kill('SIGTERM');
    expect((await worker.ended).status).toBe(0);
  });

  /** TLS in front of a real Redis, as a hosted one has it. Gives the server name of each connection. */
  async function behindTls() {
    const { port } = await startRedis();
    const [key, cert] = ['key', 'cert'].map((name) => path.join(scratchFolder(), name));
    const request =
      'req -x509 -nodes -newkey rsa:2048 -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
    const names = [];
    const front = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (client) => {
      names.push(client.servername);
      const back = connect(port, '127.0.0.1').on('error', () => {});
      client
        .on('error', () => {})
        .pipe(back)
        .pipe(client);
    });
    await once(front.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void front.close());
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: cert };
    return { names, env, urlAt: (host) => `rediss://:${PASSWORD}@${host}:${front.address().port}` };
  }

  test.each([
    ['localhost', 'localhost'],
    ['127.0.0.1', false],
  ])('rediss://%s sends the server name %s on every connection', async (host, name) => {
    const { names, env, urlAt } = await behindTls();
    command(['worker', '--redis', urlAt(host), '-j', '1'], { env });
    expect(
      linesOf((await command(['batch', 'a.json', '--redis', urlAt(host)], { env }).ended).stdout),
    ).toEqual(SOLVED);
    expect(new Set(names)).toEqual(new Set([name]));
  });

  test('rediss:// refuses a certificate that it cannot trust', async () => {
    const { urlAt } = await behindTls();
    const { status, stderr } = await command(['batch', 'a.json', '--redis', urlAt('localhost')]).ended;
    expect([status, stderr]).toEqual([1, expect.stringContaining('SELF_SIGNED')]);
  });
});
