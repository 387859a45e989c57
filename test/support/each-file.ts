// Runs before each test file. Files share a process, so each must start as the first did.
import { afterAll, vi } from "vitest";

// Nothing of the developer's changes what textio does in this process.
for (const name of Object.keys(process.env)) {
  if (/^TEXTIO_(?!TEST_|WINDOW_BROWSER$)/.test(name)) delete process.env[name];
}

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
