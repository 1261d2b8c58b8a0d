import { defineConfig } from "vitest/config";

// These tests install packages and start editors, so they get long and run one at a time.
export default defineConfig({
  test: { include: ["test/system/**/*.test.ts"], fileParallelism: false, testTimeout: 600_000, hookTimeout: 900_000 },
});
