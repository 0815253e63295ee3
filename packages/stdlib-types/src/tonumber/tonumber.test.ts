import { errorOf, evaluate, testCases } from "@xs-lang/testing";
import { expect, test } from "vitest";

/** Ways to write each number, with a bar between them. */
const SPELLINGS: Readonly<Record<string, string>> = {
  "1234567": "1,234,567|1.234.567|1 234 567|1\u202f234\u202f567|1'234'567|12,34,567|+1234567| 001234567 |1234567.",
  "1234.5": "$1,234.50|US$ 1,234.5|1.234,50 €|CHF 1’234.50|1234,5 kr|R$1.234,50|Rs.1,234.50|$1,234.50 USD|1.2345E+3",
  "-5": "-5|−5|–5|5-|(5)|-$5|$-5|($5)|$ (5)|(5) €|(5 €)|- 5",
  "0.011": "1.1%|1,1 %|.011|,011|0,011|$.011|11e−3",
  "-0.12": "-12%|(12%)|(12)%|-.12",
  "1.2": "1.200",
  "1200": "1,200",
  "0.0": "-0.00|(0.0)",
  "12345678901234567890": "12,345,678,901,234,567,890",
  "0N": "| |NA|n/a|NULL|None|NaN|\\N|-|.|?|#DIV/0!|#N/A",
};

test.each(Object.entries(SPELLINGS).flatMap(([number, texts]) => texts.split("|").map((text) => [text, number])))(
  "'%s' is %s",
  (text, number) => expect(evaluate(`digits 0n; tonumber "${text}"`)).toBe(number),
);

test.each(
  "1,2,3|1.2.3|12 34|1,234,56|1,234.567,8|--5|-(5)|(5|5)|5+|$5%|5%%|50¢|5k|ABC123|1-2|2024-03-01|1/2|0x1F|1e999|1e|$|inf".split(
    "|",
  ),
)("%s is refused and quoted", (text) => {
  const { kind, message } = errorOf(`tonumber ["1" "${text}"]`);
  expect([kind, message]).toEqual(["domain", `tonumber cannot read "${text}" as a number, in row 2`]);
});

test("two decimal marks in one list are both quoted", () => {
  expect(errorOf('tonumber [["1.5"] ["7" "2,5"]]').message).toMatch(
    /point in "1.5" but a comma in "2,5", in row 2, item 2$/,
  );
});

testCases(`
xs> tonumber [["1,200"] [0n "0,5"]]
0: [[1.20000] [0N 0.50000]]
xs> tonumber ["1.200" "1.000.000" 7]
0: [1200 1000000 7]
xs> tonumber stream ["1" 2.5]
0: [1.00000 2.50000]
xs> tonumber [1b]
error: type
`);
