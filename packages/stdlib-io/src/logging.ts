import { operator, refuse, type Setting, Sym, textOf, word } from "@xs-lang/core";

const LEVELS = ["debug", "info", "notice", "warn", "error", "fatal"];
const LOG_LEVEL: Setting<string> = { initial: () => "notice" };

export const report = operator({
  name: "report",
  signature: "level:name report message:any ->",
  summary: "Writes a message to standard error, unless its level is below the one that loglevel has set.",
  examples: [
    ['`debug report "too quiet to show"; 1', "1"],
    ['`loud report "no such level"', "error: domain"],
  ],
  effects: "machine",
  left: "name",
  run(level, message, machine) {
    if (rankOf(level) < rankOf(machine.read(LOG_LEVEL))) return;
    machine.announceEffect("prints");
    machine.host.stderr?.write(`${level}: ${textOf(message)}\n`);
  },
});

export const loglevel = word({
  name: "loglevel",
  signature: "loglevel level:name|N -> ...",
  summary: "Sets the lowest level that report shows: debug, info, notice, warn, error or fatal. Null asks for it.",
  examples: [["loglevel `warn; loglevel 0n", "`warn"]],
  effects: "machine",
  run(level, machine) {
    if (level === null) machine.stack.push(new Sym(machine.read(LOG_LEVEL)));
    else machine.write(LOG_LEVEL, LEVELS[rankOf(level)]);
  },
});

function rankOf(level: string): number {
  const rank = LEVELS.indexOf(level);
  return rank >= 0 ? rank : refuse("domain", `needs one of the levels ${LEVELS.join(", ")}; not ${level}`);
}
