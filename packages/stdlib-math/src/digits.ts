import { DIGITS, refuse, type Word, word } from "@xs-lang/core";

const MAX_DIGITS = 100;

export const digits: Word = word({
  name: "digits",
  signature: "digits n:N|int ->",
  summary: "Sets how many decimals reals print with. Null means as few as still give the exact real.",
  examples: [
    ["digits 1; 2%3.0", "0.7"],
    ["digits 0n; 1%8.0", "0.125"],
  ],
  effects: "settings",
  run(n, machine) {
    if (n !== null && (n < 0 || n > MAX_DIGITS)) refuse("domain", `needs a count from 0 to ${MAX_DIGITS}, or null`);
    machine.write(DIGITS, n);
  },
});
