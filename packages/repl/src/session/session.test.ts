import { XsError } from "@xs-lang/core";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Session } from "../index.js";

function start(entries = [], { host: more = {}, ...options } = {}) {
  const printed = [];
  const host = { stdout: { write: (text) => printed.push(text) }, ...more };
  const session = new Session({ host, createInterpreter: (host) => createXs({ host }).interpreter, ...options });
  for (const entry of entries) expect(session.enter(entry).failure).toBeUndefined();
  return Object.assign(session, { printed });
}

const viewText = ({ stack, variables }) =>
  [...stack, ...variables].map(({ label, text, change }) => `${label}=${text}${change ? ` ${change}` : ""}`).join(", ");
const state = (session) => viewText(session.overview().view);

describe("entries", () => {
  test("give what they added, and a failed one changes nothing", () => {
    const session = start(["x:1; 5"]);
    expect(session.enter("7 6").results).toMatchObject([
      { index: 1, text: "6" },
      { index: 0, text: "7" },
    ]);
    const { failure, hadEffects } = session.enter('x:2; y:3; digits 1; clear; puts 1; 1+"a"');
    expect({ ...failure, hadEffects }).toMatchObject({ kind: "type", place: { start: 36, end: 37 }, hadEffects: true });
    expect(state(session)).toBe("2=5, 1=6, 0=7, x=1");
    expect(session.enter("0.25").results[0].text).toBe("0.25000");
  });

  test("place an error in an earlier function at the call", () => {
    expect(start(['f:(1+"a")']).enter("1 f").failure.place).toEqual({ start: 2, end: 3 });
  });

  test("that a guard stops leave the session usable", () => {
    let stops = false;
    const guard = (work) => {
      work();
      if (stops) throw new XsError("interrupt", "stopped");
    };
    const session = start(["x:1"], { guard });
    stops = true;
    expect(session.enter("x:2; 9").failure.kind).toBe("interrupt");
    expect(state(session)).toBe("x=1");
  });

  test("that stand make a script with the same result", () => {
    const session = start(["x:2 ! two", 'y:"!"', "x+1;", "99"]);
    session.undo();
    expect(session.script()).toBe('x:2 ! two\ny:"!";\nx+1;\n');
    expect(state(start([session.script()]))).toBe(state(session));
  });
});

