import { DIGITS, describeType, List, type Machine, operator, refuse, Sym, type Value, type Word } from "@xs-lang/core";
import { showResult } from "@xs-lang/core/internal";

/** Gives each name its value from the top of the stack down. Null in place of a name prints the value. */
function bindEach(target: Value, machine: Machine, how: "bind" | "assign", keep: boolean): void {
  const { stack, variables } = machine;
  if (target instanceof Sym) {
    const value = keep ? stack.peek() : stack.pop();
    if (how === "bind") variables.bind(target.name, value);
    else variables.assign(target.name, value);
    return;
  }
  const names = target instanceof List ? Array.from(target, nameOrNull) : [nameOrNull(target)];
  if (names.length > 0) stack.peek(names.length - 1);
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    const value = keep ? stack.peek(i) : stack.pop();
    if (name === null) machine.print(`${showResult(value, machine.read(DIGITS))}\n`);
    else variables[how](name, value);
  }
}

function nameOrNull(target: Value): string | null {
  if (target instanceof Sym) return target.name;
  return target === null ? null : refuse("type", `needs a name to its left, not ${describeType(target)}`);
}

export const bindingWords: readonly Word[] = [
  operator({
    name: ":",
    signature: "names:any : ... ->",
    summary:
      "Pops a value into a variable of the current scope, or one for each in a list of symbols. `0n:` prints it instead.",
    examples: [
      ["side:4; side*side", "16"],
      ["[`low `high]:2 9; high-low", "7"],
      ["0n:[1 2]", "[1 2]"],
    ],
    effects: "machine",
    left: "name",
    role: { is: "bind" },
    run: (names, machine) => bindEach(names, machine, "bind", false),
  }),
  operator({
    name: "~",
    signature: "names:any ~ ... -> ...",
    summary: "Binds or prints like `:`, but leaves the values on the stack.",
    examples: [["side*side~4", "16"]],
    effects: "machine",
    left: "name",
    role: { is: "bindAndKeep" },
    run: (names, machine) => bindEach(names, machine, "bind", true),
  }),
  operator({
    name: "::",
    signature: "names:any :: ... ->",
    summary: "Pops a value into a variable that exists already, in whichever scope it was bound.",
    examples: [["count:0; 3 do (count::count+2); count", "6"]],
    effects: "machine",
    left: "name",
    role: { is: "assign" },
    run: (names, machine) => bindEach(names, machine, "assign", false),
  }),
];
