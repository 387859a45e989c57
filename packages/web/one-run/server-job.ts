import { writeSync } from "node:fs";
import type { Wire } from "../program/thread-link.js";
import type { WindowOptions } from "./app-window.js";

export interface ServerJob {
  readonly role: "server";
  readonly wire: Wire;
  readonly port: number;
  /** Becomes 1 when the server has closed. */
  readonly closed: Int32Array;
  /** Becomes 1 when the program has heard that it must stop. */
  readonly stopping: Int32Array;
  /** Is 1 while the program listens for SIGINT. */
  readonly hearsSigint: Int32Array;
  readonly window?: WindowOptions | undefined;
}

/** The first message to the program. */
export type Started = { readonly url: string } | { readonly problem: string };

/** Writes straight to the descriptor, because a thread's stderr goes through the program's, which may be blocked. */
export function report(line: string): void {
  writeSync(2, `${line}\n`);
}
