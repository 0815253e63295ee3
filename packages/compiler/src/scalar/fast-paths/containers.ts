// The common cases of the words that read and edit lists and dictionaries.

import { MAX_TUPLE, MODEST_LIST, ValueIndex } from "@xs-lang/core/internal";
import type { Body } from "../model/body.js";
import type { HeldEdit } from "../model/holding.js";
import { boxed, isUnboxed, isUnknown, type Operand } from "../model/operand.js";
import { listSource } from "../model/written-list.js";
import { asDict, asList, globals } from "../typed-source.js";
import { type FastPath, haveType, temporary } from "./fast-path.js";

/** Source that is true of anything but a list, a stream, a symbol and the like, or `undefined` if it cannot be. */
export function atomConditions(operand: Operand): string[] | undefined {
  if (isUnboxed(operand.type) || operand.type === "text") return [];
  return isUnknown(operand) ? [`typeof ${operand.js} !== "object"`] : undefined;
}

/** The conditions for a container to be of a type. One that is deferred would be made over and over. */
export function containerConditions(container: Operand, type: "list" | "dict"): string[] | undefined {
  return container.isDeferred ? undefined : haveType([container], type);
}

export function lengthOf(container: Operand): FastPath | undefined {
  const isDict = container.type === "dict";
  const conditions = haveType([container], isDict ? "dict" : "list");
  const result = `${isDict ? asDict(container.js).size : asList(container.js).length}`;
  return conditions && { conditions, result, container, type: "int" };
}

export function endOf(list: Operand, end: "first" | "last"): FastPath | undefined {
  const conditions = containerConditions(list, "list");
  const { length, at } = asList(list.js);
  const result = at(end === "first" ? "0" : `${length} - 1`);
  return conditions && { conditions: [...conditions, `${length} > 0`], result, container: list };
}

/** `@` on a dictionary. A key that a row of a table lacks may earn a note, so the word looks for that one again. */
export function atomEntry(body: Body, key: Operand, dict: Operand): FastPath | undefined {
  const isAtom = atomConditions(key);
  const found = isAtom && entry(key, dict);
  if (!found) return undefined;
  const value = temporary(body);
  const isSettled = `((${value} = ${found.result}) !== null || ${asDict(dict.js).index.rowKeys} === undefined)`;
  return { ...found, conditions: [...isAtom, ...found.conditions, isSettled], result: value };
}

export function entry(key: Operand, dict: Operand): FastPath | undefined {
  const conditions = containerConditions(dict, "dict");
  return conditions && { conditions, result: `${asDict(dict.js).get(boxed(key))} ?? null`, container: dict };
}

/** `,` between two numbers. */
export function pairUp({ unit }: Body, ...operands: Operand[]): FastPath | undefined {
  if (!operands.every(({ type }) => isUnboxed(type))) return undefined;
  unit.minItems = Math.max(unit.minItems, operands.length);
  return { conditions: [], result: listSource(operands), type: "list" };
}

/** `,` with one item on its right. */
export function appendOne(list: Operand, right: Operand): FastPath | undefined {
  const isList = containerConditions(list, "list");
  const isOne = right.items?.length === 1 || right.type === "dict" ? [] : atomConditions(right);
  if (!isList || !isOne) return undefined;
  const item = boxed(right.items?.[0] ?? right);
  const held: HeldEdit = (holder) =>
    holder.edited(list.js, globals.appendAlone(list.js, item, `${holder.held} === ${list.js}`));
  return {
    conditions: [...isList, ...isOne],
    result: globals.append(list.js, item),
    container: list,
    type: "list",
    held,
  };
}

/** The dictionaries that are written out at one place share their keys. */
export function record({ unit }: Body, items: readonly Operand[]): FastPath | undefined {
  const keys = items.filter((_, i) => i % 2 === 0).map(({ constant }) => constant);
  const values = items.filter((_, i) => i % 2 === 1);
  const names = keys.filter((key) => typeof key === "string");
  if (values.length === 0 || new Set(names).size !== values.length || keys.length !== values.length) return undefined;
  const index = new ValueIndex(names);
  index.isFixed = true;
  return {
    conditions: [],
    result: `new ${globals.Dict}(${unit.constants.nameOf(index)}, ${listSource(values)})`,
    type: "dict",
  };
}

