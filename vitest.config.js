import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/web/support/tools.ts",
    // Generous, because many tests start real processes on a machine that may be busy.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Most of a test's time is spent waiting for another process.
    maxWorkers: "100%",
  },
});
