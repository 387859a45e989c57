import {
  isAscii,
  layoutKind,
  type MessageCode,
  type Messages,
  messagesOf,
  prefixConfigurator,
  spacingKind,
  symbolsKind,
  type TerminalProperties,
} from "../../core/index.js";
import type { Device } from "../device/device.js";
import { MAX_MASK_LENGTH } from "../keyboard/typed-text.js";
import { roleStyle } from "../style/paint.js";
import { type Line, styledLines } from "./screen/cells.js";

// Each symbol where no property sets it, and what stands for it where only ASCII shows.
const SYMBOLS = {
  question: ["", "?"],
  done: ["", "+"],
  error: ["", "!"],
  cancel: ["", "x"],
  rail: ["", "|"],
  corner: ["", "`"],
  pointer: ["❯", ">"],
  checked: ["◉", "[x]"],
  pending: ["⊕", "[+]"],
  unchecked: ["◯", "[ ]"],
  on: ["●", "(*)"],
  off: ["○", "( )"],
  mask: ["*", "*"],
  filter: ["/", "/"],
} as const;
type SymbolName = keyof typeof SYMBOLS;
// Each of these says whether something is chosen, beside its opposite.
const PAIRS: readonly (readonly [SymbolName, SymbolName])[] = [
  ["on", "off"],
  ["checked", "unchecked"],
  ["pending", "unchecked"],
];
const LOOKS_CHOSEN = /[●◉⦿•⬤■◼◆☑☒✅✓✔]|[[(][xX*][\])]/;
const LOOKS_EMPTY = /^$|[○◯⚪□◻◇☐⬜]|[[(]\s*[\])]/;
// Room for a word or a few emoji. A longer one would crowd the question off the screen.
export const MAX_SYMBOL_LENGTH = 32;
const MAX_ERROR_LENGTH = 4096;

/** `error` is `prompt` under the prefix `error`. */
export type Role =
  | "prompt"
  | "input"
  | "hint"
  | "active"
  | "match"
  | "error"
  | "question"
  | "done"
  | "cancel"
  | "refused"
  | "placeholder"
  | "heading"
  | "rail";

/** How a question looks, by the properties in force when it is asked. */
export interface Theme {
  /** The escape sequences that switch a role's style on. */
  style(role: Role): string;
  symbol(name: SymbolName): string;
  /** A message about something that is under way. */
  ongoing(code: MessageCode): string;
  readonly layout: "classic" | "inline" | "stacked";
  /** How many rows stand before each question and message. */
  readonly spacing: number;
  /** Stands for each character of a secret. */
  readonly mask: string;
  readonly unicode: boolean;
  readonly ellipsis: string;
  readonly properties: TerminalProperties;
  readonly messages: Messages;
}

export function themeOf(properties: TerminalProperties, { colors, hasUnicode }: Device): Theme {
  const symbols = properties.setting("ansi.symbols", symbolsKind) ?? "auto";
  const unicode = symbols === "auto" ? hasUnicode : symbols === "unicode";
  const ellipsis = unicode ? "…" : "...";
  const messages = messagesOf(properties);
  const styles = new Map<string, string>();
  const opening = (role: Role): string => {
    if (role !== "error") return roleStyle(properties, role, colors);
    const close = properties.openScope(prefixConfigurator("error"));
    const style = opening("prompt");
    close();
    return style;
  };
  const given = (name: SymbolName): string =>
    properties.getString(`symbol.${name}`, SYMBOLS[name][0]).slice(0, MAX_SYMBOL_LENGTH);
  // A stranger's file must not make Enter give the opposite of what the screen shows.
  const misleads = (name: SymbolName): boolean => {
    const [chosen, other] = PAIRS.find((pair) => pair.includes(name))?.map((part) => given(part).trim()) ?? [];
    return chosen !== undefined && (chosen === other || LOOKS_EMPTY.test(chosen) || LOOKS_CHOSEN.test(other as string));
  };
  const symbol: Theme["symbol"] = (name) => {
    const [usual, ascii] = SYMBOLS[name];
    const text = misleads(name) ? usual : given(name);
    return unicode || isAscii(text) ? text : ascii;
  };
  return {
    style(role) {
      const style = styles.get(role) ?? opening(role);
      styles.set(role, style);
      return style;
    },
    symbol,
    ongoing: (code) => messages.text(code) + ellipsis,
    layout: properties.parse("question.layout", layoutKind) ?? "classic",
    get spacing() {
      return Number(properties.parse("question.spacing", spacingKind) ?? 0);
    },
    get mask() {
      return properties.getString("input.mask", symbol("mask")).slice(0, MAX_MASK_LENGTH);
    },
    unicode,
    ellipsis,
    properties,
    messages,
  };
}

export function refusalLines(errors: readonly string[] | undefined, theme: Theme): Line[] {
  const text = errors?.join("\n").slice(0, MAX_ERROR_LENGTH);
  return text ? styledLines(text, theme.style("error")) : [];
}
