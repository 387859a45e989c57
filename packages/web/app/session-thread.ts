import { ConfigurationError } from "../../core/index.js";
import { SystemProperties, TextIoFactory } from "../../textio/index.js";
import { threadLink, type Wire } from "../program/thread-link.js";
import { type RunnerData, run, SessionTerminal } from "./runner.js";

export interface SessionJob {
  readonly role: "session";
  readonly wire: Wire;
  /** The module's URL. */
  readonly module: string;
  readonly data: RunnerData<unknown>;
  readonly drawsThemes: boolean;
  /** The server's, by which the thread finds the same properties file. */
  readonly argv: string[];
}

/** Runs a module's default export. A script that asks through the factory has run once it is loaded. */
export async function runSession({ wire, module, data, drawsThemes, argv }: SessionJob): Promise<void> {
  process.argv = argv;
  const terminal = new SessionTerminal(threadLink(wire), drawsThemes);
  let usedFactory = false;
  TextIoFactory.registerProvider({
    name: "session",
    getTextTerminal() {
      usedFactory = true;
      return terminal;
    },
  });
  SystemProperties.set("textio.terminal", "session");

  const runner = async (...args: unknown[]): Promise<unknown> => {
    const loaded = (await import(module)).default;
    // TypeScript's CommonJS output has its default export one level down.
    const exported = typeof loaded === "function" ? loaded : loaded?.default;
    if (typeof exported === "function") return exported(...args);
    // The script may still have work under way, and is over when the thread has nothing left to do.
    await new Promise((resolve) => process.once("beforeExit", resolve));
    if (!usedFactory) throw new ConfigurationError(`${module} has no default export that is a function.`);
    return undefined;
  };
  await run(runner, terminal, data);
}
