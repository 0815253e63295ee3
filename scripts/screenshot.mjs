// Drives the built interface in a pseudo-terminal, and draws its screen as the README's picture:
// `node scripts/screenshot.mjs [--light] [file]`.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { DrivenTerminal, KEYS } from "../apps/xs/scripts/driven-terminal.mjs";
import { pictureOf } from "../apps/xs/scripts/terminal-picture.mjs";

const CITIES = ["Oslo", "Lima", "Cairo", "Quito", "Delhi"];

/** Made-up sales that rise and fall with the seasons. */
function sales() {
  const rows = Array.from({ length: 365 }, (_, day) => {
    const amount = Math.round(60 + day / 8 + 25 * Math.sin(day / 20) + ((day * 37) % 7));
    return `${day + 1},${CITIES[Math.floor(Math.sqrt((day * 7) % 25))]},${amount}\n`;
  });
  return `day,city,amount\n${rows.join("")}`;
}

const { values, positionals } = parseArgs({ options: { light: { type: "boolean" } }, allowPositionals: true });
const terminal = new DrivenTerminal({ columns: 100, rows: 30, files: { "sales.csv": sales() } });
try {
  await terminal.ready();
  terminal.send('t:load "sales.csv"\r', 'plot "amount"@t\r', '"amount"@t\r');
  terminal.send('(sum "amount"@) map "city" groupby t', KEYS.left.repeat(2));
  await terminal.until(/D 5 +new[\s\S]*groupby xs:/);
  const file = positionals[0] ?? new URL("../docs/interface.png", import.meta.url);
  writeFileSync(file, pictureOf(terminal, values.light ? "light" : "dark"));
} finally {
  await terminal.close();
}
