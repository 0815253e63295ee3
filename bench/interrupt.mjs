import { setTimeout as sleep } from "node:timers/promises";
import { ctrl, DrivenTerminal, KEYS } from "../apps/xs/scripts/driven-terminal.mjs";
import { figure, rowOrFailure } from "./lib/report.mjs";

const ROUNDS = 8;
const TARGET_MS = 250;

const PROGRAMS = {
  "interrupt-loop": "(1b) do (0; drop)",
  "interrupt-sort": "(1b) do (drop asc v)",
  "interrupt-pattern": `"(a+)+$" match "${"a".repeat(50)}!"`,
  "interrupt-printing": "puts each from 0",
  "interrupt-integer": "(1b) do (drop `S of 7**5000000)",
};

export const title = "from Ctrl-C to the prompt, in the terminal interface";

export async function measure(wanted) {
  const rows = [];
  for (const [name, program] of Object.entries(PROGRAMS)) {
    if (wanted(name)) rows.push(await rowOrFailure(name, () => timeInterrupts(program)));
  }
  return { columns: ["median ms", "worst ms"], rows };
}

async function timeInterrupts(program) {
  const terminal = new DrivenTerminal();
  try {
    await terminal.ready();
    terminal.send(program.includes(" v)") ? "v:rand 30000000#0; " : "", '"set"', KEYS.enter);
    await terminal.until(/^0: "set"/m);
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      terminal.send(program, KEYS.enter);
      await terminal.until("running");
      // Each round catches the program at another point.
      await sleep(round * 70);
      const start = performance.now();
      terminal.send(ctrl("c"));
      await terminal.until(/^interrupted[\s\S]*quit$/m);
      times.push(performance.now() - start);
    }
    times.sort((a, b) => a - b);
    const worst = times.at(-1);
    return {
      cells: [times[ROUNDS / 2], worst].map(figure),
      target: { text: `worst < ${TARGET_MS}`, met: worst < TARGET_MS },
    };
  } finally {
    await terminal.close();
  }
}
