import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["__tests__/**/*.test.ts"],
    exclude: ["__tests__/fixtures/**"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: "100%",
    setupFiles: ["__tests__/support/set-up.ts"],
  },
});
