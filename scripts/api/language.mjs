// What xs programs and shell scripts rely on.
import { join } from "node:path";
import { build } from "esbuild";
import { createXs } from "../../packages/xs/dist/index.js";
import { ROOT } from "../workspace.mjs";

function sortedLines(lines) {
  return `${lines.toSorted().join("\n")}\n`;
}

/** Each built-in word's module and signature. */
export function wordRecord() {
  const { modules } = createXs().interpreter;
  return sortedLines(modules.flatMap(({ name, words }) => words.map(({ signature }) => `${name}: ${signature}`)));
}

/** Each option of the command. The command is a bundle that exports nothing, so its table is built apart. */
export async function optionRecord() {
  const entryPoints = [join(ROOT, "apps/xs/src/cli/options/flags.ts")];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
  const { FLAGS } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return sortedLines(
    FLAGS.map(({ name, short, value, choices, repeats }) =>
      [`--${name}`, short && `-${short}`, choices?.join("|") ?? value, repeats && "(repeats)"]
        .filter(Boolean)
        .join(" "),
    ),
  );
}
