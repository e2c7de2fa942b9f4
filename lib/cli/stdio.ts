// Standard output and standard error. The first use of `process.stdout` loads Node's streams and sockets, which
// takes a tenth of a short run. So a short answer to a pipe or a file can go straight to its descriptor.
import { fstatSync, statSync, writeSync } from 'node:fs';

type Channel = 'stdout' | 'stderr';

const DESCRIPTORS = { stdout: 1, stderr: 2 };
/** Any pipe has room for this much, so that no write waits, deaf to Ctrl-C. */
const SHORT_BYTES = 4096;

/** Once this is used up, all output goes through the streams, and so it stays in order. */
let directBytes = 0;
let hasStreams = false;

function streams(): Pick<NodeJS.Process, Channel> {
  directBytes = 0;
  // A failed write of data reaches its own callback. A summary that nobody reads is no failure.
  if (!hasStreams) for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  hasStreams = true;
  return process;
}

function mayBeTerminal(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  return stats.isCharacterDevice() && stats.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev;
}

/** `mayBypass` says that nothing else in the process writes to the streams. */
export function openStdio(mayBypass: boolean): void {
  const isPlain =
    mayBypass && process.platform !== 'win32' && !Object.values(DESCRIPTORS).some(mayBeTerminal);
  if (isPlain) directBytes = SHORT_BYTES;
  else streams();
}

export function isTerminal(channel: Channel): boolean {
  return directBytes === 0 && Boolean(streams()[channel].isTTY);
}

/** Resolves with the error, if there is one. */
export async function write(
  channel: Channel,
  text: string,
): Promise<NodeJS.ErrnoException | null | undefined> {
  let rest: string | Buffer = text;
  if (directBytes > 0 && Buffer.byteLength(text) <= directBytes) {
    rest = Buffer.from(text);
    directBytes -= rest.length;
    try {
      rest = rest.subarray(writeSync(DESCRIPTORS[channel], rest));
    } catch {
      // The stream waits for room, or meets the same error.
    }
    if (rest.length === 0) return undefined;
  }
  return new Promise((done) => streams()[channel].write(rest, done));
}
