import { broadcast2, compare, operator, type Value, type Word } from "@xs-lang/core";
import { vectorised } from "@xs-lang/core/internal";
import { isBeyondDoubles } from "../big-integers.js";

// Both follow the sorting order, where nan comes last, as min and max do.
export const lesserGreaterWords: readonly Word[] = [
  operator({
    name: "lesser",
    aliases: ["least"],
    signature: "a:num|S lesser b:num|S -> num|S",
    summary: "The smaller of two numbers or the earlier of two strings, item by item. Null gives null.",
    examples: [
      ["100 lesser [80 120 0n]", "[80 100 0N]"],
      ['"2024-06-30" lesser ["2024-02-01" "2025-01-01"]', '["2024-02-01" "2024-06-30"]'],
    ],
    effects: "none",
    run: broadcast2({
      verb: "compare",
      int: vectorised("lesser", (a, b) => Math.min(a, b)),
      big: (a, b) => (compare(b, a) < 0 ? b : a),
      real: vectorised("lesser reals", (a, b) => (b < a || Number.isNaN(a) ? b : a)),
      nulls: "null",
      other: byOrder((a, b) => (compare(b, a) < 0 ? b : a)),
    }),
  }),
  operator({
    name: "greater",
    aliases: ["greatest"],
    signature: "a:num|S greater b:num|S -> num|S",
    summary: "The larger of two numbers or the later of two strings, item by item. Null gives null.",
    examples: [
      ["0 greater [-4 7]", "[0 7]"],
      ["[1 5] greater [2.5 0.5]", "[2.50000 5.00000]"],
      ['"1" greater 2', "error: type"],
    ],
    effects: "none",
    run: broadcast2({
      verb: "compare",
      int: vectorised("greater", (a, b) => Math.max(a, b)),
      big: (a, b) => (compare(b, a) > 0 ? b : a),
      real: vectorised("greater reals", (a, b) => (b > a || Number.isNaN(b) ? b : a)),
      nulls: "null",
      other: byOrder((a, b) => (compare(b, a) > 0 ? b : a)),
    }),
  }),
];

/**
 * Chooses between strings, and between a real and an integer that no real can stand for. It gives null for a string and
 * null, and leaves all else to the kernel.
 */
function byOrder(choose: (a: Value, b: Value) => Value): (a: Value, b: Value) => Value | undefined {
  return (a, b) => {
    if ((typeof a === "string" && typeof b === "string") || isBeyondDoubles(a, b)) return choose(a, b);
    return typeof (a ?? b) === "string" && (a === null || b === null) ? null : undefined;
  };
}
