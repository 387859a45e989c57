import { type Arguments, FAILURE, type Option, plural, SUCCESS } from "./command.js";

export interface Problem {
  readonly severity: "error" | "warning";
  readonly message: string;
}

export const STRICT: Option = { help: "Exit with 1 for warnings too" };

const countErrors = (problems: readonly Problem[]): number =>
  problems.filter(({ severity }) => severity === "error").length;

/** Gives "no problems", or "1 error, 2 warnings". */
export function summarize(problems: readonly Problem[]): string {
  const errors = countErrors(problems);
  if (problems.length === 0) return "no problems";
  return `${plural(errors, "error")}, ${plural(problems.length - errors, "warning")}`;
}

export function statusFor(problems: readonly Problem[], { options }: Arguments): number {
  return (options.has("strict") ? problems.length : countErrors(problems)) > 0 ? FAILURE : SUCCESS;
}
