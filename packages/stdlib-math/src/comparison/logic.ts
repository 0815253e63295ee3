import {
  broadcast1,
  broadcast2,
  describeType,
  List,
  operator,
  refuse,
  Stream,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { foldOf, vectorised } from "@xs-lang/core/internal";

const both = broadcast2({ takes: "B", gives: "B", int: vectorised("and", (a, b) => a & b) });
const either = broadcast2({ takes: "B", gives: "B", int: vectorised("or", (a, b) => a | b) });

export const logicWords: readonly Word[] = [
  operator({
    name: "&&",
    aliases: ["&"],
    signature: "a:B && b:B -> B",
    summary: "Whether both hold, item by item. Both sides are always evaluated.",
    examples: [
      ["0011b&&0101b", "0001b"],
      ["1&&1b", "error: type"],
    ],
    hint: leftSideHint("&&"),
    effects: "none",
    run: both,
  }),
  operator({
    name: "||",
    signature: "a:B || b:B -> B",
    summary: "Whether either holds, item by item. Both sides are always evaluated.",
    examples: [["0011b||0101b", "0111b"]],
    hint: leftSideHint("||"),
    effects: "none",
    run: either,
  }),
  word({
    name: "not",
    signature: "not b:B -> B",
    summary: "The opposite of each boolean.",
    examples: [["not 110b", "001b"]],
    effects: "none",
    run: broadcast1({ takes: "B", gives: "B", int: vectorised("not", (a) => a ^ 1) }),
  }),
  word({
    name: "every",
    signature: "every bs:B|L|T -> B",
    summary: "Whether all the booleans are true, through any nesting. A stream is read only until one is not.",
    examples: [
      ["every 0<[3 8 1]", "1b"],
      ["every [11b 10b]", "0b"],
      ["every 9>from 0", "0b"],
    ],
    effects: "none",
    role: { is: "reduce", fold: foldOf({ step: both.kernel }) },
    run: (bs) => !holds(bs, false),
  }),
  word({
    name: "any",
    signature: "any bs:B|L|T -> B",
    summary: "Whether some boolean is true, through any nesting. A stream is read only until one is.",
    examples: [
      ["any 5<[3 8 1]", "1b"],
      ["any [0 1]", "error: type"],
    ],
    effects: "none",
    role: { is: "reduce", fold: foldOf({ step: either.kernel }) },
    run: (bs) => holds(bs, true),
  }),
];

function leftSideHint(name: string): Word["hint"] {
  return ({ message }) => {
    const isLeftAmiss = message.includes(" and a boolean") && !message.includes("not null");
    return isLeftAmiss ? `an operator takes one token on its left, so write (a>1)${name}b<2` : undefined;
  };
}

/** Whether `wanted` is among the booleans. A list is checked to its end, so that a wrong item is always an error. */
function holds(bs: Value, wanted: boolean): boolean {
  if (typeof bs === "boolean") return bs === wanted;
  const flags = bs instanceof List && bs.storedNumberType === "bool" ? bs.viewNumbers() : undefined;
  if (flags && !flags.tags) return flags.data.includes(Number(wanted));
  let found = false;
  if (bs instanceof List) {
    for (let i = 0; i < bs.length; i++) found = holds(bs.at(i), wanted) || found;
  } else if (bs instanceof Stream) {
    bs.read((item) => {
      found = holds(item, wanted);
      return !found;
    });
  } else {
    refuse("type", `needs booleans, not ${describeType(bs)}`);
  }
  return found;
}
