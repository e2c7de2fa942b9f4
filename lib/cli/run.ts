import { exitStatusAfter } from './exit';
import { createProgram } from './program';
import { openStdio } from './stdio';

/** Runs the command on the words after its name, and sets the exit status. */
export async function run(words: string[], ownsProcess: boolean = false): Promise<void> {
  openStdio(ownsProcess);
  try {
    await createProgram(words[0]).parseAsync(words, { from: 'user' });
  } catch (error) {
    process.exitCode = exitStatusAfter(error);
  }
}
