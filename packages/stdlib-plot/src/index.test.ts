import { listOf, makeList, Real } from "@xs-lang/core";
import { displayWidth } from "@xs-lang/core/internal";
import { errorOf, evaluate, testModule } from "@xs-lang/testing";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { verticalAxis } from "./axes/vertical.js";
import { textOfLine } from "./chart.js";
import { timesOf } from "./data/times.js";
import { plot } from "./index.js";
import { CANVAS, chartOf, drawSparkline, histogramOf, shortNumber } from "./internal.js";

testModule(plot);

const reals = (numbers) => listOf(numbers.map((number) => new Real(number)));
const linesOf = (chart, columns = 40, rows = undefined) => chart.draw({ columns, rows }).map(textOfLine);
const xs = createXs();

/** Draws the table of these columns. */
function draw(table, columns = 40, rows = 10) {
  xs.set("t", table);
  xs.run("flip t");
  return linesOf(chartOf(xs.interpreter.stack.pop()), columns, rows);
}

const marksIn = (lines) => lines.flatMap((line) => /[┤│](.*)/.exec(line)?.[1].match(/\S/g) ?? []);
const ticksIn = (lines) => lines[lines.findIndex((line) => line.includes("└")) + 1].trim().split(/ {2,}/);

test("a line joins its points, and a null leaves a gap", () => {
  expect(linesOf(chartOf(listOf([0, 10])), 8, 4)).toEqual(["10 ┤  ⢀⡠", " 0 ┤⠔⠊⠁", "   └────", "    0  1"]);
  expect(marksIn(linesOf(chartOf(listOf([0, null, 10])), 8, 4))).toEqual(["⠠", "⠄"]);
});

test("one spike among a million items reaches the top", () => {
  const list = makeList(1e6, (i) => (i === 654_321 ? 10 : 0));
  expect(linesOf(chartOf(list), 40, 8)[0]).toMatch(/^10 ┤ {23}\S$/);
});

