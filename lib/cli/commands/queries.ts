// PLACEHOLDER
import type { Command } from 'commander';

export function addQueryCommands(program: Command): void {
  void program;
}
