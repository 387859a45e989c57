import { isAscii, type Messages, messagesOf, symbolsKind, type TerminalProperties } from "../../core/index.js";
import type { Device } from "../device/device.js";
import { rolePaint } from "../style/paint.js";

// Each symbol, and what stands for it where only ASCII shows. The first three appear only if a property sets them.
const SYMBOLS = {
  question: ["", "?"],
  done: ["", "+"],
  error: ["", "!"],
  pointer: ["❯", ">"],
  checked: ["◉", "[x]"],
  unchecked: ["◯", "[ ]"],
  filter: ["/", "/"],
} as const;

/** How a question looks, by the properties in force when it is asked. */
export interface Theme {
  /** The escape sequences that switch a role's style on. */
  style(role: "prompt" | "input" | "hint" | "active" | "match"): string;
  symbol(name: keyof typeof SYMBOLS): string;
  readonly unicode: boolean;
  readonly ellipsis: string;
  readonly properties: TerminalProperties;
  readonly messages: Messages;
}

export function themeOf(properties: TerminalProperties, { colors, hasUnicode }: Device): Theme {
  const symbols = properties.setting("ansi.symbols", symbolsKind) ?? "auto";
  const unicode = symbols === "auto" ? hasUnicode : symbols === "unicode";
  const styles = new Map<string, string>();
  return {
    style(role) {
      const style = styles.get(role) ?? (rolePaint(properties, role, colors)("\0").split("\0")[0] as string);
      styles.set(role, style);
      return style;
    },
    symbol(name) {
      const [usual, ascii] = SYMBOLS[name];
      const symbol = properties.getString(`symbol.${name}`, usual);
      return unicode || isAscii(symbol) ? symbol : ascii;
    },
    unicode,
    ellipsis: unicode ? "…" : "...",
    properties,
    messages: messagesOf(properties),
  };
}