describe("the vertical axis", () => {
  test.each([
    [-0.999, 0.998, "1.0 0.5 0 -0.5 -1.0"],
    [-1.6, 35.6, "40 30 20 10 0"],
    [0, 7.7e9, "8B 6B 4B 2B 0"],
    [1.1e-20, 4.9e-20, "5e-20 4e-20 3e-20 2e-20 1e-20"],
    [1000.0001, 1000.0005, "1000.0005 1000.0004 1000.0003 1000.0002 1000.0001"],
    [-Number.MAX_VALUE, Number.MAX_VALUE, "1.79769e+308 -1.79769e+308"],
  ])("from %d to %d has the ticks %s", (low, high, ticks) => {
    expect(verticalAxis({ low, high }, false, 10).labels.filter(Boolean).join(" ")).toBe(ticks);
  });

  test("covers the data, and has each label at the height of its number", () => {
    const number = fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 100);
    const property = fc.property(number, number, fc.integer({ min: 2, max: 50 }), (a, b, rows) => {
      fc.pre(a < b);
      const { low, high, labels } = verticalAxis({ low: a, high: b }, false, rows);
      expect([low <= a + 1e-9, high >= b, labels.length <= rows]).toEqual([true, true, true]);
      labels.forEach((text, row) => {
        if (text) expect(Number(text)).toBeCloseTo(high - ((high - low) * row) / (labels.length - 1), 6);
      });
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});

describe("a table", () => {
  test("is a line if its first column is sorted either way, and else a scatter", () => {
    expect(draw({ x: [9, 1, 0], y: [3, 1, 2] })).toEqual(draw({ x: [0, 1, 9], y: [2, 1, 3] }));
    expect(marksIn(draw({ x: [0, 1, 9], y: [2, 1, 3] })).length).toBeGreaterThan(30);
    expect(draw({ x: [2, 0, 10], y: [1, 2, 3] }, 24, 6)).toEqual([
      "y",
      "3 ┤                    •",
      "2 ┤•",
      "1 ┤    •",
      "  └┬─────────┬─────────┬",
      "   0         5        10",
    ]);
  });

  test("tells its series apart without colour, and hides none behind another", () => {
    const lines = draw({ x: [0, 1], a: [1, 2], b: [1, 2], c: [1, 2] });
    expect(lines[0]).toBe("• a   + b   o c");
    expect(new Set(marksIn(lines))).toEqual(new Set("•+o"));
  });

  test.each([
    [["1998-06-12", "2003-02-01"], "1999|2000|2001|2002|2003"],
    [["2024-01", "2024-04"], "2024-01|2024-02|2024-03|2024-04"],
    [["2024-02-27", "2024-03-01"], "2024-02-27|2024-02-28|2024-02-29|2024-03-01"],
    [["2024-03-01", "2024-03-28"], "2024-03-04|2024-03-11|2024-03-18|2024-03-25"],
    [["2024-03-01T20:10", "2024-03-02 06:30:00"], "22:00|2024-03-02|02:00|04:00|06:00"],
    [["09:30", "12:00:30"], "09:30|10:00|10:30|11:00|11:30|12:00"],
    [["0001-01-01", "9999-12-31"], "2000|4000|6000|8000"],
    [["2024-03-01T10:00:05Z"], "2024-03-01 10:00:05"],
  ])("has a time axis for %j", (at, ticks) => {
    expect(ticksIn(draw({ at, n: at.map((_, i) => i) }, 60)).join("|")).toBe(ticks);
  });

  test("reads times as Date does, on the clock of the first", () => {
    const date = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
    const text = fc
      .tuple(date, fc.constantFrom("Z", "+05:45", "-11:00"))
      .map(([d, z]) => d.toISOString().replace("Z", z));
    const property = fc.property(text, text, (a, b) => {
      const clock = Date.parse(`${a.slice(0, 23)}Z`);
      expect([...timesOf(listOf([a, b])).data]).toEqual([clock, clock + Date.parse(b) - Date.parse(a)]);
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });

  test("joins times that are out of order, unless they repeat", () => {
    const [a, b, c] = ["2024-01-01", "2024-01-03", "2024-01-09"];
    expect(draw({ at: [b, c, a], n: [5, 2, 1] })).toEqual(draw({ at: [a, b, c], n: [1, 5, 2] }));
    expect(marksIn(draw({ at: [a, c, a, c], n: [1, 2, 4, 5] }))).toEqual([..."••••"]);
  });

  test("has a time axis once the rows that are not dates have been dropped", () => {
    const program = 'd:300#["2024-01-01" "total" "2024-01-03"]; t:flip dict ["d" d "n" til 300]';
    expect(evaluate(`${program}; plot t`)).toContain("… and 200 more");
    expect(evaluate(`${program}; plot (d ne "total") select t`)).toContain("2024-01-02");
  });

  test.each([[["2023-02-28", "2023-02-29"]], [["2023-01-01", "10:30"]], [[true, false]], [["a", 1]], [[null, null]]])(
    "has bars for %j",
    (k) => expect(draw({ k, n: [1, 2] })[2]).toMatch(/ │ 2 █+$/),
  );

  test("lines up bars beside wide characters and control characters", () => {
    expect(draw({ "k\n": ["東京", "👩‍👩‍👧", "\t", "é".repeat(50)], a: [4, 2, -2, null] }, 24)).toEqual([
      "k\\n      │ a",
      "東京     │  4    ██████",
      "👩‍👩‍👧       │  2    ███",
      "\\t       │ -2 ▒▒▒",
      "ééééééé… │ 0N",
    ]);
  });

  test("groups the bars of several series, and counts the rows that do not fit", () => {
    expect(draw({ k: ["p", "q", "r"], a: [4, 1, 1], b: [2, 1, 1] }, 14, 6)).toEqual([
      "█ a   ░ b",
      "k │",
      "p │ 4 ████████",
      "  │ 2 ░░░░",
      "… and 2 more",
    ]);
  });

  test("says what it leaves out", () => {
    const many = Object.fromEntries([..."abcdefghij"].map((name) => [name, [1, 2, 3]]));
    expect(draw({ x: [1, null, 3], note: ["a", 1, 2], ...many }, 40, 20).slice(-3)).toEqual([
      "not drawn, as not numbers: note",
      "not drawn: the last 2 columns",
      "not drawn: 1 row with no x",
    ]);
  });

  test("of one column is drawn against its positions, and one of one row as a point", () => {
    expect(ticksIn(draw({ y: [5, 7, 6] }))).toEqual(["0", "1", "2"]);
    expect(marksIn(draw({ x: [2.5], y: [7] }))).toEqual(["•"]);
  });
});

test("a histogram has round ranges, and a row for each whole number when they are few", () => {
  expect(linesOf(histogramOf(reals([0.1, 0.15, 0.3])), 19, 4)).toEqual([
    "0.1 – 0.2 │ 2 █████",
    "0.2 – 0.3 │ 0",
    "0.3 – 0.4 │ 1 ██▌",
  ]);
  expect(linesOf(histogramOf(listOf([1, 2, 2])), 8)).toEqual(["1 │ 1 █", "2 │ 2 ██"]);
  expect(evaluate("hist [1 0n]")).toContain("not counted: 1 item with no finite number");
});

test("a histogram counts each finite number once", () => {
  const property = fc.property(fc.array(fc.double(), { minLength: 1 }), (numbers) => {
    const count = numbers.filter(Number.isFinite).length;
    fc.pre(count > 0);
    const lines = linesOf(histogramOf(reals(numbers)), 76, 12);
    expect(lines.reduce((sum, line) => sum + Number(/│ +(\d+)/.exec(line)?.[1] ?? 0), 0)).toBe(count);
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test("any table gives a chart that fits any window, and is safe to print", () => {
  const close = fc.integer({ min: 0, max: 9 }).map((n) => 1 + n * Number.EPSILON);
  const time = fc.date({ min: new Date(-6e13), max: new Date(2e14), noInvalidDate: true }).map((d) => d.toISOString());
  const text = fc.string({ unit: fc.constantFrom("a", "東", "\x1b", "\n", "\u0301", "🇳🇴", "\u202e") });
  const column = (...kinds) => fc.oneof(...kinds.map((k) => fc.array(fc.option(k), { minLength: 4, maxLength: 4 })));
  const numbers = [fc.double(), close, fc.integer(), fc.bigInt()];
  const size = fc.tuple(fc.integer({ min: 1, max: 120 }), fc.integer({ min: 1, max: 30 }));
  const parts = [column(...numbers, time, text), column(...numbers), column(...numbers, text), text, size];
  const property = fc.property(...parts, (x, a, b, name, [columns, rows]) => {
    fc.pre(a.some((number) => number !== null && Number.isFinite(Number(number))));
    const lines = draw({ [`x${name}`]: x, [name]: a, b }, columns, rows);
    expect(lines.length).toBeLessThanOrEqual(rows);
    expect(lines.filter((line) => displayWidth(line) > columns || /NaN|undefined|\p{Cc}|\u202e/u.test(line))).toEqual(
      [],
    );
  });
  fc.assert(property, { seed: 11, numRuns: 500 });
});

test("a canvas takes the charts, in a run that may have no effects", () => {
  const { interpreter } = createXs();
  expect(() => interpreter.run("plot [1 2]", { withoutEffects: true })).toThrow();
  const charts = [];
  interpreter.write(CANVAS, (chart) => charts.push(chart));
  interpreter.run('hist [1]; plot flip dict ["x" [1 2] "a" [1 2] "b" [2 1]]', { withoutEffects: true });
  expect(linesOf(charts[0], 8)).toEqual(["1 │ 1 ██"]);
  const marks = charts[1].draw({ columns: 150, rows: 40 }).flat();
  expect(marks.filter(({ text }) => text.includes("+")).every(({ series }) => series === 1)).toBe(true);
  expect(linesOf(charts[1], 150).find((line) => line.includes("└"))).toHaveLength(150);
});

test("a table with no numbers is told how to count its values", () => {
  expect(errorOf('plot flip dict ["k" ["a"] "v" ["b"]]').hint).toContain('plot freq "k"@');
});

test("a label keeps a number's whole part, and the digits that tell it from its neighbour", () => {
  expect([shortNumber(12345678.9), shortNumber(1 / 3), shortNumber(1000.00012, 0.0001)]).toEqual([
    "12345679",
    "0.333333",
    "1000.00012",
  ]);
});

test("a sparkline reads a few items of any list, and only numbers have one", () => {
  let reads = 0;
  const huge = { length: 1e9, at: (i) => (reads++ >= 0 ? i : 0) };
  expect(drawSparkline(huge, 8)).toBe("▁▂▃▄▅▆▇█");
  expect(reads).toBeLessThan(500);
  expect(drawSparkline(listOf([1, null, 3]), 8)).toBe("▁ █");
  expect(drawSparkline(listOf([1, "a"]), 8)).toBe("");
});

test("bars go both ways from zero, and their labels cannot drive the terminal", () => {
  const lines = evaluate('plot dict [chr 27 -1 "up" 1.5 "none" 0N]').split("\n");
  expect(lines[0]).toMatch(/^ *-1 {3}▒+ \\u001b$/);
  expect(lines[1]).toMatch(/^ *1\.5 +█+ up$/);
  expect(lines[1].indexOf("█")).toBe(lines[0].lastIndexOf("▒") + 1);
  expect(lines[2]).toMatch(/^0N +none$/);
});

test.each([
  ["plot []", "domain"],
  ["plot [0N]", "domain"],
  ["plot dict []", "domain"],
  ['plot [1 "a"]', "type"],
  ['plot dict ["a" "b"]', "type"],
  ["plot 5", "type"],
  ['plot flip dict ["x" [] "y" []]', "domain"],
  ["plot [dict []]", "domain"],
  ['plot [dict ["x" 1] 2]', "type"],
  ["hist []", "domain"],
  ['hist [dict ["x" 1]]', "type"],
])("%s is a %s error", (program, kind) => {
  expect(evaluate(program)).toBe(`error: ${kind}`);
});
