import { Dict, Exit, listOf, type Machine, refuse, word } from "@xs-lang/core";

interface Arguments {
  readonly positional: string[];
  readonly options: [key: string, value: string | true][];
}

export const args = word({
  name: "args",
  signature: "args -> L",
  summary: "The program's command-line arguments that are not options. After a -- none is an option.",
  examples: [["args", "[]"]],
  effects: "reads",
  run: (machine) => listOf(sortArguments(machine).positional),
});

export const opts = word({
  name: "opts",
  signature: "opts -> D",
  summary: "The program's command-line options: --key=value gives a string, and --flag gives 1b.",
  examples: [['"anyone" fill "name"@opts', '"anyone"']],
  effects: "reads",
  run: (machine) => Dict.from(sortArguments(machine).options),
});

export const argv = word({
  name: "argv",
  signature: "argv -> L",
  summary: "All the program's command-line arguments, as they were given.",
  examples: [["len argv", "0"]],
  effects: "reads",
  run: ({ host }) => listOf([...(host.args ?? [])]),
});

export const env = word({
  name: "env",
  signature: "env key:name -> S|N",
  summary: "The value of an environment variable, or null if it is not set.",
  examples: [['env "NO_SUCH_VARIABLE"', "0N"]],
  effects: "reads",
  run(key, { host }) {
    const value = key.includes("\0") ? undefined : host.env?.[key];
    return typeof value === "string" ? value : null;
  },
});

export const exit = word({
  name: "exit",
  aliases: [["quit", "exit 0"]],
  signature: "exit status:int ->",
  summary: "Ends the program with a status from 0, for success, to 255.",
  examples: [["exit 256", "error: domain"]],
  effects: "world",
  run(status) {
    if (status < 0 || status > 255) refuse("domain", `needs a status from 0 to 255, not ${status}`);
    throw new Exit(status);
  },
});

function sortArguments({ host }: Machine): Arguments {
  const sorted: Arguments = { positional: [], options: [] };
  let optionsEnded = false;
  for (const argument of host.args ?? []) {
    const option: RegExpExecArray | null = optionsEnded ? null : /^--([^=]+)(?:=(.*))?$/s.exec(argument);
    if (option) sorted.options.push([option[1], option[2] ?? true]);
    else if (argument === "--" && !optionsEnded) optionsEnded = true;
    else sorted.positional.push(argument);
  }
  return sorted;
}
