import { openSync } from "node:fs";
import type { ReadStream, WriteStream } from "node:tty";
import { ConfigurationError } from "../../core/index.js";
import type { ByteSource } from "../io/byte-source.js";
import { DescriptorSource, sourceOf } from "../io/descriptor-source.js";
import { codeOf, isTerminal } from "../io/descriptors.js";
import { type OutputStream, openOutput } from "../io/output.js";
import { translatesConsoleKeys } from "../keyboard/console-keys.js";
import { loadForeground } from "../process/foreground.lazy.js";
import type { GuardState } from "../process/guard.js";
import { loadGuard } from "../process/guard.lazy.js";
import { interruptProcess } from "../process/interrupt.js";
import { mayPatch } from "../process/patch.js";
import { loadChildWatcher } from "../process/watch-children.lazy.js";
import { watchWrites } from "../process/watch-writes.js";
import { loadWorkerKeyboard } from "../process/worker-keyboard.lazy.js";
import { type ColorSupport, colorSupport } from "../style/color-support.js";
import type { ChildWatch, ChildWatcher, Device, OutputWatcher, Size } from "./device.js";
import { KeyboardOwner } from "./keyboard-owner.js";

function openControlling(windowsName: string): number {
  const path = process.platform === "win32" ? `\\\\.\\${windowsName}` : "/dev/tty";
  try {
    return openSync(path, "r+");
  } catch (cause) {
    const denied = `Node's permission model denies the terminal. Add --allow-fs-read=${path} and --allow-fs-write=${path}.`;
    const isDenied = codeOf(cause) === "ERR_ACCESS_DENIED";
    throw new ConfigurationError(isDenied ? denied : "The process has no terminal to ask on.", { cause });
  }
}

function openScreen(keyboardFd: number): number {
  try {
    return openControlling("CONOUT$");
  } catch {
    // A terminal that controls no process is written where it is read.
    return keyboardFd;
  }
}

function showsUnicode({ TERM, TERM_PROGRAM, WT_SESSION, LC_ALL, LC_CTYPE, LANG }: NodeJS.ProcessEnv): boolean {
  if (process.platform === "win32") return Boolean(WT_SESSION || TERM_PROGRAM);
  return TERM !== "linux" && /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || "utf8");
}

/** A real terminal. Its screen is where stdout or stderr leads, or else the controlling terminal. */
export class TtyDevice implements Device {
  readonly source: ByteSource & Partial<Pick<Device, "setRaw">>;
  readonly colors: ColorSupport = colorSupport(true);
  readonly hasUnicode: boolean = showsUnicode(process.env);
  readonly editsLines: boolean;
  readonly endsAtCtrlZ: boolean = process.platform === "win32";
  readonly sharing: KeyboardOwner;
  readonly screenFd: number;
  readonly #screen: WriteStream;
  readonly #output: OutputStream;
  #isRaw = false;
  #isWriting = false;
  #guard: ((state: GuardState) => void) | undefined;

  constructor(fd: number, throughWorker: boolean = process.platform === "win32", screenFd = 1) {
    this.source = throughWorker ? new (loadWorkerKeyboard().WorkerKeyboard)(fd) : sourceOf(fd);
    this.editsLines = !throughWorker;
    this.screenFd = [screenFd, 1, 2].find(isTerminal) ?? openScreen(fd);
    const standard = this.screenFd === 1 ? process.stdout : this.screenFd === 2 ? process.stderr : undefined;
    this.#screen = standard?.isTTY ? standard : new (process.getBuiltinModule("node:tty").WriteStream)(this.screenFd);
    this.#output = openOutput(this.#screen);
    const isRaw = (): boolean => this.#isRaw;
    this.sharing = new KeyboardOwner({
      fd,
      source: this.source,
      get isStdin() {
        return fd === 0 && process.stdin.fd === 0;
      },
      isConsole: throughWorker,
      get isRaw() {
        return isRaw();
      },
      setRaw: (raw) => this.#setMode(raw),
    });
  }

