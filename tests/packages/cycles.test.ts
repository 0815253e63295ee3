import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/workspace.mjs";

/** The first cycle among the imports that are left once types are gone. */
async function cycleIn(entryPoints: string[]) {
  const { metafile } = await build({
    ...{ entryPoints, absWorkingDir: ROOT, outdir: "out", packages: "external" },
    ...{ bundle: true, write: false, metafile: true },
  });
  const done = new Set<string>();
  const visit = (file: string, trail: string[]): string[] | undefined => {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    if (done.has(file)) return undefined;
    done.add(file);
    for (const { path } of metafile.inputs[file]?.imports ?? []) {
      const cycle = visit(path, [...trail, file]);
      if (cycle) return cycle;
    }
  };
  return Object.keys(metafile.inputs).reduce((found, file) => found ?? visit(file, []), undefined);
}

test("core has no import cycle at run time", async () => {
  expect(await cycleIn(["index.ts", "internal.ts"].map((name) => join("packages/core/src", name)))).toBeUndefined();
});

test("the check finds the cycle that the compiler's translator has by design", async () => {
  expect(await cycleIn(["packages/compiler/src/scalar/translate/calls.ts"])).toBeDefined();
});