describe("undo", () => {
  test("goes a hundred deep, and shares the data", () => {
    const session = start(["big:til 1000000", ...Array.from({ length: 101 }, (_, i) => `n:${i}`)]);
    const big = session.interpreter.variables.get("big");
    const buffers = process.memoryUsage().arrayBuffers;
    for (let i = 0; i < 100; i++) expect(session.undo().text).toBe(`n:${100 - i}`);
    expect(session.undo()).toBeUndefined();
    expect(session.interpreter.variables.get("n")).toBe(0);
    expect(session.interpreter.variables.get("big")).toBe(big);
    expect(process.memoryUsage().arrayBuffers - buffers).toBeLessThan(8_000_000);
  });

  test("gives up what only it holds when memory is short, but not for a hopeless request", () => {
    let refusals = 0;
    const session = start(["til 4000000", "drop"], { host: { hasRoom: (bytes) => bytes < 1e6 || refusals-- <= 0 } });
    refusals = 2;
    expect(session.enter("til 200000000")).toMatchObject({ failure: { kind: "limit" }, forgotUndo: false });
    refusals = 1;
    expect(session.enter("til 4000000")).toMatchObject({ added: 1, forgotUndo: true });
    expect([session.undo()?.text, session.undo()]).toEqual(["til 4000000", undefined]);
  });

  test("with redo, previews and steps in any order, matches running the entries that stand", () => {
    const lines = [
      "v::v,len v",
      "v::0 put 9 v",
      "v",
      "drop",
      "r:rand 1000",
      "w:v",
      "d::(len d) put v d",
      "digits 2; 0.5",
      "nosuch v::[]",
    ];
    const action = fc.tuple(
      fc.constantFrom("enter", "enter", "preview", "steps", "undo", "redo"),
      fc.constantFrom(...lines),
    );
    const property = fc.property(fc.array(action, { maxLength: 25, size: "max" }), (actions) => {
      const [session, model] = [start(), start()];
      for (const one of [session, model]) one.prepare((xs) => xs.run("srand 1; v:til 20; d:dict []"));
      for (const [name, line] of actions) session[name](line);
      model.enter(session.script());
      for (const one of [session, model]) one.enter("rand 1000");
      expect(state(session)).toBe(state(model));
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });
});

describe("a preview", () => {
  test("marks what is added, used and set", () => {
    expect(viewText(start(["x:1; y:1; 2 10"]).preview("x:5; z:6; 1+").view)).toBe(
      "1=10, =2 used, 0=3 new, y=1, x=5 set, z=6 new",
    );
  });

  test("stops at an effect, with the state up to there", () => {
    const session = start(["say:(puts)"]);
    const { view, failure } = session.preview("9 say 1+2");
    expect(failure).toMatchObject({ kind: "effect", place: { start: 2, end: 5 } });
    expect(view.stack).toMatchObject([{ text: "3" }]);
    expect(session.preview('try (0n:1) ("caught")').failure.kind).toBe("effect");
    expect(session.printed).toEqual([]);
  });

  test("does not advance a pipe", () => {
    const session = start(["p:pipe from 0"]);
    expect(session.preview("3#p").failure.kind).toBe("effect");
    expect(session.enter("3#p").results[0].text).toBe("[0 1 2]");
  });

  test("has a budget of time and memory that try cannot hide, and that entries do not have", () => {
    const session = start();
    expect(session.preview("try (len from 0) (1)").failure.reason).toMatch(/^too slow/);
    expect(session.preview("try (til 80000000) (1)").failure.reason).toMatch(/^too large/);
    expect(session.enter("len til 80000000").results[0].text).toBe("80000000");
  });

  test("is small however large the state is", () => {
    const session = start(['^til 10000; s:10000000#"ab"; t:flip dict ["a" til 1000000]; m:1000 1000; t; t']);
    expect(JSON.stringify(session.preview("dup")).length).toBeLessThan(10_000);
  });
});

describe("steps", () => {
  const tokens = (text, { steps }) =>
    steps.map(({ place, elsewhere = text }) => elsewhere.slice(place.start, place.end));

  test("follow the operator rule", () => {
    const trail = start(["x:4"]).steps("neg x+2");
    expect(tokens("neg x+2", trail)).toEqual(["2", "x", "+", "neg"]);
    expect(trail.steps.map((step) => step.isLeftOperand)).toEqual([false, true, false, false]);
    expect(trail.steps[2].view.stack.map(({ text }) => text)).toEqual(["2", "`x"]);
    expect(trail.end.stack.at(-1).text).toBe("-6");
  });

  test("pass over a long loop, and record the start of it when asked", () => {
    const text = "1+sum (2*)'til 20000";
    const session = start();
    const trail = session.steps(text);
    expect(tokens(text, trail)).toEqual(["20000", "til", "(2*)", "'", "sum", "1", "+"]);
    const inside = session.steps(
      text,
      trail.steps.find((step) => step.hasInside),
    );
    expect(tokens(text, inside).slice(0, 4)).toEqual(["2", "*", "2", "*"]);
    expect(inside.isCut).toBe(true);
  });

  test("end at an error or an effect", () => {
    const session = start();
    expect(session.steps('1 puts "a"')).toMatchObject({ steps: [{}, {}], end: undefined, failure: { kind: "effect" } });
    expect(session.steps("1 nosuch").failure.kind).toBe("name");
    expect(session.printed).toEqual([]);
  });
});

describe("completion", () => {
  const listFolder = (path) => ({ ".": ["city.csv", "data/", ".hidden"], "data/": ["a b.json"] })[path] ?? [];
  const session = start(['d:dict ["colour" 1]; flip dict ["city" [1] "cost" [2]]'], { listFolder });

  test.each([
    ["takew|", ["takewhile"]],
    ["1+takew| x", ["takewhile"]],
    ['"c|', ['city"', 'cost"']],
    ['"col|"@d', ["colour"]],
    ['"cit|@ "x"', ['city"']],
    ["`cit|", ["city"]],
    ["cit|", ['"city"']],
    ['load "|', ['city.csv"', "data/"]],
    ['readl "c|', ['city.csv"']],
    ['"data/|', ['data/a b.json"']],
    ["! takew|", []],
  ])("of %s", (line, wanted) => {
    const { candidates } = session.complete(line.replace("|", ""), line.indexOf("|"));
    expect(candidates.map(({ text }) => text)).toEqual(wanted);
  });

  test("gives a checked word's own signature", () => {
    const { candidates } = start(['twice def "n:Z -> r:Z" (r:2*n)']).complete("twi", 3);
    expect(candidates[0].detail).toBe("twice n:Z -> r:Z");
  });
});
