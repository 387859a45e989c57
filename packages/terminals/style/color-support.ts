/** What an output can show: nothing, emphasis alone, or colours too. */
export type ColorSupport = "none" | "emphasis" | "standard" | "indexed" | "rgb";

export function colorSupport(isTerminal: boolean, env: NodeJS.ProcessEnv = process.env): ColorSupport {
  const { FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS, TERM = "", COLORTERM = "" } = env;
  const capable = isTerminal && TERM !== "dumb";
  // As in Node itself, FORCE_COLOR wins over the other two.
  const forced = FORCE_COLOR !== undefined && FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  if (!forced && !capable) return "none";
  if (!forced && (NO_COLOR || NODE_DISABLE_COLORS || FORCE_COLOR)) return "emphasis";
  if (FORCE_COLOR === "1") return "standard";
  if (FORCE_COLOR === "2") return "indexed";
  const hasRgb = /truecolor|24bit/.test(COLORTERM) || /direct|kitty|ghostty/.test(TERM) || process.platform === "win32";
  if (FORCE_COLOR === "3" || hasRgb) return "rgb";
  return TERM.includes("256") ? "indexed" : "standard";
}
