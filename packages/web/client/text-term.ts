import { DEFAULT_PATHS, type EndEvent, type Logged, type Wording } from "../protocol.js";
import { randomId } from "./dom.js";
import { browserNetwork } from "./network.js";
import { RememberedRun } from "./remembered-run.js";
import { Run, type RunView } from "./run.js";
import { Screen } from "./screen.js";
import { defaultSettings, type Settings } from "./settings.js";
import { Words } from "./words.js";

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

/** What the default page has before the terminal exists. */
interface Early {
  readonly keys?: KeyboardEvent[];
  readonly wording?: Wording;
}

let created = 0;

export function createTextTerm(root: HTMLElement, early: Early = {}): TextTerm {
  if (!(root instanceof HTMLElement))
    throw new TypeError("createTextTerm needs the element that is to hold the terminal.");
  const remembered = new RememberedRun(root.id || String(created++));
  const listening = new AbortController();
  const { signal } = listening;
  const words = new Words(early.wording);
  let run: Run | undefined;
  let isSuspended = false;
  let initText = "";
  let logLevel: Level = "Info";

  function log(level: Level, message: string): void {
    if (LEVELS.indexOf(level) > LEVELS.indexOf(logLevel)) return;
    console[level === "Error" ? "error" : level === "Warn" ? "warn" : "log"](`textterm: ${message}`);
  }

  const host = {
    settings: () => term.settings,
    specialHandler: () => term.specialKeyPressHandler,
    run: () => run,
    restart: () => term.restart(),
  };
  const network = browserNetwork(() => ({
    init: term.textTerminalInitPath,
    data: term.textTerminalDataPath,
    input: term.textTerminalInputPath,
    uuid: term.uuid,
  }));

  function stop(): void {
    run?.connection.close();
    remembered.uuid = undefined;
  }

  function finish({ outcome, result }: EndEvent): void {
    stop();
    screen.end(
      outcome === "dispose" ? "web.finished" : outcome === "abort" ? "web.aborted" : "web.failed",
      outcome === "error",
    );
    if (words.page?.window) close();
    if (outcome === "dispose") term.onDispose(result ?? null);
    else if (outcome === "abort") term.onAbort();
    else term.onServerError();
  }

  const view: RunView = {
    show(events, dropped) {
      screen.show(events, dropped);
      const last = events.at(-1);
      const shown = run;
      try {
        term.onDataReceived({ events });
      } finally {
        if (last?.type === "end" && run === shown) finish(last);
      }
    },
    press: (pressed) => screen.keyboard.replay(pressed),
    trouble(failures, reason) {
      screen.frame.setStatus(reason ?? words.text("web.offline"), "trouble");
      if (failures >= ATTEMPTS_OF_A_WINDOW && words.page?.window) close();
    },
    recovered: () => screen.frame.setStatus("", "running"),
    tooLong: () => screen.frame.setStatus(words.text("web.tooLong"), "notice"),
    refused(status, reason) {
      log("Warn", `The server refused a request with ${status}. ${reason}`);
      // The server may have failed for this one request, as when a sign-in's store is down. A reload then resumes.
      if (status !== 500) stop();
      const hasExpired = status === 403 && words.page !== undefined;
      const isWorded = hasExpired || status === 500 || reason === "";
      screen.end(hasExpired ? "web.expired" : "web.failed", true, isWorded ? undefined : reason);
      if (status === 403) term.onSessionExpired();
      else term.onServerError();
    },
  };

  function start(resume: boolean): void {
    const isFirst = run === undefined;
    run?.connection.close();
    remembered.uuid = term.uuid;
    screen.begin();
    run = new Run(network, randomId(), view);
    log("Debug", resume ? "Resuming the run." : "Starting a run.");
    run.start(initText, resume, !isFirst);
    for (const event of early.keys?.splice(0) ?? []) screen.keyboard.keepEarly(event);
  }

  const startOrResume = (): void => start(run === undefined && remembered.uuid === term.uuid);

  /** A page that comes back from the browser's history asks anew, because someone else may have signed in. */
  function suspend({ persisted }: PageTransitionEvent): void {
    isSuspended = persisted && run?.connection.isOpen === true;
    run?.connection.leave();
    if (isSuspended) screen.begin();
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
      startOrResume();
    },
    restart: startOrResume,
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
  const screen = new Screen(root, words, host, signal);
  addEventListener("pagehide", suspend, { signal });
  addEventListener("pageshow", () => isSuspended && start(true), { signal });
  for (const type of ["online", "offline"]) addEventListener(type, () => run?.connection.reconnect(), { signal });
  return term;
}
