import { describe, expect, test } from "vitest";
import { plainText } from "../text/line.js";
import { after, start } from "./prompt.test-support.js";

const WINDOW = { columns: 110, rows: 32 };
const WEATHER = `flip dict ["date" ["2024-01-03" "2024-01-01" "2024-01-02" "2024-01-04"] "temp max" [12.5 0n 3.25 8.0]
  "weather" ["sun" "rain" "rain" "fog"] "wind" [4 7 1 2]]`;
const WIDE = `flip dict [${Array.from("abcdefghijklmnopqrst", (name) => `"${name}${name}" 1000000+til 100`).join(" ")}]`;

async function withValue(program, keys = "", size = WINDOW) {
  const world = await after("", size);
  world.prompt.press([{ name: "paste", text: program }]);
  await world.press("<enter>");
  return world.press(keys);
}
const withWeather = (keys) => withValue(WEATHER, keys);
const top = ({ session }) => session.overview().view.stack.at(-1).text;
const tones = (world, tone) =>
  world.prompt
    .frame()
    .prompt.entry.flat()
    .flatMap((part) => (part.tone === tone ? [part.text] : []));

describe("room", () => {
  test("a table gets most of the width and half the height, and says what it left out", async () => {
    const world = await withValue(WIDE);
    expect(world.prompt.frame().stack).toMatchObject({ columns: 73, rows: 15 });
    expect(world.stack().at(-1)).toBe("   … 88 more rows, 12 more columns");
  });

  test("the panes change only in a few steps while a line is typed, and never back", async () => {
    const world = await withValue(WIDE);
    const sizes = [];
    for (const key of [...'(aa>1000050) select; "bb" by (n:len rows); len', ...Array(30).fill("<backspace>")]) {
      const { columns, rows } = (await world.press(key)).prompt.frame().stack;
      if (sizes.at(-1) !== `${columns}×${rows}`) sizes.push(`${columns}×${rows}`);
    }
    expect(sizes).toEqual(["73×15", "61×15", "51×15"]);
    expect((await world.press("<ctrl-c>")).prompt.frame().stack.columns).toBe(73);
  });

  test("the columns that a line names or adds are kept in view", async () => {
    expect((await withValue(WIDE, "(new:tt*2) derive")).stack()[1]).toMatch(/^ +aa .*┆ +tt +new$/);
  });

  test("so is a column named in a string, and one that the last entry added", async () => {
    expect((await withValue(WIDE, '"-ss" order')).stack()[1]).toMatch(/┆ +ss$/);
    const world = await withValue(WIDE, "(new:tt*2) derive<enter>");
    expect(world.stack()[1]).toMatch(/┆ +new$/);
    expect(world.transcript.findLast((row) => row.includes(" aa "))).toMatch(/┆ +new$/);
  });

  test("the column that was counted is not pushed out of view when its rows are opened", async () => {
    const world = await withValue(WIDE, "<ctrl-o>f<enter>q");
    expect(world.stack()[1]).toMatch(/^ +aa +bb /);
  });

  test("text that was cut to let more columns in gets back the room that they leave", async () => {
    const world = await withValue(`flip dict ["title" ["${"t".repeat(40)}"] "n" [1] "big" [${"9".repeat(60)}]]`);
    expect(world.stack().slice(2)).toEqual([`   ${"t".repeat(40)}  1`, "   … 1 more column"]);
  });

  test("a dictionary with no rows to unfold in shows its keys", async () => {
    const entry = (key) => `"${key}" dict ["url" "${"u".repeat(90)}" "size" 1]`;
    const world = await withValue(`dict [${Array.from("abcdefghijklmn", entry).join(" ")}]`);
    expect(world.stack().at(-1)).toBe("   n  D 2  url size");
  });

  test.each([
    ['flip dict ["a kind with a long name" ["x" "x"] "kind" ["y" "y"] "n" [1 2]]', 'freq "kind"@dup     hist "n"@dup'],
    ['dict ["box" [1 2] "features" [dict ["a" 1] dict ["a" 2] dict ["a" 3]]]', '"features"@dup'],
  ])("the first screen for %s suggests %s, and the inspector", async (program, wanted) => {
    const world = start();
    world.session.enter(program);
    await world.settle();
    expect(world.help()).toContain(`${wanted} or  Ctrl-O to explore`);
  });

  test("reals show their significant digits, and a null is a dim dot", async () => {
    const world = await withValue('1e-9; [0.25 0.000123456789]; flip dict ["x" [2.5e-7 0n 1%3.0 1234.5]]');
    expect(world.stack().map((row) => row.trim().split(/ {2,}/)[0])).toEqual([
      ...["2: 1e-9", "1: [0.25 0.00012346]", "0: table x"],
      ...["x", "2.5e-7", "·", "0.33333", "1234.5"],
    ]);
    expect(world.prompt.frame().stack.values[5].find(({ text }) => text.includes("·")).tone).toBe("faint");
    expect(world.transcript).toContain("2: 1e-9");
  });

  test("nested data is an outline, which shares its rows among the branches", async () => {
    const world = await withValue(
      'dict ["name" "x" "items" (n:; dict ["id" n "tags" ["a" "b"]])\'til 50 "at" dict ["lat" 1.5]]',
    );
    expect(
      world
        .stack()
        .slice(1)
        .map((row) => row.slice(3)),
    ).toEqual([
      'name  "x"',
      "items  L 50×2",
      ...[0, 1, 2].flatMap((n) => [`  ${n}  D 2`, `    id  ${n}`, '    tags  ["a" "b"]']),
      "  … 47 more",
      "at  D 1",
      "  lat  1.5",
    ]);
  });
});

