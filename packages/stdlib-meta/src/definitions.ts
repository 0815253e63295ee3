import { describeType, operator, refuse, type Word, word } from "@xs-lang/core";
import { Checked, type CheckedName, hasType } from "@xs-lang/core/internal";
import { isName } from "@xs-lang/lexer";

const SIGNATURE_HINT = 'a signature looks like "a:Z b:num -> r:L"';

function partsOf(text: string): string[] {
  return text.split(/\s+/).filter((part) => part !== "");
}

function readType(text: string): string[] {
  const alternatives = text.split("|");
  return alternatives.every(isName) ? alternatives : refuse("domain", `cannot read the type "${text}"`);
}

function readNames(text: string): CheckedName[] {
  const names = partsOf(text).map((part) => {
    const [name, type = "any", ...rest] = part.split(":");
    if (!isName(name) || rest.length > 0) refuse("domain", `cannot read "${part}" in the signature`, SIGNATURE_HINT);
    return { name, type: readType(type) };
  });
  const repeated = names.find(({ name }, i) => names.findIndex((other) => other.name === name) < i);
  return repeated ? refuse("domain", `got a signature that names ${repeated.name} twice`) : names;
}

export const definitionWords: readonly Word[] = [
  operator({
    name: "def",
    signature: "name:name def signature:S body:F ->",
    summary:
      "Defines a checked word. Its inputs are popped into their names, its outputs start as null and are set by name, and the body must leave its own stack empty. A `{ }` body makes an operator.",
    examples: [
      ['area def "w:num h:num -> a:num" (a:w*h); area 3 4', "12"],
      ['area def "w:num h:num -> a:num" (a:w*h); area 3 "4"', "error: type"],
    ],
    effects: "machine",
    left: "name",
    run(name, signature, body, { variables }) {
      const sides = signature.split("->");
      if (sides.length !== 2) refuse("domain", "needs one -> in the signature", SIGNATURE_HINT);
      variables.bind(name, new Checked(name, readNames(sides[0]), readNames(sides[1]), body));
    },
  }),
  word({
    name: "return",
    signature: "return ->",
    summary: "Leaves the running `def` word, with its outputs as they are.",
    examples: [['sign def "n:num -> s:Z" (s:0; when n==0 (return); s:n%abs n); sign 0', "0"]],
    effects: "machine",
    role: { is: "return" },
    run: (machine) => machine.leaveChecked(),
  }),
  word({
    name: "expect",
    signature: "expect types:S ->",
    summary:
      "Checks the top of the stack, top first, and leaves it. A type is a letter, `num`, `any`, `A|B`, or a variable that holds a type string or a predicate.",
    examples: [
      ['expect "S num" "width" 2.5', '"width" 2.50000'],
      ['positive:(0<); expect "positive" -1', "error: type"],
    ],
    effects: "machine",
    run(types, machine) {
      const wanted = partsOf(types).map(readType);
      if (wanted.length > 0) machine.stack.peek(wanted.length - 1);
      for (const [i, type] of wanted.entries()) {
        const value = machine.stack.peek(i);
        if (!hasType(value, type, machine)) {
          refuse("type", `wanted ${type.join("|")} at ${i}: on the stack, but found ${describeType(value)}`);
        }
      }
    },
  }),
];
