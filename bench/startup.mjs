import { outputOf, XS_COMMAND } from "./lib/processes.mjs";
import { figure, rowOrFailure } from "./lib/report.mjs";

const RUNS = 30;
const MAX_RATIO = 1.5;

export const title = "`xs -e 1` against `node -e 0`";

export async function measure(wanted) {
  const rows = wanted("startup") ? [await rowOrFailure("startup", compareStarts)] : [];
  return { columns: ["xs ms", "node ms", "xs/node"], rows };
}

/** They take turns, so that a busy moment costs both alike. */
function compareStarts() {
  let xs = Infinity;
  let node = Infinity;
  for (let run = 0; run < RUNS; run++) {
    xs = Math.min(xs, timeOf([XS_COMMAND, "-e", "1"], "1\n"));
    node = Math.min(node, timeOf(["-e", "0"], ""));
  }
  return {
    cells: [xs, node, xs / node].map(figure),
    target: { text: `xs/node ≤ ${MAX_RATIO}`, met: xs / node <= MAX_RATIO },
  };
}

function timeOf(args, expected) {
  const start = performance.now();
  const output = outputOf(process.execPath, args);
  if (output !== expected) throw new Error(`${args.join(" ")} printed ${JSON.stringify(output)}`);
  return performance.now() - start;
}
