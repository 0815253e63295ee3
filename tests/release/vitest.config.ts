import { defineConfig } from "vitest/config";

const MINUTE = 60_000;

export default defineConfig({
  test: { include: ["tests/release/*.test.ts"], testTimeout: 10 * MINUTE, hookTimeout: 10 * MINUTE },
});