describe("while typing", () => {
  test.each([
    ["(te<tab>", "(temp_max"],
    ["(temp_<tab>", "(temp_max"],
    ["(TEM<tab>", "(temp_max"],
    ['"weather" by (t:avg temp_m<tab>', '"weather" by (t:avg temp_max'],
    ["(takew<tab>", "(takewhile"],
    ['(weather="r<tab>', '(weather="rain"'],
    ['(weather in ["sun" "f<tab>', '(weather in ["sun" "fog"'],
    ["(weather ne <tab><tab>", '(weather ne "rain"'],
    ['"-te<tab>', '"-temp max"'],
    ["(gust:wind*2) derive; (gu<tab>", "(gust:wind*2) derive; (gust"],
    ["t:; (win<tab>", "t:; (wind"],
    ['(z) select flip dict ["zip" [1]]<home><right><right><tab>', '(zip) select flip dict ["zip" [1]]'],
    ["(win)'[1]<home><right><right><right><right><tab>", `("wind")'[1]`],
  ])("%s gives %s", async (keys, wanted) => {
    expect((await withWeather(keys)).entry()[0]).toBe(`xs> ${wanted}`);
  });

  test("a menu gives its values the room that their counts do not need", async () => {
    const world = await withValue('flip dict ["at" ["north of the old harbour" "south"]]', '(at="<tab>');
    expect(world.entry()[1]).toBe(" north of the old harbour  1");
  });

  test("columns are highlighted, each by the table that its function gets", async () => {
    const world = await withWeather('(temp_max>wind) select; ["wind"]_; (wind; date');
    expect(tones(world, "column")).toEqual(["temp_max", "wind", "date"]);
  });

  test.each([
    ["(temp_max>", "temp_max  real, 1 null 3.25 to 12.5"],
    ["(date", "date  date, no nulls 2024-01-01 to 2024-01-04"],
    ['(weather="', "weather  text, 3 values, no nulls rain (2), sun (1), fog (1)"],
    ["(wind>3) select; (wind", "wind  int, no nulls 4 to 7"],
    ["(wind+sum", "sum xs:"],
  ])("the help for %s is %s", async (keys, wanted) => {
    expect((await withWeather(keys)).help()).toContain(wanted);
  });

  test("the table is in view at every key of its next step", async () => {
    const world = await withWeather('(weather="rain") select;');
    for (const key of ' "weather" by (w:sum wind') {
      const rows = (await world.press(key)).stack().join("\n");
      expect(rows, key).toMatch(/2024-01-01 .* rain +7\n.*2024-01-02/);
      expect(rows, key).not.toContain("sun");
    }
    expect(world.prompt.frame().stack.state).toBe("after the last ;");
  });

  test("a note is shown under the line, without using up that of the real run", async () => {
    const world = await withWeather('f:("Wind"@)<enter>sum f');
    expect(world.help()).toMatch(/^note: no row has the key "Wind"; did you mean "wind"\?/);
    expect(world.notes).toEqual([]);
    expect((await world.press("<enter>")).notes).toHaveLength(1);
  });

  test.each(['plot ["wind" "temp max"]#', 'hist "wind"@'])(
    "%s is drawn in the pane, and printed only by Enter",
    async (line) => {
      const world = await withWeather("");
      const before = [...world.transcript];
      expect((await world.press(line)).stack().join("")).toMatch(/[•█]/);
      expect([world.transcript, world.session.interpreter.effectCount]).toEqual([before, 0]);
      expect((await world.press("<enter>")).transcript.slice(before.length).join("")).toMatch(/[•█]/);
    },
  );

  test("looking for a table has no effect", async () => {
    const world = await withWeather("x:1; puts 1; (wi<tab>) select dup puts 2<home><tab>");
    expect(world.session.interpreter.effectCount).toBe(0);
    expect(world.session.overview().variables).toEqual([]);
  });
});

