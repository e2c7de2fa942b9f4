import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const MAIN = join(__dirname, '../../dist/cli/main.js');
export const FIXTURES = join(__dirname, '../fixtures');
export const ROUTE = '--route=Shanghai,Singapore,Colombo,Rotterdam,Hamburg';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

interface RunOptions {
  input?: string | Buffer;
  env?: NodeJS.ProcessEnv;
  /** A script that the process runs before the command. */
  preload?: string;
}

/** Runs the built command in the folder of fixtures. */
export function run(args: string[], { input = '', env, preload }: RunOptions = {}): Promise<Outcome> {
  const entry = preload
    ? ['-e', `${preload}; process.execArgv = []; require(${JSON.stringify(MAIN)})`, MAIN]
    : [MAIN];
  const child = spawn(process.execPath, [...entry, ...args], {
    cwd: FIXTURES,
    env: { ...process.env, ...env },
  });
  const outcome = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (outcome.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (outcome.stderr += text));
  // A command that refuses its arguments does not read its input.
  child.stdin.on('error', () => {}).end(input);
  return new Promise((resolve) => child.on('close', (status) => resolve({ status, ...outcome })));
}

/** A folder that lasts as long as the test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'circle-coloring-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
