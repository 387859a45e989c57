import type { Style } from "../protocol.js";
import { type Role, type Settings, styleIn } from "./settings.js";

// As in a terminal, these take the theme's shade, so that they can be read on light and on dark.
const THEMED = /^(black|red|green|yellow|blue|magenta|cyan|white)$/;

export const shadeOf = (color: string): string => (THEMED.test(color) ? `var(--textterm-${color}, ${color})` : color);

export const classesIn = (names = ""): string[] => names.split(/\s+/).filter((name) => name !== "");

/** Adds what a style sets. Values go through the CSS object model, where one cannot become a rule or markup. */
export function applyStyle(target: HTMLElement, style: Style): void {
  const { color = "", backgroundColor = "", fontFamily, fontSize } = style;
  const css = {
    color: backgroundColor ? color : shadeOf(color),
    backgroundColor,
    fontWeight: style.bold && "bold",
    fontStyle: style.italic && "italic",
    textDecoration: style.underline && "underline",
    fontFamily: fontFamily && fontList(fontFamily),
    fontSize: fontSize && `${fontSize}px`,
  };
  Object.assign(target.style, Object.fromEntries(Object.entries(css).filter(([, value]) => value)));
  target.classList.add(...classesIn(style.styleClass));
  if (style.dim) target.classList.add("textterm-dim");
}

/** Styles prompts and inputs, over the page's own settings. */
export class Painter {
  readonly #settings: () => Settings;

  constructor(settings: () => Settings) {
    this.#settings = settings;
  }

  paint(target: HTMLElement, role: Role, own: Style): void {
    const style = { ...styleIn(this.#settings(), role), ...own };
    const flags = (["subscript", "superscript"] as const).filter((flag) => style[flag]);
    // Text-IO's style sheet colours its prompts by this class.
    const normal = role === "prompt" && !style.styleClass?.includes("textterm-error-prompt") ? ["normal-prompt"] : [];
    target.className = [role, ...normal, ...flags].map((name) => `textterm-${name}`).join(" ");
    target.removeAttribute("style");
    applyStyle(target, style);
  }

  span(text: string, role: Role, style: Style): HTMLElement {
    const span = document.createElement("span");
    span.textContent = text;
    this.paint(span, role, style);
    return span;
  }
}

// The names that Java gives to the generic families.
const JAVA_FAMILIES = new Map([
  ["monospaced", "monospace"],
  ["dialoginput", "monospace"],
  ["sansserif", "sans-serif"],
  ["dialog", "sans-serif"],
]);

function fontList(family: string): string {
  const known = JAVA_FAMILIES.get(family.toLowerCase()) ?? family;
  return `${CSS.supports("font-family", known) ? known : JSON.stringify(known)}, monospace`;
}
