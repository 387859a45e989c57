import { DEFAULT_PATHS, type EndEvent, type Input, type Logged } from "../protocol.js";
import { Connection } from "./connection.js";
import { randomId } from "./dom.js";
import { RememberedRun } from "./remembered-run.js";
import { Screen } from "./screen.js";
import { defaultSettings, type Settings } from "./settings.js";

const LEVELS = ["Off", "Error", "Warn", "Info", "Debug", "Trace"] as const;
type Level = (typeof LEVELS)[number];
// A window whose program has been killed has nothing left to wait for.
const ATTEMPTS_OF_A_WINDOW = 3;

/** The API of Text-IO's textterm.js, which docs/web.md describes. */
export interface TextTerm extends Record<`setLogLevel${Level}`, () => void> {
  textTerminalInitPath: string;
  textTerminalDataPath: string;
  textTerminalInputPath: string;
  uuid: string;
  settings: Settings;
  specialKeyPressHandler: ((event: KeyboardEvent) => void) | null;
  execute(initData?: unknown): void;
  restart(): void;
  sendUserInterrupt(): void;
  displayMessage(message: string, specialPromptStyleClass?: string): void;
  displayError(message: string): void;
  resetTextTerm(): void;
  terminate(): void;
  onDataReceived(data: { readonly events: readonly Logged[] }): void;
  onDispose(resultData: unknown): void;
  onAbort(): void;
  onSessionExpired(): void;
  onServerError(): void;
}

let created = 0;

export function createTextTerm(root: HTMLElement): TextTerm {
  if (!(root instanceof HTMLElement))
    throw new TypeError("createTextTerm needs the element that is to hold the terminal.");
  const remembered = new RememberedRun(root.id || String(created++));
  const listening = new AbortController();
  const { signal } = listening;
  let connection: Connection | undefined;
  let initText = "";
  let logLevel: Level = "Info";

  function log(level: Level, message: string): void {
    if (LEVELS.indexOf(level) > LEVELS.indexOf(logLevel)) return;
    console[level === "Error" ? "error" : level === "Warn" ? "warn" : "log"](`textterm: ${message}`);
  }

  const host = {
    settings: () => term.settings,
    specialHandler: () => term.specialKeyPressHandler,
    isRunning: () => connection?.isOpen === true,
    send: (input: Input) => connection?.send(input),
    restart: () => term.restart(),
  };

  function stop(): void {
    connection?.close();
    remembered.uuid = undefined;
  }

  function finish({ outcome, result }: EndEvent): void {
    stop();
    screen.end(
      outcome === "dispose" ? "web.finished" : outcome === "abort" ? "web.aborted" : "web.failed",
      outcome === "error",
    );
    if (screen.words.page?.window) close();
    if (outcome === "dispose") term.onDispose(result ?? null);
    else if (outcome === "abort") term.onAbort();
    else term.onServerError();
  }

  function refused(status: number, reason: string, input: Input | undefined): void {
    log("Warn", `The server refused a request with ${status}. ${reason}`);
    if (status === 413 && input) {
      screen.reopen(input, screen.words.text("web.tooLong"));
      return;
    }
    stop();
    const hasExpired = status === 403 && screen.words.page !== undefined;
    screen.end(
      hasExpired ? "web.expired" : "web.failed",
      true,
      hasExpired || status === 500 ? undefined : reason || undefined,
    );
    if (status === 403) term.onSessionExpired();
    else term.onServerError();
  }

  function start(): void {
    const resume = connection === undefined && remembered.uuid === term.uuid;
    connection?.close();
    remembered.uuid = term.uuid;
    screen.begin();
    connection = new Connection({
      address: () => ({
        init: term.textTerminalInitPath,
        data: term.textTerminalDataPath,
        input: term.textTerminalInputPath,
        uuid: term.uuid,
      }),
      update(events, dropped) {
        screen.show(events, dropped);
        const last = events.at(-1);
        try {
          term.onDataReceived({ events });
        } finally {
          if (last?.type === "end") finish(last);
        }
      },
      trouble(attempts, reason) {
        if (attempts > 1 || reason) screen.frame.setStatus(reason ?? screen.words.text("web.offline"), "trouble");
        if (attempts >= ATTEMPTS_OF_A_WINDOW && screen.words.page?.window) close();
      },
      recovered: () => screen.frame.setStatus("", "running"),
      refused,
    });
    log("Debug", resume ? "Resuming the run." : "Starting a run.");
    connection.start(initText, resume);
  }

  const setLevels = LEVELS.map((level) => [
    `setLogLevel${level}`,
    () => {
      logLevel = level;
    },
  ]);
  const term: TextTerm = {
    ...(Object.fromEntries(setLevels) as Record<`setLogLevel${Level}`, () => void>),
    textTerminalInitPath: DEFAULT_PATHS.init,
    textTerminalDataPath: DEFAULT_PATHS.data,
    textTerminalInputPath: DEFAULT_PATHS.input,
    uuid: remembered.uuid ?? randomId(),
    settings: defaultSettings(),
    specialKeyPressHandler: null,
    execute(initData) {
      initText = JSON.stringify(initData) ?? "";
      start();
    },
    restart: start,
    sendUserInterrupt: () => screen.interrupt(),
    displayMessage(message, styleClass) {
      screen.transcript.endLine();
      screen.transcript.write(`${message}\n`, "prompt", styleClass ? { styleClass, color: "" } : {});
      screen.frame.scrollToEnd();
    },
    displayError: (message) => term.displayMessage(message, "textterm-error-prompt"),
    resetTextTerm: () => screen.transcript.clear(),
    terminate() {
      stop();
      listening.abort();
      screen.end("web.aborted", false, "");
      root.querySelector(".textterm-footer")?.remove();
    },
    onDataReceived: (data) => log("Trace", `Received ${data.events.map(({ type }) => type).join(", ")}.`),
    onDispose: () => log("Debug", "The program has finished."),
    onAbort: () => log("Debug", "The program was aborted."),
    onSessionExpired: () => log("Info", "The session has expired."),
    onServerError: () => log("Error", "The program has failed."),
  };
  const screen = new Screen(root, host, signal);
  addEventListener("pagehide", () => connection?.isOpen && screen.words.page?.window && connection.leave(), { signal });
  return term;
}
