import { startThread } from "../package-files.js";
import type { Order } from "../program/link.js";
import { createWires, postOrder, relayEvents } from "../program/thread-link.js";
import type { PageEvent } from "../protocol.js";
import { isEndOfInput, type Runner, type RunnerData, run, SessionTerminal } from "./runner.js";
import type { SessionJob } from "./session-thread.js";

// How long a thread has for its `finally` blocks once its session has ended.
const GRACE_MILLISECONDS = 5000;

/** A started run. */
export interface Program {
  deliver(order: Order): void;
  /** Says that the session has ended. Settles, if it is a promise, when the program's place is free. */
  release(): Promise<unknown> | undefined;
}

export type Launch<SessionData> = (
  data: RunnerData<SessionData>,
  push: (event: PageEvent) => void,
  onError: (error: unknown) => void,
  drawsThemes: boolean,
) => Program;

/** Runs a function in the server's own thread. */
export function inThisThread<SessionData>(runner: Runner<SessionData>): Launch<SessionData> {
  return (data, push, onError, drawsThemes) => {
    const program: Program = { deliver() {}, release: () => undefined };
    const terminal = new SessionTerminal(
      {
        send: push,
        listen(listener) {
          program.deliver = (order) => {
            try {
              listener(order);
            } catch (error) {
              // An interrupt handler has failed outside a read, where the runner cannot hear of it.
              terminal.finish("error");
              onError(error);
            }
          };
        },
      },
      drawsThemes,
    );
    queueMicrotask(() => run(runner, terminal, data).catch(onError));
    return program;
  };
}

/** The server's environment, less what would answer or record for a visitor. */
function sessionEnvironment(): NodeJS.ProcessEnv {
  const entries = Object.entries(process.env);
  return Object.fromEntries(entries.filter(([name]) => !/^TEXTIO_(ANSWER|NO_INPUT$|RECORD$)/i.test(name)));
}

/** Runs a module in a thread of its own, where it may block. */
export function inOwnThread<SessionData>(module: string): Launch<SessionData> {
  return (data, push, onError, drawsThemes) => {
    const wires = createWires();
    const job: SessionJob = { role: "session", wire: wires.program, module, data, drawsThemes, argv: process.argv };
    const thread = startThread({ workerData: job, transferList: [wires.program.port], env: sessionEnvironment() });
    const drain = relayEvents(wires.server, push);
    let isReleased = false;
    thread.on("error", (error) => (isReleased && isEndOfInput(error)) || onError(error));
    const exited = new Promise<void>((resolve) => {
      thread.on("exit", (status) => {
        drain();
        push({ type: "end", outcome: status === 0 ? "dispose" : "error" });
        resolve();
      });
    });
    return {
      deliver: (order) => postOrder(wires.server, order),
      release() {
        isReleased = true;
        const timer = setTimeout(() => thread.terminate(), GRACE_MILLISECONDS);
        return exited.then(() => clearTimeout(timer));
      },
    };
  };
}
