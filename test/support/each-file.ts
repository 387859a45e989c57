// Runs before each test file. Files share a process, so each must start as the first did.
import { afterAll, expect, vi } from "vitest";

// Nothing of the developer's changes what textio does in this process.
for (const name of Object.keys(process.env)) {
  if (/^TEXTIO_(?!TEST_|WINDOW_BROWSER$)/.test(name)) delete process.env[name];
}
// The tests of the web read a classic page, unless they name another theme.
if (/[\\/]test[\\/]web[\\/]/.test(expect.getState().testPath ?? "")) process.env.TEXTIO_THEME = "classic";

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
