// Lists that are written out or taken apart. Their items stay operands, and the list is made only if it is needed.

import { listOf, type Value } from "@xs-lang/core";
import { SHORT_LIST } from "@xs-lang/core/internal";
import { type Feedback, SEEN_OTHER } from "@xs-lang/runtime/internal";
import type { Body } from "../model/body.js";
import { hasType, type Operand, typeSeen } from "../model/operand.js";
import type { State } from "../model/state.js";
import { listSource, weightOf } from "../model/written-list.js";
import { asList } from "../typed-source.js";

/** `[`. A list of constants is a constant, which is how `cond` and `[`a `b]:` are seen through. */
export function collect(body: Body, before: State): void {
  const { unit, state } = body;
  const mark = state.marks.pop() ?? body.giveUp(before);
  const taken = state.take(Math.max(0, Math.min(state.depth, state.stack.length - mark.height)));
  const items = taken.map((item) => (item.rest ? body.made(item) : item));
  if (items.length > unit.engine.limits.items) body.giveUp(before);
  if (items.every(({ constant }) => constant !== undefined)) {
    state.stack.push({ ...unit.operandOf(listOf(items.map(({ constant }) => constant as Value))), items });
    return;
  }
  const weight = weightOf(items);
  const js = listSource(items);
  const isLight = weight <= SHORT_LIST;
  if (isLight) unit.minItems = Math.max(unit.minItems, weight);
  // A list round one list weighs no more than that does, and is mostly a path of one key.
  if (isLight || (items.length === 1 && items[0].type === "list")) {
    state.stack.push({ js, type: "list", items, isDeferred: true });
    return;
  }
  body.emit("try {");
  state.stack.push({ ...body.define("list", js), items });
  body.emit(`} catch { ${body.exit(before)} }`);
}

/** `^`. Says whether the number of items is known, or has always been the same here. */
export function spread(body: Body, list: Operand, before: State, { seen, itemsSeen }: Feedback): boolean {
  if (list.items) {
    body.state.stack.push(...list.items.toReversed());
    return true;
  }
  if (!itemsSeen || seen & SEEN_OTHER) return false;
  const options = { isSurprise: true };
  const { length, at } = asList(list.js);
  body.exitIf(`!(${hasType(list.js, "list")}) || ${length} !== ${itemsSeen.length}`, before, options);
  const items = itemsSeen.map((flags, i) => body.narrow(body.define("any", at(i)), typeSeen(flags), before, options));
  body.state.stack.push(...items.reverse());
  return true;
}
