import { broadcast1, broadcast2, operator, type Word, word } from "@xs-lang/core";

export const angleWords: readonly Word[] = [
  word({
    name: "asin",
    signature: "asin x:num -> R",
    summary: "The angle in radians whose sine is x; nan outside -1 to 1.",
    examples: [["asin [1 2]", "[1.57080 nan]"]],
    effects: "none",
    run: broadcast1({ real: (a) => Math.asin(a) }),
  }),
  word({
    name: "acos",
    signature: "acos x:num -> R",
    summary: "The angle in radians whose cosine is x; nan outside -1 to 1.",
    examples: [["acos [1 -1]", "[0.00000 3.14159]"]],
    effects: "none",
    run: broadcast1({ real: (a) => Math.acos(a) }),
  }),
  word({
    name: "atan",
    signature: "atan x:num -> R",
    summary: "The angle in radians whose tangent is x.",
    examples: [["4*atan 1", "3.14159"]],
    effects: "none",
    run: broadcast1({ real: (a) => Math.atan(a) }),
  }),
  operator({
    name: "atan2",
    signature: "y:num atan2 x:num -> R",
    summary: "The angle in radians, from -pi to pi, of the point at x and y.",
    examples: [["[1 0 -1] atan2 [0 -1 1]", "[1.57080 3.14159 -0.78540]"]],
    effects: "none",
    run: broadcast2({ real: (y, x) => Math.atan2(y, x) }),
  }),
];