describe("the grid's keys", () => {
  const ON_WEATHER = "<ctrl-o><right><right><down>";

  test("are entries: in the transcript, the history and the script, with the cursor kept in its column", async () => {
    const world = await withWeather(`${ON_WEATHER}!]<left>-`);
    const lines = ['(weather ne "rain") select', '"-weather" order', '["temp max"]_'];
    expect(world.history.slice(1)).toEqual(lines);
    expect(world.transcript.filter((row) => row.startsWith("xs> ")).slice(1)).toEqual(
      lines.map((line) => `xs> ${line}`),
    );
    expect(world.session.script()).toBe(`${[WEATHER, ...lines].join(";\n")};\n`);
    expect(world.statusLine()).toBe('row 0, column "weather"  "sun"  S');
    expect(plainText(world.prompt.frame().caption)).toBe('xs> ["temp max"]_');
  });

  test("are taken back and brought back without leaving the grid", async () => {
    const world = await withWeather(`${ON_WEATHER}=`);
    expect(world.page()).toHaveLength(4);
    expect((await world.press("<ctrl-z>")).statusLine()).toMatch(/^row 1, column "weather"/);
    expect(world.session.script()).toBe(`${WEATHER};\n`);
    expect((await world.press("<ctrl-y>")).page()).toHaveLength(4);
    expect((await world.press("<ctrl-z><ctrl-z>")).stack()).toEqual(["empty"]);
  });

  test("dropping a column keeps the cursor's place, and so do undo and redo of that", async () => {
    const world = await withWeather(`${ON_WEATHER}-`);
    expect(world.statusLine()).toMatch(/^row 1, column "wind"/);
    expect((await world.press("<ctrl-z>")).statusLine()).toMatch(/^row 1, column "weather"/);
    expect((await world.press("<ctrl-y>")).statusLine()).toMatch(/^row 1, column "wind"/);
  });

  test("f counts with bars, and Enter opens a value's rows, even after sorting and reopening", async () => {
    const world = await withWeather(`${ON_WEATHER}f`);
    expect(world.page().slice(2, 4)).toEqual([
      expect.stringMatching(/^0 +rain +2 +50\.0% +█{60}$/),
      expect.stringMatching(/^1 +sun +1 +25\.0% +█{30}$/),
    ]);
    await world.press("[q<ctrl-o><right><enter>");
    expect(world.history.at(-1)).toBe('drop; (weather="fog") select');
    expect(world.statusLine()).toBe('row 0, column "weather"  "fog"  S');
    expect(world.session.overview().view.depth).toBe(1);
  });

  test("Enter on counts whose table has gone says so", async () => {
    const world = await withWeather(`${ON_WEATHER}fqswap; drop<enter><ctrl-o><enter>`);
    expect(world.statusLine()).toMatch(/no longer where it was/);
  });

  test("d describes, and leaves the table under that", async () => {
    const world = await withWeather(`${ON_WEATHER}d`);
    expect(world.page()[0]).toMatch(/column +type +count +nulls/);
    expect((await world.press("<ctrl-z>")).statusLine()).toMatch(/^row 1, column "weather"/);
  });

  test("z keeps columns in view, through later steps, until it is pressed there again", async () => {
    const world = await withValue(WIDE, `<ctrl-o><right>z${"<right>".repeat(18)}]`);
    expect(world.page()[0]).toMatch(/^ +aa +bb│ .* tt$/);
    await world.press(`${"<left>".repeat(18)}z${"<right>".repeat(18)}`);
    expect(world.page()[0]).not.toContain("aa");
  });

  test("headings give each column's type and outline", async () => {
    expect((await withWeather("<ctrl-o>")).page()[1]).toMatch(/^ +date █ █ ██ +real █ {2}█ █ +text ▄▂▂ +int ██ █ █$/);
  });

  test.each([
    ["t:<enter><ctrl-o>]", '"-date" order t'],
    ["7<enter><ctrl-o><tab>f", '"date" by (n:len rows) over; "-n" order'],
    ['t:; dict ["days" t]<enter><ctrl-o>g-', '["date"]_"days"@dup'],
  ])("reach a table that is not on top: %s", async (keys, wanted) => {
    const world = await withWeather(keys);
    expect(world.history.at(-1)).toBe(wanted);
    expect(top(world)).toMatch(/^\[dict/);
  });

  test("on a preview enter its line first, and on part of one do nothing", async () => {
    expect((await withWeather("2#<ctrl-o>[")).history.slice(1)).toEqual(["2#", '"date" order']);
    const world = await withWeather("2#; (wind<ctrl-o>[");
    expect([world.history.length, world.statusLine()]).toEqual([1, expect.stringMatching(/finish that first/)]);
  });

  test.each([
    ["til 3", "]", /works on a table/],
    [`order:1; ${WEATHER}`, "]", /the variable order hides/],
    [`(wind>9) select ${WEATHER}`, "=", /no rows/],
  ])("say why they cannot work on %s", async (program, key, reason) => {
    const world = await withValue(program, `<ctrl-o>${key}`);
    expect([world.history.length, world.statusLine()]).toEqual([1, expect.stringMatching(reason)]);
  });
});

test("Ctrl-Y brings back whichever went last, an entry or a cut", async () => {
  const world = await after("1<enter>2<enter>cut<ctrl-u><ctrl-z><ctrl-y>");
  expect([top(world), world.entry()]).toEqual(["2", ["xs>"]]);
  await world.press("<ctrl-z>other<ctrl-u><ctrl-y>");
  expect([top(world), world.entry()]).toEqual(["1", ["xs> other"]]);
});

test("redo is no longer offered once there proves to be nothing to bring back", async () => {
  const world = await after("cut<ctrl-u>1<enter><ctrl-z>");
  world.session.enter("2");
  expect((await world.press("<ctrl-y>")).help()).toBe("nothing to redo");
  expect((await world.press("<ctrl-y>")).entry()).toEqual(["xs> cut"]);
});
