import type { TerminalProperties } from "./terminal-properties.js";
import { colorKind } from "./values.js";

/** How a piece of text looks. Colours are as the properties give them, in lower case. */
export interface TextStyle {
  readonly color?: string;
  readonly bgcolor?: string;
  readonly bold?: true;
  readonly dim?: true;
  readonly italic?: true;
  readonly underline?: true;
}

/** The style of a role, such as `prompt` or `input`. It holds only what is set. */
export function styleOf(properties: TerminalProperties, role: string): TextStyle {
  const style: { -readonly [Key in keyof TextStyle]: TextStyle[Key] } = {};
  for (const key of ["color", "bgcolor"] as const) {
    const color = properties.parse(`${role}.${key}`, colorKind);
    if (color) style[key] = color;
  }
  for (const key of ["bold", "dim", "italic", "underline"] as const) {
    if (properties.getBoolean(`${role}.${key}`)) style[key] = true;
  }
  return style;
}
