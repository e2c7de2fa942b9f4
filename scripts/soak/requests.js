// The mix of requests in a soak, and what may come back for each.
const assert = require('node:assert/strict');
const { verify } = require('circle-coloring');
const { random } = require('circle-coloring/instances');

const SLOW = random(700, 1);
const BAD_BODIES = ['{"intervals": [[1, 2', '{"intervals": [[1, 1]]}', '{"intervals": [["a", 2]]}', '[]'];
const HUGE_BODY = JSON.stringify({ intervals: Array(200_000).fill([1, 2]) });

function requestNumber(i) {
  const intervals = random(5 + (i % 36), i);
  if (i % 500 === 1) return { route: 'color', text: HUGE_BODY, refusal: 413 };
  if (i % 200 === 2) return { route: 'color', body: { intervals: SLOW, method: 'cg', timeLimitMs: 200 } };
  if (i % 200 === 103) return { route: 'color', body: { intervals: SLOW, method: 'cg' }, abortMs: 100 };
  if (i % 20 === 4) return { route: 'color', body: { intervals }, abortMs: i % 7 };
  if (i % 10 === 5) return { route: 'color', text: BAD_BODIES[Math.floor(i / 10) % 4], refusal: 400 };
  if (i % 10 === 6) return { route: 'stow', body: { intervals, height: 3, timeLimitMs: 2000 } };
  if (i % 10 === 7) return { route: 'fractional', body: { intervals, timeLimitMs: 2000 } };
  return { route: 'color', body: { intervals } };
}

/** Sends request `i`, checks what comes back, and returns a word for it. */
async function exchange(address, i) {
  const { route, body, text = JSON.stringify(body), refusal, abortMs } = requestNumber(i);
  let status, reply;
  try {
    const response = await fetch(`${address}/${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: text,
      signal: AbortSignal.timeout(abortMs ?? 30_000),
    });
    [status, reply] = [response.status, await response.json()];
  } catch (error) {
    if (abortMs !== undefined && error.name === 'TimeoutError') return 'aborted';
    // The server hangs up on a body over its limit, which may be before the client has read why.
    if (refusal === 413 && ['EPIPE', 'ECONNRESET'].includes(error.cause?.code)) return 'cut off';
    throw new Error(`request ${i} got no answer`, { cause: error });
  }
  assert((refusal ? [refusal] : [200, 429, 500, 504]).includes(status), `request ${i} got status ${status}`);
  if (status === 500) assert.match(reply.error.message, /died \(SIGKILL\)|out of memory/);
  const result = status === 200 ? reply : reply.best;
  if (result) assert.deepEqual(verify(body.intervals, result, { height: body.height }).problems, []);
  return `status ${status}`;
}

module.exports = { exchange };
