import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// These mock a module, or check what happens once in a process.
const NEED_A_FRESH_PROCESS = ["test/format/lazy-loading.test.ts"];

// Generous, because many tests start real processes on a machine that may be busy.
const timeouts = { testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    globalSetup: "test/support/whole-run.ts",
    // Much of a test's time is spent waiting for another process.
    maxWorkers: availableParallelism() + 1,
    experimental: { fsModuleCache: true },
    projects: [
      {
        test: {
          name: "shared",
          include: ["test/**/*.test.ts"],
          exclude: NEED_A_FRESH_PROCESS,
          // Loading the source and a browser anew for each file would take longer than most files' tests.
          isolate: false,
          setupFiles: ["test/support/each-file.ts", "test/support/unstyled.ts"],
          ...timeouts,
        },
      },
      { test: { name: "fresh", include: NEED_A_FRESH_PROCESS, ...timeouts } },
    ],
  },
});