/** `in` with a list that is written out. */
export function member(sought: Operand, { items }: Operand): FastPath | undefined {
  const type = items?.[0]?.type;
  if (!items || (type !== "int" && type !== "text") || items.length > MODEST_LIST) return undefined;
  const conditions = items.every((item) => item.type === type) && haveType([sought], type);
  const result = items.map(({ js }) => `${sought.js} === ${js}`).join(" || ");
  return conditions ? { conditions, result, type: "bool" } : undefined;
}

/** `k in keys d` is how a key is tested for, and a list of the keys would keep `d` from being edited in place. */
export function deferKeys(body: Body, dict: Operand, general: string): Operand | undefined {
  const isWorthIt = dict.type === "dict" && body.state.nextRole?.is === "member";
  return isWorthIt ? { js: general, type: "list", isDeferred: true, keysOf: dict } : undefined;
}

export function hasKey(sought: Operand, { keysOf }: Operand): FastPath | undefined {
  const conditions = atomConditions(sought);
  if (!keysOf || !conditions) return undefined;
  return { conditions, result: `${asDict(keysOf.js).positionOf(boxed(sought))} >= 0`, container: keysOf, type: "bool" };
}

/** `in` with any other short list. */
export function search(sought: Operand, list: Operand): FastPath | undefined {
  const isAtom = sought.type === "int" || sought.type === "text";
  if (!isAtom || list.type !== "list" || list.isDeferred) return undefined;
  const { length } = asList(list.js);
  const result = `${globals.positionOf(sought.js, list.js)} < ${length}`;
  return { conditions: [`${length} <= ${MODEST_LIST}`], result, container: list, type: "bool" };
}

export function dropSome(count: Operand, list: Operand): FastPath | undefined {
  const [isCount, isList] = [haveType([count], "int"), containerConditions(list, "list")];
  if (!isCount || !isList) return undefined;
  const { length } = asList(list.js);
  const result = globals.slice(list.js, `Math.max(0, ${count.js})`, `${length} + Math.min(0, ${count.js})`);
  const conditions = [...isCount, ...isList, `Math.abs(${count.js}) < ${length}`];
  return { conditions, result, container: list, type: "list", held: (holder) => holder.narrowed(list.js, result) };
}

/** `n#i_xs` is how a part of a list is read, and making the rest of it first could cost its whole length. */
export function deferRestOfList(body: Body, count: Operand, list: Operand, general: string): Operand | undefined {
  const isWorthIt =
    count.type === "int" && list.type === "list" && !list.isDeferred && body.state.nextRole?.is === "take";
  return isWorthIt ? { js: general, type: "list", isDeferred: true, rest: [list, count] } : undefined;
}

export function takeSome(count: Operand, whole: Operand): FastPath | undefined {
  if (count.type !== "int") return undefined;
  const { rest } = whole;
  if (!rest) return takeFew(count, whole);
  const [list, start] = rest;
  const end = `${start.js} + ${count.js}`;
  const conditions = [`${start.js} >= 0`, `${count.js} > 0`, `${end} <= ${asList(list.js).length}`];
  return { conditions, result: globals.slice(list.js, start.js, end), type: "list" };
}

function takeFew({ constant: count }: Operand, list: Operand): FastPath | undefined {
  const isFew = typeof count === "number" && count !== 0 && Math.abs(count) <= MAX_TUPLE;
  if (!isFew || list.type !== "list" || list.isDeferred) return undefined;
  const { length } = asList(list.js);
  const result = count > 0 ? globals.slice(list.js, 0, count) : globals.slice(list.js, `${length} - ${-count}`, length);
  return { conditions: [`${length} > ${Math.abs(count)}`], result, type: "list" };
}
