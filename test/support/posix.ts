import { TestRunner } from "vitest";

/** Skips the running test on Windows, and says why. */
export function needsPosix(what: string) {
  if (process.platform === "win32") TestRunner.getCurrentTest()?.context.skip(`It needs POSIX, for ${what}.`);
}
