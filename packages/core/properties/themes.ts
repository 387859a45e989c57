import { oneOfKind, type ValueKind } from "./values.js";

/** The built-in sets of default properties. */
export type ThemeName = "modern" | "guide" | "classic";

/** Properties without a terminal's prefix, as a file would spell them. */
export type ThemeProperties = Readonly<Record<string, string>>;

const modern: ThemeProperties = {
  "question.layout": "inline",
  "question.bold": "true",
  "done.color": "green",
  "cancel.color": "yellow",
  "refused.inverse": "true",
  "placeholder.italic": "true",
  "heading.bold": "true",
  "say.title.color": "cyan",
  "say.info.color": "blue",
  "say.success.color": "green",
  "say.warn.color": "yellow",
  "say.failure.color": "red",
  "say.step.color": "cyan",
  "say.end.color": "green",
  "say.note.dim": "true",
  "progress.color": "cyan",
  "symbol.question": "?",
  "symbol.done": "✔",
  "symbol.error": "✖",
  "symbol.cancel": "■",
  "symbol.mask": "•",
};

const guide: ThemeProperties = {
  ...modern,
  "question.layout": "stacked",
  "question.spacing": "1",
  "rail.dim": "true",
  "symbol.question": "◆",
  "symbol.done": "◇",
  "symbol.error": "▲",
  "symbol.rail": "│",
  "symbol.corner": "└",
  "say.title.color": "default",
  "say.title.dim": "true",
  "say.end.color": "default",
  "say.end.dim": "true",
  "say.step.color": "green",
  "symbol.title": "┌",
  "symbol.info": "●",
  "symbol.step": "◇",
  "symbol.end": "└",
  "symbol.box": "├╮├╯─│",
};

export const THEMES: Readonly<Record<ThemeName, ThemeProperties>> = { modern, guide, classic: {} };

export const themeKind: ValueKind<ThemeName> = oneOfKind("modern", "guide", "classic");

/** `classic` words a question as Text-IO does. The others draw it by its type, with the answer beside or under it. */
export const layoutKind: ValueKind<"classic" | "inline" | "stacked"> = oneOfKind("classic", "inline", "stacked");

/** How many rows stand between two questions. */
export const spacingKind: ValueKind<"0" | "1" | "2"> = oneOfKind("0", "1", "2");
