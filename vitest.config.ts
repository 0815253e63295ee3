import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Tests import packages from source, so any package's tests may use any other without depending on it.
  resolve: {
    alias: [
      { find: /^@xs-lang\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@xs-lang\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
    ],
  },
  test: {
    include: ["{apps,packages,examples,tests}/**/*.test.ts"],
    // These install from the registry and take minutes: `npm run test:release`.
    exclude: [...defaultExclude, "tests/release/**"],
    // Many tests wait for a child process, so no core is held back.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
