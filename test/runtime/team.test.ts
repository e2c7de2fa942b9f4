import { MessageChannel } from 'node:worker_threads';
import { color, verify } from 'circle-coloring';
import { ageev } from 'circle-coloring/instances';
import { expect, test } from 'vitest';
import { Teammate } from '../../dist/runtime/child/teammate.js';

test('the first thread keeps its findings while alone, and then passes on the latest of each shape', () => {
  const teamSize = Int32Array.of(1);
  const { port1, port2 } = new MessageChannel();
  const posted = [];
  const first = new Teammate({ index: 0, teamSize }, port2, (finding) => posted.push(finding));
  const findings = [{ answer: [0, 1], value: 2 }, { searchBound: 1 }, { answer: [0, 0], value: 1 }];
  for (const finding of findings) first.send(finding);
  expect([first.size, first.receive(), posted]).toEqual([1, undefined, []]);

  teamSize[0] = 2;
  port1.postMessage({ searchBound: 2 });
  expect([first.size, first.receive(), posted]).toEqual([2, { searchBound: 2 }, [findings[2], findings[1]]]);
  port1.close();
});

test('a job that threads join late ends with one checkable proof', async () => {
  const result = await color(ageev(), { threads: 2, refutation: true });
  expect(result).toMatchObject({ colorCount: 5, status: 'optimal' });
  expect(verify(ageev(), result)).toMatchObject({ valid: true, boundChecked: true });
});
