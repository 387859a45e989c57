export const INTERRUPTED_STATUS = 130;

/** Ends the process as Ctrl+C does, after the program's own SIGINT listeners. */
export function interruptProcess(): never {
  process.emit("SIGINT", "SIGINT");
  process.exit(INTERRUPTED_STATUS);
}
