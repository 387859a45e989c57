import type { Messages, ProgressState } from "../../core/index.js";
import { displayWidth, truncateToWidth } from "../../format/index.js";

export type Amounts = Pick<ProgressState, "value" | "total" | "elapsed">;

const SPINNER = { unicode: "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏", ascii: "|/-\\" };
const BAR_CELLS = { least: 8, most: 30 };
// An estimate from less time than this is noise.
const SETTLING_TIME = 200;

// In binary, 0.29 times 100 is just below 29.
const ROUNDING_SLACK = 1e-9;

export const FRAME_TIME = 80;

function formatTime(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const twoDigits = (part: number): string => String(Math.floor(part) % 60).padStart(2, "0");
  if (seconds < 3600) return `${Math.floor(seconds / 60)}:${twoDigits(seconds)}`;
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

function formatAmount(amount: number, messages: Messages): string {
  return String(Number(amount < 10 ? amount.toPrecision(2) : amount.toFixed(0))).replace(".", () =>
    messages.text("number.decimalMark"),
  );
}

export function fractionOf({ value, total }: Amounts): number | undefined {
  return total === undefined ? undefined : total === 0 ? 1 : Math.min(1, value / total);
}

/** What follows the label and the bar, the most important first. */
export function figuresOf(snapshot: Amounts & Pick<ProgressState, "state">, messages: Messages): string[] {
  const { value, total, elapsed, state } = snapshot;
  const fraction = fractionOf(snapshot);
  const parts = fraction === undefined ? [] : [`${Math.floor(fraction * 100 + ROUNDING_SLACK)}%`];
  if (total !== undefined) parts.push(`${formatAmount(value, messages)}/${formatAmount(total, messages)}`);
  else if (value > 0) parts.push(formatAmount(value, messages));
  if (state === "finished") parts.push(messages.text("progress.done", { time: formatTime(elapsed) }));
  if (state === "stopped") parts.push(messages.text("progress.stopped", { time: formatTime(elapsed) }));
  if (state !== "running" || value <= 0 || elapsed < SETTLING_TIME) return parts;
  parts.push(`${formatAmount((value * 1000) / elapsed, messages)}/s`);
  if (fraction) parts.push(messages.text("progress.left", { time: formatTime(elapsed / fraction - elapsed) }));
  return parts;
}

const joined = (parts: readonly string[]): string => parts.filter((part) => part !== "").join("  ");

/** For a log. */
export function plainLine({ kind, state, label, figures }: ProgressState, messages: Messages): string {
  if (state === "succeeded" || state === "failed" || state === "cancelled") {
    return joined([label, messages.text(`progress.${state}`)]);
  }
  return joined([kind === "task" && state === "running" ? label.replace(/(\.{3}|…)?$/, "...") : label, ...figures]);
}

/** With a bar or a spinner, in at most `width` cells. */
export function liveLine(snapshot: ProgressState, width: number, unicode: boolean): string {
  const fraction = fractionOf(snapshot);
  const label = truncateToWidth(snapshot.label, width >> 1);
  const tail = [...snapshot.figures];
  if (fraction === undefined) {
    const frames = SPINNER[unicode ? "unicode" : "ascii"];
    const spinner = `${frames[Math.floor(snapshot.elapsed / FRAME_TIME) % frames.length]} `;
    return truncateToWidth(spinner + joined([label, ...tail]), width);
  }
  // The bar's length does not depend on the figures, so that it keeps still while they change.
  const cells = Math.max(BAR_CELLS.least, Math.min(BAR_CELLS.most, width - displayWidth(label) - 46));
  const filled = Math.floor(fraction * cells);
  const bar = (unicode ? "█" : "#").repeat(filled) + (unicode ? "░" : "-").repeat(cells - filled);
  while (tail.length > 1 && displayWidth(joined([label, bar, ...tail])) > width) tail.splice(1, 1);
  return truncateToWidth(joined([label, bar, ...tail]), width);
}
