import { parseArgs } from "node:util";
import { FLAGS, type Flag } from "./flags.js";

/** The command line is wrong. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly hint = "xs --help lists the options",
  ) {
    super(message);
  }
}

/** The arguments, told apart but not yet interpreted. */
export interface Arguments {
  /** Each flag's values by its long name. A flag that takes none has an empty string. */
  readonly flags: ReadonlyMap<string, readonly string[]>;
  /** The script and its arguments or, with `-e`, the program's arguments. */
  readonly rest: readonly string[];
}

const NEGATIVE_NUMBER = /^-\d/;

export function readArguments(args: readonly string[]): Arguments {
  const options = Object.fromEntries(
    FLAGS.map(
      ({ name, short, value }) => [name, { type: value ? "string" : "boolean", ...(short && { short }) }] as const,
    ),
  );
  // Strict parsing would refuse a value that starts with a dash, and the flags that belong to a script.
  const { tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const flags = new Map<string, string[]>();
  const rest: string[] = [];
  let taken = -1;

  for (const token of tokens) {
    const { index } = token;
    if (token.kind === "option-terminator") return { flags, rest: [...rest, ...args.slice(index + 1)] };
    if (token.kind === "option" && !NEGATIVE_NUMBER.test(args[index])) {
      const flag = FLAGS.find(({ name }) => name === token.name) ?? unknown(token.rawName, flags.has("eval"));
      const values = flags.get(flag.name) ?? [];
      if (values.length > 0 && flag.value && !flag.repeats) throw new UsageError(`${token.rawName} is given twice`);
      flags.set(flag.name, [...values, checkedValue(flag, token.rawName, token.value)]);
    } else if (!flags.has("eval")) {
      return { flags, rest: args.slice(index) };
    } else if (index > taken) {
      rest.push(args[index]);
      taken = index;
    }
  }
  return { flags, rest };
}

function checkedValue(flag: Flag, rawName: string, value: string | undefined): string {
  if (!flag.value) {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    return "";
  }
  if (value === undefined) throw new UsageError(`${rawName} must be followed by ${flag.value}`);
  if (flag.choices && !flag.choices.includes(value)) {
    throw new UsageError(`${rawName} does not take "${value}"`, `it takes one of: ${flag.choices.join(" ")}`);
  }
  return value;
}

function unknown(rawName: string, hasProgram: boolean): never {
  const hint = hasProgram ? "options for the program go after --" : undefined;
  throw new UsageError(`there is no option ${rawName}`, hint);
}
