import { packageRoot } from '../core/home';
import { LOADERS } from './backend';

type SetReaped = (pid: number, wanted: boolean) => void;

/** Absent on Windows, which has no zombies, and in WebAssembly, which cannot wait for a process. */
function nativeReaper(): SetReaped | undefined {
  try {
    return (LOADERS.native(packageRoot()) as { setReaped?: SetReaped }).setReaped;
  } catch {
    // If no back end loads at all, the call that needs a solver will say so.
    return undefined;
  }
}

/** Has a child killed and waited for when the calling thread ends. Returns what cancels that. */
export function reapAtThreadExit(pid: number): () => void {
  const setReaped = nativeReaper();
  setReaped?.(pid, true);
  return () => setReaped?.(pid, false);
}
