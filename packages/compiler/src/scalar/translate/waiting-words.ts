// Words that call a function and then go on. The function is inlined, under a frame that stands for the waiting word.

import type { Fn } from "@xs-lang/core";
import type { LoadedWord } from "@xs-lang/runtime/internal";
import { overwriting } from "../fast-paths/paths.js";
import type { Body } from "../model/body.js";
import { editing, type HeldEdit, loanOf, markEdited } from "../model/holding.js";
import { Join } from "../model/join.js";
import { boxed, hasType, type Operand } from "../model/operand.js";
import type { PendingUpdate, State } from "../model/state.js";
import { asList } from "../typed-source.js";
import { attempt } from "./attempt.js";
import { pathIf } from "./branches.js";
import { call, callAsIs } from "./calls.js";
import { takeVerdict } from "./collect.js";
import { siteAt, turningOpaque } from "./opaque.js";

/** `and` and `or`. */
export function shortCircuit(
  body: Body,
  word: LoadedWord,
  settledBy: boolean,
  left: Operand,
  fn: Fn,
  before: State,
): void {
  const test = body.narrow(left, "bool", before);
  const end = new Join(body);
  pathIf(body, `${test.js} === ${Number(settledBy)}`, end, () => body.state.stack.push(test));
  end.path(() => {
    body.state.frames.push({ is: "task", word, args: [!settledBy, undefined] });
    call(body, { fn });
    body.state.stack.push(takeVerdict(body));
    body.state.frames.pop();
  });
  end.close();
}

/** `amend`, at one place. */
export function update(body: Body, start: Omit<PendingUpdate, "is" | "height">, fn: Fn, before: State): void {
  const { constants } = body.unit;
  const { word, role, container, place } = start;
  const [xs, i] = [boxed(container), boxed(place)];
  const isAtom = `typeof ${i} === "number" || typeof ${i} === "string"`;
  const isContainer =
    container.type === "list" || container.type === "dict"
      ? "true"
      : `${hasType(xs, "list")} || ${hasType(xs, "dict")}`;
  body.exitIf(`!((${isAtom}) && (${isContainer}))`, before, turningOpaque(siteAt(before, word)));
  const item = attempt(body, `${constants.nameOf(role.read)}(${xs}, ${i})`, before);
  const cell = container.loan?.cell;
  if (cell) body.emit(() => body.unit.releaseRows(cell));

  body.state.frames.push({ ...start, is: "update", height: body.state.stack.length });
  body.state.stack.push(item);
  callAsIs(body, { fn });
  if (body.state.depth !== 1) body.giveUp(body.state);
  const done = body.state.clone();
  const value = body.define("any", boxed(body.state.take(1)[0])).js;
  const write = `${constants.nameOf(role.write)}(${xs}, ${i}, ${value})`;
  const isIndexed = container.type === "list" && place.type === "int";
  const loan = isIndexed || container.type === "dict" ? loanOf(body, container, "edit") : undefined;
  const inRange = isIndexed ? `${i} >= 0 && ${i} < ${asList(xs).length} && ` : "";
  const held: HeldEdit = (holder) => inRange + overwriting(container, i, value, write)(holder);
  const { js } = attempt(body, editing(body, loan, write, held), done);
  body.state.frames.pop();
  body.state.stack.push({ js, type: container.type });
  markEdited(body, loan);
}
