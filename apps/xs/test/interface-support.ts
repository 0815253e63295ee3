import { onTestFinished } from "vitest";
import { DrivenTerminal, KEYS } from "../scripts/driven-terminal.mjs";

export { alt, ctrl, KEYS, paste } from "../scripts/driven-terminal.mjs";

export const FOREVER = "(1b) do (0; drop)";
export const SALES = "city,amount\nOslo,3\nLima,5.25\nOslo,4\n東京,1\n";

/** Starts the built command in a pseudo-terminal that ends with the test. */
export function launch(options = {}) {
  const terminal = new DrivenTerminal(options);
  onTestFinished(() => terminal.close());
  return terminal;
}

export function open(options = {}) {
  return launch(options).ready();
}

/** Enters a line, and waits for something to show in the window. */
export async function enter(terminal, line, wanted) {
  terminal.send(line, KEYS.enter);
  await terminal.until(wanted);
}

/** Presses keys, and waits for something to show in the live part. */
export async function press(terminal, keys, wanted) {
  terminal.send(...[keys].flat());
  await terminal.until(() =>
    typeof wanted === "string" ? terminal.frame.includes(wanted) : wanted.test(terminal.frame),
  );
}

/** The rows above the live part, scrollback included. */
export function transcript(terminal) {
  return terminal.all.slice(0, terminal.all.length - terminal.frame.length).trimEnd();
}
