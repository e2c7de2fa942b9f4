// Merges reports on their way to the parent, so that a quick job costs one message, and a parent that
// reads slowly gets only the latest result.
import type { Report } from '../protocol';

const HOLD_MS = 5;

export class Outbox {
  private held?: Report;
  private timer?: NodeJS.Timeout;
  private unwritten = 0;

  sendSoon(report: Report): void {
    this.merge(report);
    this.timer ??= setInterval(() => this.unwritten === 0 && this.sendNow({}), HOLD_MS);
  }

  sendNow(report: Report, onWritten?: () => void): void {
    this.merge(report);
    this.unwritten++;
    const { result } = this.held!;
    for (const piece of result?.slice(0, -1) ?? [])
      process.send!({ ahead: [piece] } satisfies Report, () => {});
    process.send!({ ...this.held, result: result?.slice(-1) }, () => {
      this.unwritten--;
      onWritten?.();
    });
    clearInterval(this.timer);
    this.held = this.timer = undefined;
  }

  private merge(report: Report): void {
    const progress = (this.held?.progress ?? []).concat(report.progress ?? []);
    this.held = { ...this.held, ...report, progress };
  }
}
