// Explores a table in the built interface, in a pseudo-terminal, and draws two screens as the README's picture:
// `node scripts/screenshot.mjs [--light] seattle-weather.csv [picture]`. The table is in the npm package vega-datasets.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { ctrl, DrivenTerminal, KEYS } from "../apps/xs/scripts/driven-terminal.mjs";
import { captureOf, pictureOf } from "../apps/xs/scripts/terminal-picture.mjs";

const SHIFT_ENTER = "\x1b[27;2;13~";

const { values, positionals } = parseArgs({ options: { light: { type: "boolean" } }, allowPositionals: true });
const [table, picture = new URL("../docs/interface.png", import.meta.url)] = positionals;
if (table === undefined) {
  console.error("usage: node scripts/screenshot.mjs [--light] seattle-weather.csv [picture]");
  process.exit(2);
}

const files = { "weather.csv": readFileSync(table) };
const terminal = new DrivenTerminal({ columns: 110, rows: 16, files, args: ["-i", "weather.csv"] });
try {
  await terminal.ready();
  terminal.send(ctrl("o"), KEYS.right.repeat(2), "]", KEYS.right.repeat(3), KEYS.down, "=");
  await terminal.until(/L 640×6[\s\S]*select[\s\S]*row 0/);
  const grid = captureOf(terminal);

  terminal.send("q");
  await terminal.until("Tab complete");
  terminal.resize(110, 28);
  terminal.send(ctrl("l"), '(month:"month" datetrunc date) derive;', SHIFT_ENTER, '"month" by (high:avg temp_max);');
  terminal.send(SHIFT_ENTER, "plot", KEYS.left.repeat(7));
  await terminal.until(
    () => /plot · preview[\s\S]*temp_max +real/.test(terminal.screen) && /[⠁-⣿]/.test(terminal.screen),
  );
  writeFileSync(picture, pictureOf([grid, captureOf(terminal)], values.light ? "light" : "dark"));
} finally {
  await terminal.close();
}
