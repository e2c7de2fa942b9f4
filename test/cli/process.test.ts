import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { verify } from 'circle-coloring';
import { random } from 'circle-coloring/instances';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { MAIN, run, scratchFolder } from './support';

test('--help and --version', async () => {
  const stdout = `${version}\nback end: native, on ${process.platform}-${process.arch}\n`;
  expect(await run(['--version'])).toEqual({ status: 0, stdout, stderr: '' });
  expect(await run(['stow', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--height'),
  });
});

test.each([
  ['paint depot.csv', /unknown command/],
  ['color', /missing required argument/],
  ['color missing.csv', /cannot read missing.csv: no such file/],
  ['color .', /it is a folder/],
  ['color depot.csv --time-limit soon', /--time-limit.*soon/],
  ['color depot.csv --svg missing/out.svg', /cannot write missing\/out.svg/],
  ['stow depot.csv', /give --height/],
  ['stow depot.csv --height 1.5', /--height.*1\.5/],
  ['generate random 1000001', /limit/],
  ['export depot.csv --model cg --height 2', /--height is for/],
])('%s is bad usage', async (command, message) => {
  expect(await run(command.split(' '))).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('standard input has the size limit of a file', async () => {
  const { status, stderr } = await run(['color', '-'], { input: Buffer.alloc(2 ** 28 + 1) });
  expect([status, stderr]).toEqual([2, 'error: standard input: larger than 256 MiB\n']);
});

describe('output files', () => {
  test('never replace the input, under any name', async () => {
    const folder = scratchFolder();
    const [input, link] = [join(folder, 'in.csv'), join(folder, 'link.csv')];
    writeFileSync(input, '1 3');
    linkSync(input, link);
    for (const flags of [
      ['--out', input],
      ['--svg', link],
    ]) {
      expect((await run(['color', input, ...flags])).stderr).toContain('would overwrite the input');
    }
    expect(readFileSync(input, 'utf8')).toBe('1 3');
  });

  test('are replaced by an answer, and left alone by a failure', async () => {
    const folder = scratchFolder();
    const out = join(folder, 'out.csv');
    writeFileSync(out, 'old');
    await run(['color', '-', '--out', out], { input: '1 1' });
    expect(readFileSync(out, 'utf8')).toBe('old');
    await run(['color', '-', '--out', out], { input: '1 2' });
    expect(readFileSync(out, 'utf8')).toBe('u,v,color\n1,2,0\n');
    expect(readdirSync(folder)).toEqual(['out.csv']);
  });
});

test('a reader that leaves early is no failure', async () => {
  const child = spawn(process.execPath, [MAIN, 'generate', 'random', '200000']);
  child.stdout.once('data', () => child.stdout.destroy());
  const [[status], stderr] = await Promise.all([once(child, 'close'), child.stderr.toArray()]);
  expect([status, stderr]).toEqual([0, []]);
});

test('control characters pass through a pipe, but reach no terminal', async () => {
  const input = 'id,start,end\n\x1b[2J\x9b,1,2';
  expect((await run(['color', '-'], { input })).stdout).toContain('\x1b[2J\x9b,');
  const onTerminal = await run(['color', '-'], { input, preload: 'process.stdout.isTTY = true' });
  expect(onTerminal.stdout).toContain('\\u001b[2J\\u009b,');
  expect((await run(['color', '-', '--end-column=id'], { input })).stderr).toContain('"\\u001b[2J\\u009b"');
});

test.skipIf(process.platform === 'win32')(
  'Ctrl-C, even if echoed, prints the best answer and exits 130',
  async () => {
    const intervals = random(60_000, 1);
    // On a terminal, the progress line tells when there is an answer.
    const preload = `
    process.stderr.isTTY = true;
    const write = process.stderr.write.bind(process.stderr);
    let sent = false;
    process.stderr.write = (text) => {
      if (!sent && /best \\d+, at least \\d+/.test(text)) {
        sent = process.kill(process.pid, 'SIGINT');
        process.once('SIGINT', () => process.kill(process.pid, 'SIGINT'));
      }
      return write(text);
    }`;
    const input = JSON.stringify(intervals);
    const { status, stdout, stderr } = await run(['color', '-', '--json'], {
      input,
      preload,
      env: { TERM: 'xterm' },
    });
    expect(status).toBe(130);
    expect(stderr).toContain('Interrupted');
    expect(verify(intervals, JSON.parse(stdout)).problems).toEqual([]);
  },
);
