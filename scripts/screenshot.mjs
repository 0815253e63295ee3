// Explores a table in the built interface, in a pseudo-terminal, and draws the screen as the README's picture:
// `node scripts/screenshot.mjs [--light] seattle-weather.csv [picture]`. The table is in the npm package vega-datasets.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { ctrl, DrivenTerminal, KEYS } from "../apps/xs/scripts/driven-terminal.mjs";
import { pictureOf } from "../apps/xs/scripts/terminal-picture.mjs";

const { values, positionals } = parseArgs({ options: { light: { type: "boolean" } }, allowPositionals: true });
const [table, picture = new URL("../docs/interface.png", import.meta.url)] = positionals;
if (table === undefined) {
  console.error("usage: node scripts/screenshot.mjs [--light] seattle-weather.csv [picture]");
  process.exit(2);
}

const files = { "weather.csv": readFileSync(table) };
const terminal = new DrivenTerminal({ columns: 110, rows: 32, files, args: ["-i", "weather.csv"] });
try {
  await terminal.ready();
  terminal.send(ctrl("l"), ctrl("o"), KEYS.right.repeat(5), KEYS.down.repeat(7), "=", "q");
  terminal.send('(month:"month" datetrunc date) derive; "month" by (high:avg temp_max); plot', KEYS.left.repeat(7));
  await terminal.until(/plot · preview[\s\S]*temp_max +real/);
  await terminal.until(/┤.*[⠁-⣿]/);
  writeFileSync(picture, pictureOf(terminal, values.light ? "light" : "dark"));
} finally {
  await terminal.close();
}
