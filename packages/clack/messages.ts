import type { MessageKind } from "../core/index.js";
import { type CommonOptions, guided } from "./asking.js";

export interface LogMessageOptions extends CommonOptions {
  symbol?: string;
  spacing?: number;
  secondarySymbol?: string;
}

export interface NoteOptions extends CommonOptions {
  format?: (line: string) => string;
}

export type BoxAlignment = "left" | "center" | "right";

export interface BoxOptions extends CommonOptions {
  contentAlign?: BoxAlignment;
  titleAlign?: BoxAlignment;
  width?: number | "auto";
  titlePadding?: number;
  contentPadding?: number;
  rounded?: boolean;
  formatBorder?: (text: string) => string;
}

type Level = "message" | "info" | "success" | "step" | "warn" | "warning" | "error";
type Log = (message?: string | string[], options?: LogMessageOptions) => void;
type Stream = (pieces: Iterable<string> | AsyncIterable<string>, options?: LogMessageOptions) => Promise<void>;

const logAs =
  (kind: MessageKind): Log =>
  (message = "", options = {}) =>
    guided(options).say.message({ kind, text: Array.isArray(message) ? message.join("\n") : String(message) });

/** Says each line once it is whole. */
const streamAs =
  (kind: MessageKind): Stream =>
  async (pieces, options) => {
    let [rest, say] = ["", logAs(kind)];
    for await (const piece of pieces) {
      const end = piece.lastIndexOf("\n");
      if (end >= 0) {
        say(rest + piece.slice(0, end), options);
        [rest, say] = ["", logAs("plain")];
      }
      rest += piece.slice(end + 1);
    }
    if (rest) say(rest, options);
  };

const byLevel = <T>(make: (kind: MessageKind) => T): Record<Level, T> => ({
  message: make("plain"),
  info: make("info"),
  success: make("success"),
  step: make("step"),
  warn: make("warn"),
  warning: make("warn"),
  error: make("error"),
});

export const log: Record<Level, Log> = byLevel(logAs);
export const stream: Record<Level, Stream> = byLevel(streamAs);
export const intro: Log = logAs("title");
export const outro: Log = logAs("end");
export const cancel: Log = logAs("cancel");

export function note(message = "", title = "", options: NoteOptions = {}): void {
  const lines = String(message).split("\n");
  guided(options).say.note(lines.map((line) => options.format?.(line) ?? line).join("\n"), title);
}

export function box(message?: string, title?: string, options?: BoxOptions): void {
  note(message, title, options);
}
