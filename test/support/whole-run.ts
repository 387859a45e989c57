import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { noticeOfSkips } from "../web/support/tools.js";

/** Vitest's global setup: gives the run a temporary folder of its own, and says what will be skipped. */
export function setup() {
  // A worker's browser lives as long as the worker, which is killed, and so leaves its profile behind.
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "textio-")));
  process.env.TMPDIR = folder;
  const notice = noticeOfSkips();
  if (notice) console.error(notice);
  return () => {
    process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
    if (notice) console.error(notice);
  };
}
