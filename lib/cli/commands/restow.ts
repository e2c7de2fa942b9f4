// PLACEHOLDER
import type { Command } from 'commander';

export function addRestowCommand(program: Command): void {
  void program;
}
