import { verify } from 'circle-coloring';
import { expect, onTestFinished, test } from 'vitest';
import { createApp, type Settings } from '../../examples/server/app';
import { SLOW, SMALL } from '../runtime/support';
import { solversOf, startNode, until } from '../support/processes';

const SLOW_BODY = { intervals: SLOW, method: 'cl' };

function post(url: string, body: unknown, signal?: AbortSignal): Promise<Response> {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  return fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: text, signal });
}

function serve(settings?: Settings): Promise<string> {
  const app = createApp({ size: 1, deadlineMs: 600_000, ...settings });
  onTestFinished(async () => {
    app.server.closeAllConnections();
    await app.close();
  });
  return app.listen({ host: '127.0.0.1', port: 0 });
}

test('answers each kind of problem', async () => {
  const address = await serve();
  for (const [route, options] of [['color'], ['fractional'], ['stow', { height: 3 }]] as const) {
    const response = await post(`${address}/${route}`, { intervals: SMALL, ...options });
    expect(verify(SMALL, await response.json(), options).problems).toEqual([]);
  }
});

test('refuses bad bodies', async () => {
  const address = await serve({ bodyLimit: 100 });
  const cases: [body: unknown, status: number, message: string][] = [
    ['{"intervals": [', 400, 'JSON'],
    [{ intervals: [['1', 2]] }, 400, 'intervals/0'],
    [{ intervals: [], threads: 64 }, 400, 'additional'],
    [{ intervals: [{ start: 2, end: 1 }] }, 400, 'index 0'],
    [{ intervals: SMALL }, 413, 'too large'],
  ];
  for (const [body, status, message] of cases) {
    const response = await post(`${address}/color`, body);
    expect([response.status, (await response.json()).error.message]).toEqual([
      status,
      expect.stringContaining(message),
    ]);
  }
});

test('answers at its own deadline, whatever the request asks for', async () => {
  const address = await serve({ deadlineMs: 3000 });
  const response = await post(`${address}/color`, { ...SLOW_BODY, timeLimitMs: 1e9 });
  expect(await response.json()).toMatchObject({ status: 'feasible' });
});

test('says 429 when full, and frees the solver when its client leaves', async () => {
  const url = `${await serve({ maxQueue: 0 })}/color`;
  const client = new AbortController();
  const abandoned = post(url, SLOW_BODY, client.signal).catch(() => {});
  await until(() => solversOf().length);
  const refusal = await post(url, { intervals: SMALL });
  expect([refusal.status, refusal.headers.get('retry-after')]).toEqual([429, '1']);
  client.abort();
  await abandoned;
  await until(async () => (await post(url, { intervals: SMALL })).status === 200);
});

test('says 504 for a limit that passes in the queue, and 500 for a solver that dies', async () => {
  const url = `${await serve()}/color`;
  const doomed = post(url, SLOW_BODY);
  await until(() => solversOf().length);
  expect((await post(url, { intervals: SMALL, timeLimitMs: 10 })).status).toBe(504);
  process.kill(solversOf()[0], 'SIGKILL');
  expect((await doomed).status).toBe(500);
  expect((await post(url, { intervals: SMALL })).status).toBe(200);
});

test('the program listens on loopback, and ends cleanly at SIGTERM', async () => {
  const env = { ...process.env, HOST: undefined, PORT: '0' };
  const { child, output, ended } = startNode(['dist-server/main.js'], { env });
  await until(() => output.stdout);
  const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(output.stdout)!;
  expect((await post(`${address}/color`, { intervals: SMALL })).status).toBe(200);
  child.kill('SIGTERM');
  expect((await ended).status).toBe(0);
});
