import { setTimeout as sleep } from "node:timers/promises";
import { ctrl, DrivenTerminal, KEYS, paste } from "../apps/xs/scripts/driven-terminal.mjs";
import { figure, rowOrFailure } from "./lib/report.mjs";

const PRESSES = 120;
/** A fast typist's gap between keys. */
const GAP_MS = 60;
const TARGET_MS = 30;

/** Each key must bring its own sign to the screen. Typing goes back and forth between two lines. */
const typing = (line) => ({
  open: [line, `${line} `],
  press: (i) => (i % 2 === 0 ? ["7", `${line}7 `] : [KEYS.backspace, `${line} `]),
});

/** Three million rows of numbers, of text that repeats, some of it wide, and of text that does not. */
const TABLE = {
  entry: `n:3000000; flip dict ["id" til n "city" (rand n#4)@["Oslo" "Lima" "東京" "Quito"] "amount" 0.01*rand n#100000
    "tag" (\`S of)'rand n#1000000000 ${Array.from("abcdefghijkl", (name) => `"${name}" rand n#100000`).join(" ")}]`,
  shows: "L 3000000×16",
};
const paging = (rows, sign) => ({
  open: [ctrl("o"), `row 0${sign}`],
  press: (i) => [KEYS.pageDown, `row ${(i + 1) * rows}${sign}`],
});

const CASES = {
  "keys-empty": { entry: "til 10", shows: "L 10", ...typing("1+1") },
  "keys-list": { entry: "til 10000000", shows: "L 10000000", ...typing("1+1") },
  "keys-stack": { entry: "^til 10000", shows: "… 9,9", ...typing("1+1") },
  "keys-heavy-preview": { entry: "x:rand 10000000#1000000", shows: "L 10000000", ...typing("asc x*1") },
  "keys-inspector": { entry: "til 10000000", shows: "L 10000000", ...paging(32, " ") },
  "keys-table": { ...TABLE, ...typing("(amount>1") },
  "keys-table-preview": {
    ...TABLE,
    open: [`(amount>1) select${KEYS.left.repeat(8)}`, "(amount>1) select"],
    press: (i) => (i % 2 === 0 ? ["7", "(amount>17) select"] : [KEYS.backspace, "(amount>1) select"]),
  },
  "keys-grid": { ...TABLE, ...paging(31, ",") },
  "keys-grid-large": { ...TABLE, ...paging(41, ","), size: { columns: 200, rows: 50 } },
};

export const title = "from a key press to its frame, in a 120×40 pseudo-terminal";

export async function measure(wanted) {
  const rows = [];
  for (const [name, plan] of Object.entries(CASES)) {
    if (wanted(name)) rows.push(await rowOrFailure(name, () => timeKeys(plan)));
  }
  const notes = [
    "The times include the terminal emulator's own. keys-heavy-preview sorts 10 million items behind each key.",
    "keys-table and the rows after it have 3 million rows of 16 columns on the stack. keys-grid-large is 200×50.",
  ];
  return { columns: ["median ms", "95th percentile ms", "worst ms"], rows, notes };
}

async function timeKeys({ entry, shows, open, press, size = { columns: 120, rows: 40 } }) {
  const terminal = new DrivenTerminal(size);
  try {
    await terminal.ready();
    terminal.send(paste(entry), KEYS.enter);
    await terminal.until(
      () =>
        /^│ xs> +│/m.test(terminal.frame) &&
        !terminal.frame.includes("stack · preview") &&
        terminal.frame.includes(shows),
    );
    terminal.send(open[0]);
    await terminal.until(() => terminal.frame.includes(open[1]));
    const times = [];
    for (let i = 0; i < PRESSES; i++) {
      await sleep(GAP_MS);
      const [key, sign] = press(i);
      const start = performance.now();
      terminal.send(key);
      await terminal.until(() => terminal.frame.includes(sign));
      times.push(performance.now() - start);
    }
    times.sort((a, b) => a - b);
    const [median, high, worst] = [0.5, 0.95, 1].map((share) => times[Math.ceil(share * PRESSES) - 1]);
    return {
      cells: [median, high, worst].map(figure),
      target: { text: `95th percentile < ${TARGET_MS}`, met: high < TARGET_MS },
    };
  } finally {
    await terminal.close();
  }
}
