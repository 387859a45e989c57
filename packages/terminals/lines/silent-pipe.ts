import { describeAwaited, warn } from "../../core/index.js";

/** How many milliseconds a pipe may be silent before the hint. */
export const SILENCE = 3000;

const SIGNS_OF_NOBODY =
  "CI AI_AGENT CLAUDECODE CURSOR_AGENT CODEX_SANDBOX CODEX_THREAD_ID GEMINI_CLI OPENCODE TF_BUILD JENKINS_URL";

let isHintDue: boolean | undefined;

/** Whether the variables say that this is CI or a coding agent, and the one hint has not been given. */
export function wantsHint(): boolean {
  isHintDue ??= SIGNS_OF_NOBODY.split(" ").some((name) => !/^(|0|false)$/i.test(process.env[name] ?? ""));
  return isHintDue;
}

export function giveHint(): void {
  const text = isHintDue && describeAwaited();
  if (!text) return;
  isHintDue = false;
  warn(text);
}
