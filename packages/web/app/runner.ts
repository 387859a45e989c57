import { TextIO } from "../../textio/index.js";
import type { Link } from "../program/link.js";
import { PageTerminal } from "../program/page-terminal.js";
import { wordingOf } from "../program/styles.js";
import type { Wording } from "../protocol.js";

/** What a run knows of its page. */
export interface RunnerData<SessionData = Record<string, unknown>> {
  /** What the page passed to `execute`. It comes from the browser, so check it like any input. */
  readonly initData: unknown;
  /** What `withSessionDataProvider` gave, or an empty object of this run's own. */
  readonly sessionData: SessionData;
}

/** One person's run. Unless it calls `dispose` itself, what it returns is the page's result. */
export type Runner<SessionData = Record<string, unknown>> = (textIO: TextIO, data: RunnerData<SessionData>) => unknown;

export class SessionTerminal extends PageTerminal {
  static override propertiesPrefixes: readonly string[] = ["web"];

  readonly servesOneOfMany: boolean;

  constructor(link: Link, drawsThemes = true) {
    super(link);
    this.joined(drawsThemes);
    this.servesOneOfMany = link.take === undefined;
  }
}

/** The wording that a run starts with. */
export function defaultWording(): Wording {
  return wordingOf(new SessionTerminal({ send() {}, listen() {} }).getProperties());
}

/** The end of a session fails its read, which is no fault of the runner's. */
export function isEndOfInput(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === "ERR_TEXTIO_END_OF_INPUT";
}

/** Runs to the end, which it reports to the page. Rejects if the runner fails. */
export async function run<SessionData>(
  runner: Runner<SessionData>,
  terminal: SessionTerminal,
  data: RunnerData<SessionData>,
): Promise<void> {
  try {
    terminal.finish("dispose", await runner(new TextIO(terminal), data), true);
  } catch (error) {
    if (terminal.ended && isEndOfInput(error)) return;
    terminal.finish("error", undefined, true);
    throw error;
  }
}
