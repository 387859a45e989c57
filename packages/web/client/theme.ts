import { HIDDEN, THEMES, type ThemeName } from "../../core/index.js";
import type { PageTheme, Style } from "../protocol.js";
import { element } from "./dom.js";
import { applyStyle, shadeOf } from "./painter.js";

// What `say` shows where no property sets a symbol.
const UNSET: PageTheme = {
  "symbol.title": "◆",
  "symbol.info": "ℹ",
  "symbol.success": "✔",
  "symbol.warn": "▲",
  "symbol.failure": "✖",
  "symbol.step": "→",
  "symbol.end": "●",
  "symbol.cancel": "■",
  "error.prompt.color": "red",
};

/** Styles the parts of a question or a message by the properties that it came with. */
export class Theme {
  readonly #values: PageTheme;

  constructor(look: PageTheme = { theme: "classic" }) {
    this.#values = { ...UNSET, ...THEMES[(look.theme ?? "modern") as ThemeName], ...look };
  }

  get(key: string): string {
    return this.#values[key] ?? "";
  }

  style(role: string): Style {
    const value = (name: string): string => this.get(`${role}.${name}`).trim().toLowerCase().replace(/^0x/, "#");
    const flags = ["bold", "dim", "italic", "underline"].map((flag) => [flag, /^(true|yes|on|1)$/.test(value(flag))]);
    return {
      color: value("color"),
      backgroundColor: value("bgcolor"),
      fontFamily: this.get(`${role}.font.family`).trim(),
      fontSize: Number(value("font.size")),
      styleClass: this.get(`${role}.style.class`),
      ...Object.fromEntries(flags),
    };
  }

  tint<Target extends HTMLElement>(target: Target, role: string): Target {
    applyStyle(target, this.style(role));
    return target;
  }

  /** Stands for a secret of any length. */
  get mask(): string {
    return (this.get("input.mask") || this.get("symbol.mask")).repeat(HIDDEN.length);
  }

  /** What stands in a block's gutter. */
  symbol(name: string, role: string): HTMLElement {
    const text = this.get(`symbol.${name}`);
    const symbol = element("span", "symbol", { "aria-hidden": "true", "data-symbol": text }, text);
    const style = this.style(role);
    // The rest of `error.prompt` is meant for a text, and would burst the gutter.
    applyStyle(symbol, role === "error.prompt" ? { color: style.color } : style);
    return symbol;
  }

  /** Gives a block its gutter, rail and spacing. Without a theme, takes them away. */
  static frame(block: HTMLElement, theme: Theme | undefined): void {
    block.classList.toggle("textterm-block", theme !== undefined);
    block.classList.toggle("textterm-stacked", theme?.get("question.layout") === "stacked");
    block.classList.toggle("textterm-railed", !!theme?.get("symbol.rail"));
    for (const role of ["rail", "active", "hint", "placeholder", "progress"]) {
      const color = theme?.style(role).color ?? "";
      // A variable takes any text, so `default` would not fall back on the style sheet's colour.
      block.style.setProperty(`--textterm-${role}`, CSS.supports("color", color) ? shadeOf(color) : "");
    }
    block.style.setProperty("--textterm-spacing", theme?.get("question.spacing") ?? "");
    block.style.setProperty("--textterm-slant", theme?.style("placeholder").italic ? "italic" : "");
  }
}
