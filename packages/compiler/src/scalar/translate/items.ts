import type { Unboxed } from "@xs-lang/core/internal";
import type { Body } from "../model/body.js";
import { hasType, isUnboxed, type Operand, typeSeen, unboxed } from "../model/operand.js";
import type { State } from "../model/state.js";
import { asList, globals } from "../typed-source.js";

/** Reads a loop's items. */
export interface ItemSource {
  /** The item at an index, or an exit in `otherwise` if it is not of the type that items have had so far. */
  load(index: string, otherwise: State): Operand;
}

/** `til`, if the next token loops over it and so needs no items made. Says whether it does. */
export function countThrough(body: Body, { js, type }: Operand, before: State): boolean {
  const role = body.state.nextRole;
  if (type !== "int" || role?.is !== "loop" || role.kind === "filter") return false;
  body.exitIf(`${js} < 0 || ${js} > ${globals.budget.limits.items}`, before);
  body.state.stack.push({ ...body.define("list", `new ${globals.Counting}(${js})`), isCounting: true });
  return true;
}

/** For a list that is sure to hold only numbers of this type, unboxed. */
export function plainSource(body: Body, list: Operand, type: Unboxed): ItemSource {
  const data = body.define("any", globals.plainData(list.js, `"${type}"`));
  return { load: (index) => body.define(type, `${data.js}[${index}]`) };
}

export function itemSource(body: Body, list: Operand, seen: number): ItemSource {
  if (list.isCounting) return { load: (index) => body.define("int", index) };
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
