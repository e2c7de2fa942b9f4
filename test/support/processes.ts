import { type ChildProcess, execFileSync, spawn, type SpawnOptions } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';

export const ROOT = path.resolve(__dirname, '../..');

export interface Running {
  child: ChildProcess;
  output: { stdout: string; stderr: string };
  ended: Promise<{ status: number | null; stdout: string; stderr: string }>;
}

/** Starts Node in the checkout. The process is killed when the test ends. */
export function startNode(args: string[], options: SpawnOptions = {}): Running {
  const child = spawn(process.execPath, args, { cwd: ROOT, ...options });
  const output = { stdout: '', stderr: '' };
  child.stdout!.on('data', (chunk) => (output.stdout += chunk));
  child.stderr!.on('data', (chunk) => (output.stderr += chunk));
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended: Running['ended'] = new Promise((resolve) =>
    child.on('close', (status) => resolve({ status, ...output })),
  );
  return { child, output, ended };
}

function liveProcesses(): { pid: number; parent: number; command: string }[] {
  return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => state && !state.startsWith('Z'))
    .map(([pid, parent, , ...command]) => ({ pid: +pid, parent: +parent, command: command.join(' ') }));
}

export function solversOf(parentPid: number = process.pid): number[] {
  return liveProcesses()
    .filter(({ parent, command }) => parent === parentPid && command.includes('runtime/child'))
    .map(({ pid }) => pid);
}

export function isAlive(pid: number): boolean {
  return liveProcesses().some((live) => live.pid === pid);
}

/** Waits for a condition, with patience enough for a loaded machine. */
export function until<T>(condition: () => T): Promise<unknown> {
  return vi.waitUntil(condition, { timeout: 60_000, interval: 50 });
}

export function scratchFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'circle-coloring-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
