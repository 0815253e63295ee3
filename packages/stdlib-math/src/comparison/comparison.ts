import {
  type Broadcast,
  broadcast2,
  compare,
  equal,
  isNumeric,
  type Kernel,
  List,
  operator,
  refuse,
  toDouble,
  type Value,
  type Word,
} from "@xs-lang/core";
import { clearlyLess, compareText, nearlyEqual, quote, vectorised } from "@xs-lang/core/internal";
import { isBeyondDoubles } from "../big-integers.js";
import { isTextAndNumber, noteNull, noteText, noteWholeColumn, notingUnlike, textHint } from "./doubts.js";

const EQUALITY: Kernel = {
  gives: "B",
  int: vectorised("=", (a, b) => Number(a === b)),
  real: vectorised("= reals", (a, b) => Number(nearlyEqual(a, b))),
  nulls: "least",
  other: equal,
};

const ORDER: Kernel = {
  gives: "Z",
  int: (a, b) => Number(a > b) - Number(a < b),
  real: (a, b) => (a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b))),
  other: compare,
};

/** Without a branch, like `clearlyLess`. */
function atMost(a: number, b: number): number {
  return +(a <= b) | (+(a > b) & (clearlyLess(b, a) ^ 1));
}

export const comparisonWords: readonly Word[] = [
  operator({
    name: "==",
    signature: "a:any == b:any -> B",
    summary: "Whether two whole values are equal. Reals may differ by 1e-13 of the larger, and nan equals nothing.",
    examples: [
      ["[4 5]==[4 5.0]", "1b"],
      ["[4 5]==4", "0b"],
      ["3.3==1.1*3", "1b"],
    ],
    effects: "none",
    role: { is: "scalar", kernel: EQUALITY, comparesText: true },
    run(a, b) {
      if (equal(a, b)) return true;
      if (a instanceof List !== b instanceof List) noteWholeColumn(a, b);
      return false;
    },
  }),
  operator({
    name: "=",
    aliases: ["===", ["isnull", "0n="], ["isna", "0n="], ["notnull", "0n ne"], ["notna", "0n ne"]],
    signature: "a:any = b:any -> B",
    summary: "Equality item by item, through nested lists. A string is one item.",
    examples: [
      ["[4 5 4]=4", "101b"],
      ['"no"=["yes" "no" 0n]', "010b"],
    ],
    effects: "none",
    ...equality(EQUALITY),
  }),
  operator({
    name: "ne",
    aliases: ["<>", "~="],
    signature: "a:any ne b:any -> B",
    summary: "Not equal, item by item: the opposite of =.",
    examples: [["[4 5 0n] ne 4", "011b"]],
    effects: "none",
    ...equality({
      gives: "B",
      int: vectorised("ne", (a, b) => Number(a !== b)),
      real: vectorised("ne reals", (a, b) => Number(!nearlyEqual(a, b))),
      nulls: "least",
      other: (a, b) => !equal(a, b),
    }),
  }),
  operator({
    name: "<",
    signature: "a:any < b:any -> B",
    summary: "Less than, item by item. Reals that = takes as equal are not less, and null is less than all else.",
    examples: [
      ["[3 4 5]<5", "110b"],
      ['"ant"<"bee"', "1b"],
    ],
    effects: "none",
    ...ordering(
      {
        int: vectorised("<", (a, b) => Number(a < b)),
        big: (a, b) => a < b,
        real: vectorised("< reals", (a, b) => clearlyLess(a, b)),
      },
      (order) => order < 0,
    ),
  }),
  operator({
    name: ">",
    signature: "a:any > b:any -> B",
    summary: "Greater than, item by item.",
    examples: [["[4 5 6]>5", "001b"]],
    effects: "none",
    ...ordering(
      {
        int: vectorised(">", (a, b) => Number(a > b)),
        big: (a, b) => a > b,
        real: vectorised("> reals", (a, b) => clearlyLess(b, a)),
      },
      (order) => order > 0,
    ),
  }),
  operator({
    name: "lq",
    aliases: ["<=", "=<"],
    signature: "a:any lq b:any -> B",
    summary: "Less than or equal, item by item.",
    examples: [["[4 5 6] lq 5", "110b"]],
    effects: "none",
    ...ordering(
      {
        int: vectorised("lq", (a, b) => Number(a <= b)),
        big: (a, b) => a <= b,
        real: vectorised("lq reals", (a, b) => atMost(a, b)),
      },
      (order) => order <= 0,
    ),
  }),
  operator({
    name: "gq",
    aliases: [">=", "=>"],
    signature: "a:any gq b:any -> B",
    summary: "Greater than or equal, item by item.",
    examples: [["[4 5 6] gq 5", "011b"]],
    effects: "none",
    ...ordering(
      {
        int: vectorised("gq", (a, b) => Number(a >= b)),
        big: (a, b) => a >= b,
        real: vectorised("gq reals", (a, b) => atMost(b, a)),
      },
      (order) => order >= 0,
    ),
  }),
  operator({
    name: "cmp",
    signature: "a:any cmp b:any -> Z",
    summary:
      "Where a sorts beside b: -1 before it, 0 with it, 1 after it. It compares whole values, with no tolerance.",
    examples: [
      ['"pear" cmp "fig"', "1"],
      ["4 cmp 4.0", "0"],
      ["[7] cmp [0 0]", "-1"],
    ],
    effects: "none",
    role: { is: "scalar", kernel: ORDER },
    run: (a, b) => compare(a, b),
  }),
];

function equality(kernel: Kernel): Record<"run" | "inTables", Broadcast<[Value, Value]>> {
  const run = broadcast2(kernel);
  return { run, inTables: notingUnlike(run, "equality") };
}

/** The two ways in which an order comparison runs. In a table function null is unknown, and text is no number. */
function ordering(
  onNumbers: Kernel,
  holds: (order: number) => boolean,
): Record<"run" | "inTables", Broadcast<[Value, Value]>> {
  const other = byOrder(holds);
  const strictly = (a: Value, b: Value): boolean | undefined => {
    if (a === null || b === null) return false;
    if (isTextAndNumber(a, b)) {
      refuse(
        "type",
        `cannot compare text with a number: ${quote(a)} and ${quote(b)}`,
        textHint(typeof a === "string" ? a : b),
      );
    }
    return other(a, b);
  };
  const noting = (a: Value, b: Value): boolean | undefined => {
    if (typeof a === "string" && typeof b === "string") return holds(compareText(a, b));
    if (isTextAndNumber(a, b)) noteText(typeof a === "string" ? a : b);
    return other(a, b);
  };
  return {
    run: broadcast2({ ...onNumbers, gives: "B", nulls: "least", noteNull, other: noting }),
    inTables: notingUnlike(broadcast2({ ...onNumbers, gives: "B", nulls: "false", other: strictly }), "order"),
  };
}

/** Compares atoms that are not both numbers by the order of all values, and leaves the kernel the numbers that it can hold. */
function byOrder(holds: (order: number) => boolean): (a: Value, b: Value) => boolean | undefined {
  return (a, b) => {
    if (isNumeric(a) && isNumeric(b)) {
      if (!isBeyondDoubles(a, b)) return undefined;
      return !Number.isNaN(toDouble(a)) && !Number.isNaN(toDouble(b)) && holds(equal(a, b) ? 0 : compare(a, b));
    }
    return holds(typeof a === "object" && equal(a, b) ? 0 : compare(a, b));
  };
}
