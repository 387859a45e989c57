import { messagesOf, requireWhole, sizeKind, type TerminalProperties } from "../../core/index.js";
import { Histories, INTERRUPTED_STATUS, interruptProcess, openOutput } from "../../terminals/index.js";
import { findSystemProperty, SystemProperties } from "../../textio/index.js";
import type { StopReason } from "../program/link.js";
import { PageTerminal } from "../program/page-terminal.js";
import type { Page, WindowFrame } from "../protocol.js";
import { iconOf } from "./icon.js";
import { interruptJob } from "./interrupt-job.js";
import { type ServerHandle, startServer } from "./server-handle.js";

export interface WebTerminalOptions {
  /** The default is the system property `textio.web.port`, and else a free port. */
  readonly port?: number | undefined;
}

export interface WindowTerminalOptions extends WebTerminalOptions {
  /** The command of Chrome, Chromium or Edge. The default is the system property `textio.window.browser`. */
  readonly browser?: string | undefined;
}

/** The terminals whose servers still run. */
const open = new Map<OneRunTerminal, ServerHandle>();

function choosePort(port: number | undefined): number {
  if (port !== undefined) return requireWhole("The port", port, 0, 65_535);
  const { name, value } = findSystemProperty("textio.web.port") ?? { name: "", value: "0" };
  return requireWhole(name, /^\d+$/.test(value.trim()) ? Number(value) : (value as never), 0, 65_535);
}

function start(options: WindowTerminalOptions, isWindow: boolean): ServerHandle {
  const port = choosePort(options.port);
  // A terminal that was just disposed may still hold the port.
  for (const [terminal, server] of open) if (port !== 0 && terminal.ended) server.waitUntilClosed();
  const browser = options.browser ?? SystemProperties.get("textio.window.browser");
  return startServer(port, isWindow ? { browser } : undefined);
}

/** Serves the one run of this process, from a thread that goes on while the program blocks. */
abstract class OneRunTerminal extends PageTerminal {
  readonly #server: ServerHandle;

  /** @internal */
  constructor(server: ServerHandle) {
    super(server.link);
    this.#server = server;
    this.histories = new Histories();
    const atExit = (status: number): void => {
      this.finish(status === 0 ? "dispose" : status === INTERRUPTED_STATUS ? "abort" : "error", undefined, true);
      server.waitUntilClosed();
    };
    open.set(this, server);
    process.on("exit", atExit);
    server.onClosed(() => {
      open.delete(this);
      process.off("exit", atExit);
    });
  }

  /** The page's address. Whoever has it can answer, so treat it as a secret. */
  getUrl(): string {
    return this.#server.url;
  }

  /** @internal */
  protected override describePage(): Page {
    return { ...super.describePage(), restarts: false };
  }

  /** @internal */
  override stopped(reason: StopReason): void {
    super.stopped(reason);
    this.#server.confirmStop();
    // The window is gone, so the read cannot go on whatever the handler wants.
    if (reason === "closed") this.handlers.notifyInterrupt();
    // At a question, Ctrl+C is a key that only this process reads.
    if (!this.isAsking) interruptJob(false);
    interruptProcess();
  }
}

/**
 * Serves this program to one browser, on loopback, and prints the address on stderr. It is what
 * `TEXTIO_TERMINAL=web` chooses.
 *
 * @example
 * const textIO = new TextIO(new WebTextTerminal({ port: 8080 }));
 */
export class WebTextTerminal extends OneRunTerminal {
  static override propertiesPrefixes: readonly string[] = ["web"];

  constructor(options: WebTerminalOptions = {}) {
    super(start(options, false));
    openOutput(2).write(`${messagesOf(this.getProperties()).text("web.address", { url: this.getUrl() })}\n`);
  }
}

function frameOf(properties: TerminalProperties): WindowFrame {
  return {
    width: properties.parse("pane.width", sizeKind) ?? 640,
    height: properties.parse("pane.height", sizeKind) ?? 480,
    icon: iconOf(properties),
  };
}

/**
 * Shows this program in a desktop window, which opens at the first output. It is what `TEXTIO_TERMINAL=window`
 * chooses. Closing the window interrupts the program, and the program's end closes the window.
 */
export class WindowTextTerminal extends OneRunTerminal {
  static override propertiesPrefixes: readonly string[] = ["web", "swing", "window"];

  constructor(options: WindowTerminalOptions = {}) {
    super(start(options, true));
  }

  /** @internal */
  protected override describePage(): Page {
    return { ...super.describePage(), window: this.getProperties().derive(frameOf) };
  }
}
