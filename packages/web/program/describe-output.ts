import {
  abbreviate,
  type Message,
  messagesOf,
  type ProgressState,
  plainTable,
  type Table,
  type TerminalProperties,
  tableText,
  withoutHyperlinks,
} from "../../core/index.js";
import { MAX_RETAINED } from "../limits.js";
import type { MessageEvent, StatusLine } from "../protocol.js";
import { pageText, pageThemeOf, promptStyleOf } from "./styles.js";

const MAX_LOG_LINE = 1000;
const MAX_TABLE_ROWS = 5000;

const bare = (text: string, length: number = MAX_RETAINED / 4): string =>
  abbreviate(pageText(withoutHyperlinks(text)), length);

// Of a line that a tool has drawn again and again, only the last pass counts.
const logOf = ({ log }: ProgressState): string =>
  bare(log.map((line) => bare(line.slice(line.trimEnd().lastIndexOf("\r") + 1), MAX_LOG_LINE)).join("\n"));

const styled = (properties: TerminalProperties): Pick<MessageEvent, "type" | "look" | "style"> => ({
  type: "message",
  look: properties.derive(pageThemeOf),
  style: properties.derive(promptStyleOf),
});

export function describeMessage({ kind, text, title }: Message, properties: TerminalProperties): MessageEvent {
  const isFault = kind === "warn" || kind === "error";
  return {
    ...styled(properties),
    kind,
    text: bare(text),
    title: title ? bare(title, MAX_LOG_LINE) : undefined,
    verdict: isFault ? messagesOf(properties).text(`say.${kind}`, { text: "" }) : undefined,
  };
}

/** A session retains only so much, so a longer table says how many rows it leaves out. */
export function describeTable(table: Table, properties: TerminalProperties): MessageEvent {
  const all = tableText({ columns: table.columns, rows: table.rows.slice(0, MAX_TABLE_ROWS) });
  const lines: string[] = [];
  let room = MAX_RETAINED / 3;
  for (const line of plainTable(all)) {
    room -= line.length + table.columns.length;
    if (room < 0) break;
    lines.push(line);
  }
  const rows = all.rows.slice(0, Math.max(0, lines.length - 2));
  const count = table.rows.length - rows.length;
  return {
    ...styled(properties),
    kind: "plain",
    text: lines.join("\n"),
    table: { columns: all.heading, numeric: all.heading.map((_, column) => all.layout.isNumeric(column)), rows },
    outcome: count > 0 ? messagesOf(properties).text("table.more", { count }) : undefined,
  };
}

export function describeWork(state: ProgressState, properties: TerminalProperties): StatusLine {
  const { id, parent, value, total } = state;
  const label = bare(state.label, MAX_LOG_LINE);
  const figures = state.figures.join("  ");
  const waiting = state.waiting && {
    ...state.waiting,
    labels: state.waiting.labels.map((text) => bare(text, MAX_LOG_LINE)),
  };
  const work = { id, parent, label, value, total, figures, log: logOf(state), waiting };
  return {
    text: `${label}  ${figures}`.trim(),
    work: { ...work, look: properties.derive(pageThemeOf), style: properties.derive(promptStyleOf) },
  };
}

const KINDS = {
  succeeded: "success",
  finished: "success",
  failed: "error",
  cancelled: "cancel",
  stopped: "cancel",
} as const;

/** The line that work leaves behind, if any. */
export function describeOutcome(given: ProgressState, properties: TerminalProperties): MessageEvent | undefined {
  const { state } = given;
  if (state === "running" || state === "cleared") return undefined;
  const hasVerdict = state !== "finished" && state !== "stopped";
  return {
    ...styled(properties),
    kind: KINDS[state],
    text: bare(given.label),
    outcome: hasVerdict ? messagesOf(properties).text(`progress.${state}`) : given.figures.join("  "),
    log: logOf(given) || undefined,
  };
}
