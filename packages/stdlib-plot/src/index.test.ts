import { listOf, makeList, Real } from "@xs-lang/core";
import { evaluate, testModule } from "@xs-lang/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plot } from "./index.js";
import { drawHistogram, drawLinePlot, drawSparkline, seriesOf, shortNumber } from "./internal.js";

testModule(plot);

const reals = (numbers) => listOf(numbers.map((number) => new Real(number)));

test("a line joins its points, and a null leaves a gap", () => {
  const size = { columns: 7, rows: 4 };
  expect(drawLinePlot(seriesOf(listOf([0, 7])), size)).toEqual(["7 ┤  ⡠⠊", "0 ┤⡠⠊", "  └────", "   0  1"]);
  expect(drawLinePlot(seriesOf(listOf([0, null, 7])), size).slice(0, 2)).toEqual(["7 ┤   ⠈", "0 ┤⡀"]);
});

test("one spike among a million items reaches the top", () => {
  const series = seriesOf(makeList(1e6, (i) => (i === 654_321 ? 9 : 0)));
  expect(drawLinePlot(series, { columns: 40, rows: 8 })[0]).toMatch(/^9 ┤ {24}[⡇⢸]$/);
});

test("a histogram has round ranges, and a row for each whole number when they are few", () => {
  const size = { columns: 19, rows: 4 };
  expect(drawHistogram(seriesOf(reals([0.1, 0.15, 0.3])), size)).toEqual([
    "0.1 – 0.2 │ 2 █████",
    "0.2 – 0.3 │ 0",
    "0.3 – 0.4 │ 1 ██▌",
  ]);
  expect(drawHistogram(seriesOf(listOf([1, 2, 2])), { columns: 8, rows: 9 })).toEqual(["1 │ 1 █", "2 │ 2 ██"]);
});

test("any numbers give charts that fit, and a histogram counts each finite one once", () => {
  const property = fc.property(fc.array(fc.double(), { minLength: 1 }), (numbers) => {
    const series = seriesOf(reals(numbers));
    if (!series) return expect(numbers.filter(Number.isFinite)).toEqual([]);
    const size = { columns: 76, rows: 12 };
    const histogram = drawHistogram(series, size);
    for (const rows of [drawLinePlot(series, size), histogram]) {
      expect(rows.length).toBeLessThanOrEqual(13);
      expect(rows.filter((row) => row.length > 76 || row.includes("NaN"))).toEqual([]);
    }
    const total = histogram.reduce((sum, row) => sum + Number(/│ +(\d+)/.exec(row)[1]), 0);
    expect(total).toBe(numbers.filter(Number.isFinite).length);
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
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
])("%s is a %s error", (program, kind) => {
  expect(evaluate(program)).toBe(`error: ${kind}`);
});