  write(text: string): void {
    this.sharing.typeAhead.noteOutput();
    this.#isWriting = true;
    try {
      if (text !== "") this.#output.write(text);
    } finally {
      this.#isWriting = false;
    }
  }

  size(): Size {
    const size = [this.#screen.columns, this.#screen.rows];
    // The stream learns of a new size from a signal, which a blocked thread does not get.
    (this.#screen as { _handle?: { getWindowSize?(size: number[]): void } })._handle?.getWindowSize?.(size);
    return { columns: Math.max(2, size[0] || 80), rows: size[1] || 24 };
  }

  #setMode(raw: boolean): void {
    if (raw === this.#isRaw) return;
    this.#isRaw = raw;
    this.#guard?.(raw ? "held" : "off");
    this.source.setRaw?.(raw);
    try {
      if (this.source instanceof DescriptorSource) (this.source.stream as ReadStream).setRawMode(raw);
    } catch {
      // The terminal has hung up, and the next read reports that.
    }
  }

  setRaw(raw: boolean): void {
    if (raw) this.sharing.startRead(true);
    else this.sharing.free();
  }

  startLine(): void {
    const { columns } = this.#screen;
    // The old Windows console wraps a full row at once.
    if (!columns || process.platform === "win32") return;
    // A row of spaces wraps only if it does not start in the first column.
    this.write(`${" ".repeat(this.size().columns)}\r\x1b[K`);
  }

  setBracketedPaste(on: boolean): void {
    if (translatesConsoleKeys()) return;
    this.write(on ? "\x1b[?2004h" : "\x1b[?2004l");
    this.#tellGuard(on ? "paste" : "held");
  }

  guardMode(on: boolean): void {
    this.#tellGuard(on ? "keys" : "held");
  }

  #tellGuard(state: GuardState): void {
    // The guard is a POSIX shell.
    if (process.platform === "win32" || !(this.#guard || mayPatch())) return;
    this.#guard ??= loadGuard().startGuard(this.screenFd);
    this.#guard(this.#isRaw ? state : "off");
  }

  forbidsAnimation(): "log" | "background" | undefined {
    if (loadForeground().isInBackground()) return "background";
    return /^(|0|false)$/i.test(process.env.CI ?? "") && mayPatch() ? undefined : "log";
  }

  watchChildren(watcher: ChildWatcher, onlyIfAny: boolean): ChildWatch | undefined {
    // Unseen output may come at any time.
    if (!mayPatch()) return { isAnyRunning: true, isAnyPrinting: true, stop() {} };
    if (onlyIfAny && !process.getActiveResourcesInfo?.().includes("ProcessWrap")) return undefined;
    return loadChildWatcher().watchChildren(watcher);
  }

  watchOutput(watcher: OutputWatcher): () => void {
    const streams = [process.stdout, process.stderr].filter((stream) => stream.isTTY);
    const foreign: OutputWatcher = (text, write, endsInCharacter) =>
      this.#isWriting ? write() : watcher(text, write, endsInCharacter);
    const stops = streams.map((stream) => watchWrites(stream, foreign));
    return () => {
      for (const stop of stops) stop();
    };
  }

  watchSize(listener: () => void): () => void {
    this.#screen.on("resize", listener);
    return () => this.#screen.off("resize", listener);
  }

  watchExit(listener: () => void): () => void {
    process.prependListener("exit", listener);
    return () => process.off("exit", listener);
  }

  suspend(): void {
    // The whole group, as the terminal itself would, so that `npm start` stops too.
    if (process.platform !== "win32") process.kill(0, "SIGTSTP");
  }

  interrupt(): never {
    interruptProcess();
  }
}

let shared: TtyDevice | undefined;

/** Throws `ConfigurationError` if the process has no terminal. */
export function processDevice(): Device {
  shared ??= new TtyDevice(isTerminal(0) ? 0 : openControlling("CONIN$"));
  return shared;
}

/** The device whose keyboard is this descriptor. */
export function deviceOf(fd: number, screenFd: number | undefined): Device {
  return fd === 0 && screenFd === undefined ? processDevice() : new TtyDevice(fd, undefined, screenFd);
}
