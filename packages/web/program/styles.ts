import {
  colorKind,
  english,
  layoutKind,
  messagesOf,
  parseColor,
  parseKeyStroke,
  sizeKind,
  type TerminalProperties,
  THEMES,
  themeKind,
  visibleLines,
  withoutStyleCodes,
} from "../../core/index.js";
import type { Page, PageTheme, Style, WordCode, Wording } from "../protocol.js";

const FLAGS = ["bold", "dim", "italic", "underline", "subscript", "superscript"] as const;
const PLAIN: Style = {};

/** A program's text as a page can show it: without colour codes, and with other control characters spelled out. */
export function pageText(text: string): string {
  return visibleLines(withoutStyleCodes(text));
}

function cssColor(properties: TerminalProperties, key: string): string | undefined {
  const color = properties.parse(key, colorKind);
  return color && parseColor(color)?.alpha !== 0 ? color.replace(/^0x/, "#") : undefined;
}

const textOf = (properties: TerminalProperties, key: string): string | undefined =>
  properties.getString(key)?.trim() || undefined;

function styleOf(properties: TerminalProperties, role: string): Style {
  const entries = [
    ["color", cssColor(properties, `${role}.color`)],
    ["backgroundColor", cssColor(properties, `${role}.bgcolor`)],
    ["styleClass", textOf(properties, `${role}.style.class`)],
    ["fontFamily", textOf(properties, `${role}.font.family`)],
    ["fontSize", properties.parse(`${role}.font.size`, sizeKind)],
    ...FLAGS.map((flag) => [flag, properties.getBoolean(`${role}.${flag}`)]),
  ].filter(([, value]) => value);
  return entries.length > 0 ? Object.fromEntries(entries) : PLAIN;
}

export const promptStyleOf = (properties: TerminalProperties): Style => styleOf(properties, "prompt");
export const inputStyleOf = (properties: TerminalProperties): Style => styleOf(properties, "input");

export const isThemed = (properties: TerminalProperties): boolean =>
  (properties.parse("question.layout", layoutKind) ?? "classic") !== "classic";

const THEME_KEY =
  /^(symbol|question|done|cancel|placeholder|heading|rail|hint|active|say|progress|error\.prompt)\.|^input\.mask$/;
const MODERN: PageTheme = {};

export function pageThemeOf(properties: TerminalProperties): PageTheme {
  const theme = properties.parse("theme", themeKind) ?? properties.parse("theme.default", themeKind) ?? "classic";
  const base: PageTheme = { ...THEMES[theme], "error.prompt.color": "red" };
  const keys = new Set([...Object.keys(base), ...properties.getMatchingKeys((key) => THEME_KEY.test(key))]);
  const entries = [...keys]
    .map((key) => [key, properties.getString(key, "")] as const)
    .filter(([key, value]) => value !== base[key]);
  if (theme !== "modern") entries.push(["theme", theme]);
  return entries.length > 0 ? Object.fromEntries(entries) : MODERN;
}

const WORD_CODE =
  /^web\.|^list\.(noMatch|selected|ticked)$|^question\.(checking|cancelled|timedOut)$|^search\.running$|^progress\.waiting$/;
let wordCodes: WordCode[] | undefined;

export function wordingOf(properties: TerminalProperties): Wording {
  wordCodes ??= Object.keys(english).filter((code) => WORD_CODE.test(code)) as WordCode[];
  const messages = messagesOf(properties);
  const reworded = wordCodes.filter((code) => messages.text(code) !== english[code]);
  return { locale: messages.locale, words: Object.fromEntries(reworded.map((code) => [code, messages.text(code)])) };
}

/** What the properties say about the page as a whole. */
export function paneOf(properties: TerminalProperties): Omit<Page, "keys" | "handlesInterrupt" | "restarts"> {
  return {
    ...wordingOf(properties),
    title: textOf(properties, "pane.title"),
    backgroundColor: cssColor(properties, "pane.bgcolor"),
    styleClass: textOf(properties, "pane.style.class"),
    interruptKey: parseKeyStroke(properties.getString("user.interrupt.key", "")),
  };
}
