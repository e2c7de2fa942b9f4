/** Milliseconds since the process began, on a steady clock. `performance` would load a dozen of Node's modules. */
export function now(): number {
  return 1000 * process.uptime();
}
