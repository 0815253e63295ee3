import { operator, Sym, typeOf, type Word, word } from "@xs-lang/core";
import { convert } from "./convert.js";

export const typeWords: readonly Word[] = [
  word({
    name: "type",
    signature: "type x:any -> Q",
    summary:
      "The letter of a value's type: Z integer, R real, B boolean, N null, S string, Q symbol, L list, " +
      "D dictionary, F function, T stream, H handle (a file, a cell or a scope).",
    examples: [['type\'[7 0.5 "seven" [7] 0n]', "[`Z `R `S `L `N]"]],
    effects: "none",
    run: (x) => new Sym(typeOf(x)),
  }),
  operator({
    name: "of",
    aliases: [
      ["int", "`Z of"],
      ["str", "`S of"],
    ],
    signature: "type:name of x:any -> any",
    summary:
      "Converts to the type with this letter. Z, R, B, S and Q go through nested lists; Z and R read strings and " +
      'keep null; B is false for zero, null, "", "false" and an empty dictionary; L splits a string or reads a stream; ' +
      "F parses a string.",
    examples: [
      ['`Z of ["42" -7.9 0n]', "[42 -7 0N]"],
      ['`R of "6.02e2"', "602.00000"],
      ["`S of [0.25 `ok]", '["0.25" "ok"]'],
      ['`L of "xs"', '["x" "s"]'],
      ['twice:`F of "2*"; twice 4', "8"],
      ['`Z of "4x"', "error: domain"],
    ],
    effects: "none",
    left: "name",
    run: (letter, x, machine) => convert(letter, x, machine),
  }),
];
