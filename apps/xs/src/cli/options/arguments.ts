import { parseArgs } from "node:util";
import type { Flag } from "./flags.js";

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

function tokensOf(args: readonly string[], known: readonly Flag[]) {
  const options = Object.fromEntries(
    known.map(
      ({ name, short, value }) => [name, { type: value ? "string" : "boolean", ...(short && { short }) }] as const,
    ),
  );
  // Strict parsing would refuse a value that starts with a dash, and the flags that belong to a script.
  return parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens;
}

/** What `-m` names. Those modules may bring options, so what follows an unknown one is taken for its value. */
export function moduleSpecs(args: readonly string[], known: readonly Flag[]): string[] {
  const specs: string[] = [];
  let hasProgram = false;
  let mayBeValue = false;
  for (const token of tokensOf(args, known)) {
    if (token.kind === "option-terminator" || (token.kind === "positional" && !hasProgram && !mayBeValue)) break;
    mayBeValue = token.kind === "option" && !token.inlineValue && !known.some(({ name }) => name === token.name);
    if (token.kind !== "option") continue;
    hasProgram ||= token.name === "eval";
    if (token.name === "module" && token.value !== undefined) specs.push(token.value);
  }
  return specs;
}

export function readArguments(args: readonly string[], known: readonly Flag[]): Arguments {
  const flags = new Map<string, string[]>();
  const rest: string[] = [];
  let taken = -1;

  for (const token of tokensOf(args, known)) {
    const { index } = token;
    if (token.kind === "option-terminator") return { flags, rest: [...rest, ...args.slice(index + 1)] };
    if (token.kind === "option" && !NEGATIVE_NUMBER.test(args[index])) {
      const flag = known.find(({ name }) => name === token.name) ?? unknown(token.rawName, flags.has("eval"));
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
