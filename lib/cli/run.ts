import { exitStatusAfter } from './exit';
import { createProgram } from './program';

/** Runs the command on the words after its name, and sets the exit status. */
export async function run(words: string[]): Promise<void> {
  // A failed write of data reaches its own callback. A summary that nobody reads is no failure.
  process.stdout.on('error', () => {});
  process.stderr.on('error', () => {});
  try {
    await createProgram(words[0]).parseAsync(words, { from: 'user' });
  } catch (error) {
    process.exitCode = exitStatusAfter(error);
  }
}
