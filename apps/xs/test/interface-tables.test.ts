import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ctrl, enter, KEYS, launch, open, press, transcript } from "./interface-support.js";

const GENRES = ["Comedy", "Drama", null, "Drama", "Action", "Drama", "Comedy"];
const FILMS = JSON.stringify(
  Array.from({ length: 700 }, (_, i) => ({
    Title: i === 3 ? 1776 : `Film "${i}"`,
    "US Gross": i % 50 === 0 ? null : 1000 * ((i * 37) % 101) + 500 * (i % 20) ** 2,
    "Release Date": `${["Jan", "Jun", "Dec"][i % 3]} 1${i % 10} ${1990 + (i % 20)}`,
    ...Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`Critic number ${n}`, ((i * n) % 50) / 10])),
    "Major Genre": GENRES[i % GENRES.length],
  })),
);
const files = { "films.json": FILMS };
const BRAILLE = /[⠁-⣿]/;
const chartIn = (text) => text.split("\n").filter((row) => BRAILLE.test(row));

test.each([
  [80, 24],
  [110, 32],
  [200, 50],
])(
  "at %i×%i: the commonest genre by keys, its gross by year, and a script with the same result",
  async (columns, rows) => {
    const xs = await open({ args: ["-i", "films.json"], files, columns, rows });
    expect(xs.frame).toMatch(/… 6\d\d more rows, \d+ more columns/);
    expect(xs.frame.split("\n").length).toBe(rows / 2 + 2);

    await press(xs, [ctrl("o"), "z", KEYS.right.repeat(15)], /Title +│ .*Major Genre/);
    await press(xs, "f", /0 +Drama +300 +42\.9% +█+/);
    await press(xs, KEYS.enter, /L 300×16[\s\S]*xs> drop; \(Major_Genre="Drama"\) select/);
    await press(xs, "-", "L 300×15");
    await press(xs, ctrl("z"), /L 300×16[\s\S]*undone: /);

    await press(xs, 'q(year:"year" datepart todate Rel\t', /Release_Date +text/);
    expect(xs.cellsOf("Release_Date")[0].isItalic()).toBeTruthy();
    await enter(xs, ") derive", "300 rows and 17 columns");
    await press(xs, '"year" by (gross:sum US\t); "year" order; plot dup', /plot · preview[\s\S]*[⠁-⣿]/);
    expect(transcript(xs)).not.toMatch(BRAILLE);
    await press(xs, KEYS.enter, /xs> +││ 0: table year gross/);
    await enter(xs, ctrl("s"), "saved session.xs");

    const script = readFileSync(join(xs.folder, "session.xs"), "utf8");
    expect(script.split("\n").slice(1, 3)).toEqual([
      'dup; "Major Genre" by (n:len rows); "-n" order;',
      'drop; (Major_Genre="Drama") select;',
    ]);
    const again = launch({
      shell: /xs -i.*/.exec(script)[0],
      files: { ...files, "session.xs": script },
      columns,
      rows,
    });
    await again.exited;
    expect(chartIn(again.all).length).toBeGreaterThan(3);
    expect(chartIn(again.all)).toEqual(chartIn(transcript(xs)));
    const dramas = JSON.parse(FILMS).filter(
      (film) => film["Major Genre"] === "Drama" && /1991$/.test(film["Release Date"]),
    );
    const gross = dramas.reduce((sum, film) => sum + film["US Gross"], 0);
    expect(transcript(xs)).toMatch(new RegExp(`^ +1991 +${gross}$`, "m"));
    expect(again.all).toMatch(new RegExp(`^year,gross\\n1990,\\d+\\n1991,${gross}$`, "m"));
  },
);

test("Ctrl-S in the grid saves and goes back to it", async () => {
  const xs = await open({ args: ["-i", "films.json"], files });
  await press(xs, [ctrl("o"), KEYS.right, "]", ctrl("s"), "top.xs", KEYS.enter], /grid ·[\s\S]*saved top\.xs/);
  expect(readFileSync(join(xs.folder, "top.xs"), "utf8")).toMatch(/\n"-US Gross" order;\n$/);
  expect(readFileSync(join(xs.folder, "history.jsonl"), "utf8")).toContain(JSON.stringify('"-US Gross" order'));
});
