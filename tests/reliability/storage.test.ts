import { describe, expect, it } from "vitest";
import { arityOf, combinations, createSandbox, THOROUGHNESS } from "./sandbox.js";
import { STORAGES } from "./storages.js";

const CALLS_PER_WORD = 120 * THOROUGHNESS;

const LISTS = [
  "[]",
  "[2]",
  "[0 3 1]",
  "[3 -1 4 1 -5 9 2 6 5 3 0 1]",
  "(til 12) mod 3",
  "12#[9007199254740991 -9007199254740991 2147483648 3]",
  "1 to 70",
  "12#[0 255 254 1]",
  "12#[32767 -32768 256 -1 0n]",
  "12#[2147483647 -2147483648 32768 0n -32769]",
  "300#[3 0n 255 0 7 3]",
  "300#[2.5 0n -0.0 0.0%0 1e308]",
  "300#[1b 0n 0b 1b]",
  '300#["b" "a" 0n "é😀" "12" "b"]',
  '300#["12" 0n "-7"]',
  "[2.0]",
  "12#[0.1 -2.5 3.0 0.0 -0.0 0.30000000000000004 0.3]",
  "12#[1.5 0.0%0 1.0%0 -1e308 -1.0%0]",
  "1.0*til 12",
  "[1b]",
  "12#1001101b",
  "12#1b",
  "12#[2 0n 2.0 -1.5 7]",
  "12#0n",
  '["a"]',
  '12#["b" "a" "é" "😀" "1"]',
  '12#["12" "" " 7" "a,b" "-3.5" "é😀" "\uffff"]',
  '12#["12" "-7" "007" "9007199254740993"]',
  '[dict ["a" 1]]',
  'flip dict ["a" 12#[2 1 3] "b" 12#["x" 0n "y"]]',
  'flip dict ["a" 0.5*til 12 "b" 12#[[1 2] []]]',
];
const OTHERS = [
  "0",
  "2",
  "-3",
  "15",
  "256",
  "-32769",
  "2147483648",
  "0.5",
  "1b",
  "0n",
  '"a"',
  '","',
  "`Z",
  "`S",
  "`R",
  "`B",
  '["b" "a"]',
  'dict ["a" 1]',
];
const FUNCTIONS = ["()", "(1+)", "(1<)", "(+)", "(cmp)", '("a"@)', "(len)"];

const sandbox = createSandbox();
const choices = [...LISTS, ...OTHERS, ...FUNCTIONS].map((program) => ({ program, value: sandbox.evaluate(program) }));
const isList = ({ program }) => LISTS.includes(program);
const accepted = (word) =>
  Array.from({ length: arityOf(word) }, (_, position) =>
    choices.filter(({ value }) => sandbox.accepts(word, position, value)),
  );
const takingLists = sandbox.words.filter((word) => accepted(word).flat().some(isList));

describe("a list gives the same results however it is stored", () => {
  it.each(takingLists.map((word) => [word.name, word]))("%s", (_, word) => {
    const differences = [];
    for (const args of combinations(accepted(word), CALLS_PER_WORD).filter((args) => args.some(isList))) {
      // Where a storage does not suit one of several lists, that one is stored as it usually is.
      const callWith = (store) => {
        const values = args.map((arg) => (isList(arg) && store([...arg.value])) || arg.value);
        return values.some((value, i) => value !== args[i].value) ? sandbox.call(word, values) : undefined;
      };
      const expected = callWith(STORAGES.boxed);
      for (const [storage, store] of Object.entries(STORAGES)) {
        const outcome = callWith(store);
        if (outcome === undefined || (outcome.text === expected.text && !outcome.fault)) continue;
        const given = args.map(({ program }) => program).join(" ; ");
        differences.push(`${given}: ${storage} ${outcome.fault ?? `gave ${outcome.text}, not ${expected.text}`}`);
      }
    }
    expect(differences.slice(0, 3)).toEqual([]);
  });
});
