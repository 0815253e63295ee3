import type { Role, Unboxed } from "@xs-lang/core/internal";
import type { Body } from "../model/body.js";
import { hasType, isUnboxed, type Operand, typeSeen, unboxed } from "../model/operand.js";
import type { State } from "../model/state.js";
import { asList, globals } from "../typed-source.js";

/** Reads a loop's items. */
export interface ItemSource {
  /** The item at an index, or an exit in `otherwise` if it is not of the type that items have had so far. */
  load(index: string, otherwise: State): Operand;
}

/** `til`, `to` or `until`, if the next token loops over it and so needs no items made. Says whether it does. */
export function countThrough(body: Body, role: Role | undefined, args: readonly Operand[], before: State): boolean {
  const next = body.state.nextRole;
  if (role?.is !== "range" && role?.is !== "interval") return false;
  if (args.some(({ type }) => type !== "int") || next?.is !== "loop" || next.kind === "filter") return false;
  const { count, start, step } = stretchOf(body, role, args);
  body.exitIf(`${count} < 0 || ${count} > ${globals.budget.limits.items}`, before);
  const js = `new ${globals.Counting}(${count}, ${start}, ${step})`;
  body.state.stack.push({ js, type: "list", isDeferred: true, counting: { count, start, step } });
  return true;
}

function stretchOf(body: Body, role: Role, [a, b]: readonly Operand[]): Record<"count" | "start" | "step", string> {
  if (role.is !== "interval") return { count: a.js, start: "0", step: "1" };
  const distance = `${b.js} - ${a.js}`;
  const count = body.define("int", role.includesEnd ? `Math.abs(${distance}) + 1` : `Math.max(0, ${distance})`).js;
  return { count, start: a.js, step: role.includesEnd ? body.define("int", `${b.js} < ${a.js} ? -1 : 1`).js : "1" };
}

/** For a list that is sure to hold only numbers of this type, unboxed. */
export function plainSource(body: Body, list: Operand, type: Unboxed): ItemSource {
  const data = body.define("any", globals.plainData(list.js, `"${type}"`));
  return { load: (index) => body.define(type, `${data.js}[${index}]`) };
}

export function itemSource(body: Body, list: Operand, seen: number): ItemSource {
  const { counting } = list;
  // Multiplying by the step could make a -0, after which V8 would keep doubles.
  if (counting)
    return {
      load: (i) => body.define("int", `${counting.step} > 0 ? ${counting.start} + ${i} : ${counting.start} - ${i}`),
    };
  const type = typeSeen(seen);
  const data = isUnboxed(type) && body.define("any", globals.plainData(list.js, `"${type}"`));
  return {
    load(index, otherwise): Operand {
      const js = body.unit.freshName();
      if (data) body.emit(`if (${data.js} !== undefined) var ${js} = ${data.js}[${index}]; else`);
      body.emit("{");
      const item = body.define("any", asList(list.js).at(index));
      if (type !== "any") body.exitIf(`!(${hasType(item.js, type)})`, otherwise, { isSurprise: true });
      body.emit(`var ${js} = ${unboxed(item.js, type)}; }`);
      return { js, type };
    },
  };
}
