import { DEFAULT_PATHS, type EndEvent, type Logged, OTHER_VISITOR, type Wording } from "../protocol.js";
import { randomId } from "./dom.js";
import { browserNetwork } from "./network.js";
import { RememberedRun } from "./remembered-run.js";
import { Run, type RunView } from "./run.js";
import { Screen } from "./screen.js";
import { defaultSettings, type Settings } from "./settings.js";
import { Words } from "./words.js";

const LEVELS = ["Off", "Error", "Warn", "Info", "Debug", "Trace"] as const;
type Level = (typeof LEVELS)[number];
// The server of one run is on this machine, and a signal that ends its process leaves it no time to say so.
const ATTEMPTS_AT_ONE_RUN = 3;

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
  /** Whether the server has said that the run is over. */
  let isOver = false;
  let ownUuid = remembered.uuid ?? randomId();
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

  function finish({ outcome, result, mayGoOn }: EndEvent): void {
    stop();
    isOver = true;
    const aborted = mayGoOn ? "web.stopping" : "web.aborted";
    screen.end(
      outcome === "dispose" ? "web.finished" : outcome === "abort" ? aborted : "web.failed",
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
      const isGone = failures >= ATTEMPTS_AT_ONE_RUN && words.page?.restarts === false && !reason;
      if (run?.connection.hasLapsed) screen.frame.setStatus(words.text("web.signedOut"), "signedOut");
      else if (isGone && navigator.onLine) screen.frame.setStatus(words.text("web.ended"), "gone");
      else screen.frame.setStatus(reason ?? words.text("web.offline"), "trouble");
      if (isGone && words.page?.window) close();
    },
    recovered: () => screen.carryOn(),
    lost: () => screen.frame.setStatus(words.text("web.lost"), "notice"),
    tooLong: () => screen.frame.setStatus(words.text("web.tooLong"), "notice"),
    refused({ status, text: reason, refusal }) {
      log("Warn", `The server refused a request with ${status}. ${reason}`);
      // A reload may yet resume the run: once its own visitor is back, or a sign-in's store is up again.
      if (status !== 500 && refusal !== OTHER_VISITOR) stop();
      isOver = status !== 500;
      // After a lapse, nothing has shown that the same person is back.
      if (refusal === OTHER_VISITOR || run?.connection.hasLapsed) screen.clear();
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
    // A duplicate of this tab has the same uuid, and may have started a run of its own under it.
    if (isOver && term.uuid === ownUuid) term.uuid = ownUuid = randomId();
    isOver = isSuspended = false;
    remembered.uuid = term.uuid;
    screen.begin();
    run = new Run(network, randomId(), view, screen.typing);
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
    else if (persisted && run) screen.clear();
  }

  /** Someone may have signed in or out in another tab. */
  function checkVisitor(): void {
    const checked = run;
    if (document.hidden || words.page?.restarts === false) return;
    if (checked?.connection.isOpen) checked.connection.reconnect();
    else if (isOver) checked?.connection.checkVisitor(() => run === checked && screen.clear());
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
    uuid: ownUuid,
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
  // These two outlast `terminate`, as the transcript does.
  addEventListener("pagehide", suspend);
  document.addEventListener("visibilitychange", checkVisitor);
  addEventListener("beforeunload", (event) => screen.hasUnsent && !words.page?.window && event.preventDefault(), {
    signal,
  });
  addEventListener("pageshow", () => isSuspended && start(true), { signal });
  for (const type of ["online", "offline"]) addEventListener(type, () => run?.connection.reconnect(), { signal });
  return term;
}
