import { List } from "@xs-lang/core";
import { Session } from "@xs-lang/repl";
import { createXs } from "@xs-lang/xs";
import { expect, test } from "vitest";
import { plainText } from "../text/line.js";
import { Inspector } from "./inspector.js";

const MOTIONS = ["up", "down", "left", "right", "pageup", "pagedown", "home", "end"];

function inspect(program, actions = "", size = { columns: 30, rows: 4 }) {
  const session = new Session({ createInterpreter: (host) => createXs({ host }).interpreter });
  if (typeof program === "string") session.enter(program);
  else session.prepare(({ stack }) => stack.push(program));
  const inspector = new Inspector(session.trials.standing);
  let page = inspector.act({ kind: "redraw" }, size);
  for (const name of actions.split(" ").filter(Boolean)) {
    const find = /^[/?]/.test(name) && { kind: "find", query: name.slice(1), direction: name[0] === "/" ? 1 : -1 };
    page = inspector.act(
      find || (MOTIONS.includes(name) ? { kind: "move", motion: name } : { kind: name, by: 1 }),
      size,
    );
  }
  return { ...page, lines: page.lines.map((line) => plainText(line).trimEnd()), status: plainText(page.status) };
}

test("a grid lines numbers up on their points, in full precision", () => {
  expect(inspect('[dict ["a" "x" "b" 10.5] dict ["b" 0.1234567]]').lines).toEqual([
    "   a                 b",
    "   text █  real █    █",
    "0  x        10.5",
    "1            0.1234567",
  ]);
});

test("a grid scrolls both ways to keep the selection in view", () => {
  const { lines, status } = inspect("[100 100]#til 10000", `end ${"right ".repeat(50)}`);
  expect(status).toBe("row 99, column 50  9950  Z");
  expect(lines.at(-1)).toMatch(/^99 .* 9950$/);
});

test("drawing reads only what is on screen", () => {
  let reads = 0;
  const huge = Object.assign(Object.create(List.prototype), { length: 1e9, at: (i) => (reads++ >= 0 ? i : 0) });
  expect(inspect(huge, "end pageup tree end").lines.at(-1)).toContain("999999999");
  expect(reads).toBeLessThan(5000);
});

test("search wraps, goes both ways, and minds case only when the query has a capital", () => {
  const list = '["Ab" "x" "ab" "y"]';
  expect(inspect(list, "/ab").status).toMatch(/^row 2/);
  expect(inspect(list, "/ab /ab").status).toMatch(/^row 0/);
  expect(inspect(list, "end ?Ab").status).toMatch(/^row 0/);
  expect(inspect(list, "/zz").status).toBe("nothing matches zz");
});

test("a tree unfolds, and search opens the way to a match", () => {
  const nested = 'dict ["a" dict ["b" [1 2.5]] "c" 3]';
  expect(inspect(nested, "open").lines).toEqual(["▾ a  D 1", "  ▸ b  L 2  [1 2.5]", "  c  3"]);
  expect(inspect(nested, "/2.5").status).toBe('at ["a" "b" 1]');
  expect(inspect(nested, "/2.5 left left left left").lines).toHaveLength(2);
  expect(inspect(nested, "/2.5 plot").title).toBe('stack 0 › "a" › "b" · L 2');
  expect(inspect(nested, "/zz").status).toBe("nothing matches zz");
});

test("text wraps, scrolls and is searched across rows", () => {
  const size = { columns: 4, rows: 2 };
  const text = '"abcdefgh\n界界界\n",chr 7';
  expect(inspect(text, "", { columns: 6, rows: 9 }).lines).toEqual(["abcdef", "gh", "界界界", "\\u0007"]);
  expect(inspect(text, "down down", size).lines).toEqual(["界界", "界"]);
  expect(inspect(text, "end ?def", size).lines).toEqual(["abcd", "efgh"]);
  expect(inspect("fact 100", "end", { columns: 30, rows: 1 }).lines).toEqual(["00000000"]);
});

test("a cell opens by itself, and the other values and the variables follow in turn", () => {
  expect(inspect('["x" "long"]', "down open")).toMatchObject({ viewName: "text", lines: ["long"], canGoBack: true });
  expect(["", "switch", "switch switch"].map((actions) => inspect("v:1; 2; 3", actions).title)).toEqual([
    "stack 0 · Z",
    "stack 1 · Z",
    "v · Z",
  ]);
});

test("a chart needs numbers, and a stream is not read", () => {
  expect(inspect('["a" "b"]', "histogram").status).toMatch(/needs numbers/);
  expect(inspect("[1 0N 3]", "plot").status).toMatch(/count 2 .*mean 2 .*gaps 1/);
  expect(inspect("(raise)'from 0").lines[0]).toBe("<stream>");
});
