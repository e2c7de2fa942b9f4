// Keeps each outcome on disk as it comes, so that an interrupted run goes on where it stopped.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import type { Spec } from '../harness/instances';
import { measure, type Outcome, type Trial } from '../harness/measure';
import { save } from '../harness/report';

export class Journal {
  private readonly known = new Map<string, Outcome>();

  constructor(
    private readonly file: string,
    fresh: boolean,
    private readonly onProgress: (count: number) => void,
  ) {
    // Whatever follows the last line end was cut off in the middle.
    const lines = !fresh && existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
    for (const line of lines) this.known.set(...(JSON.parse(line) as [string, Outcome]));
    save(file, lines.map((line) => `${line}\n`).join(''));
  }

  /** Measures only what is not yet known. */
  async measure(trial: Trial): Promise<Outcome[]> {
    const keyOf = (spec: Spec): string => JSON.stringify([trial.solver, trial.limitMs, spec]);
    const specs = trial.specs.filter((spec) => !this.known.has(keyOf(spec)));
    this.onProgress(trial.specs.length - specs.length);
    await measure({ ...trial, specs }, (outcome, spec) => {
      this.known.set(keyOf(spec), outcome);
      appendFileSync(this.file, `${JSON.stringify([keyOf(spec), outcome])}\n`);
      this.onProgress(1);
    });
    return trial.specs.map((spec) => this.known.get(keyOf(spec))!);
  }

  skip(count: number): void {
    this.onProgress(count);
  }
}
