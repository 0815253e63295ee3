// The common case of a plain word, written out in front of its call.

import type { Kernel, List, Word } from "@xs-lang/core";
import { kernelCase, type Role, stepFor } from "@xs-lang/core/internal";
import { overflows } from "../../generate.js";
import type { Body } from "../model/body.js";
import { boxed, hasType, isUnknown, type Operand, type Type } from "../model/operand.js";
import { asDict, asList, globals } from "../paths.js";

/** Lists of the integers below a count are kept for counts below this. */
const SHORT_RANGE = 256;
/** A longer string may be in pieces that only the word can read without joining them. */
const SHORT_TEXT = 2048;

/** Source for a word's result, which holds if all the conditions do. */
export interface FastPath {
  readonly conditions: readonly string[];
  readonly result: string;
}

/** `general` is source that calls the word. */
export function fastPathsOf(body: Body, { role, run }: Word, args: readonly Operand[], general: string): FastPath[] {
  const kernel = role?.is === "scalar" ? role.kernel : run.kernel;
  const paths = [role && byRole(body, role, args, general), kernel && onIntegers(body, kernel, args)];
  return paths.filter((path) => path !== undefined);
}

function byRole(body: Body, role: Role, args: readonly Operand[], general: string): FastPath | undefined {
  const [first, second, third] = args;
  switch (role.is) {
    case "index":
      return (
        follow(body, [first], second) ?? character(first, second) ?? (isAtom(first) ? entry(first, second) : undefined)
      );
    case "follow":
      return (
        first.items &&
        (follow(body, first.items, second) ?? (first.items.length === 1 ? entry(first.items[0], second) : undefined))
      );
    case "replace":
      return first.items && replace(body, first.items, second, third);
    case "length":
      return first.type === "text"
        ? { conditions: [], result: globals.characterCount(first.js) }
        : given([first], "list", `${asList(first.js).length}`);
    case "range":
      return shortRange(body, first, general);
    case "reduce":
      return first.items && reduceItems(body, role, first.items);
    case "residue":
      return residue(body, role, first, second) ?? (role.isSymmetric ? residue(body, role, second, first) : undefined);
    case "scalar":
      return role.comparesText ? given(args, "text", `${first.js} === ${second.js}`) : undefined;
    default:
      return undefined;
  }
}

/** The conditions for operands to have a type, or `undefined` if they cannot have it. */
function haveType(operands: readonly Operand[], type: Type): string[] | undefined {
  const doubtful = operands.filter((operand) => operand.type !== type);
  return doubtful.every(isUnknown) ? doubtful.map(({ js }) => hasType(js, type)) : undefined;
}

function given(operands: readonly Operand[], type: Type, result: string): FastPath | undefined {
  const conditions = haveType(operands, type);
  return conditions && { conditions, result };
}

function isAtom({ type }: Operand): boolean {
  return type === "int" || type === "text";
}

function temporary(body: Body): string {
  return body.define("any", "0").js;
}

/** A kernel, where operands whose type varies turn out to be integers. */
function onIntegers(body: Body, kernel: Kernel, args: readonly Operand[]): FastPath | undefined {
  const conditions = haveType(args, "int");
  const chosen = kernel.int && kernelCase(kernel, "int");
  if (!conditions?.length || !chosen) return undefined;
  const [a, b = a] = args;
  const applied = `${body.unit.constants.nameOf(chosen.apply)}(${a.js}, ${b.js})`;
  if (chosen.gives === "bool") return { conditions, result: `${applied} !== 0` };
  const result = temporary(body);
  return { conditions: [...conditions, `!${overflows(`${result} = ${applied}`)}`], result };
}

function character(index: Operand, { js, type }: Operand): FastPath | undefined {
  if (type !== "text" || index.type !== "int") return undefined;
  const isInRange = [`${index.js} >= 0`, `${index.js} < ${js}.length`];
  const isByUnit = [`${js}.length < ${SHORT_TEXT}`, `${globals.characterCount(js)} === ${js}.length`];
  return { conditions: [...isInRange, ...isByUnit], result: `${js}[${index.js}]` };
}

function entry(key: Operand, dict: Operand): FastPath | undefined {
  return given([dict], "dict", `${asDict(dict.js).get(boxed(key))} ?? null`);
}

/** The containers on the way down through lists, the last item among them, and the conditions for getting there. */
function descend(
  body: Body,
  steps: readonly Operand[],
  root: Operand,
): { conditions: string[]; way: string[] } | undefined {
  const conditions = haveType(steps, "int");
  if (!conditions || steps.length === 0 || root.isDeferred || (root.type !== "list" && !isUnknown(root)))
    return undefined;
  const way = [root.js];
  if (root.type !== "list") conditions.push(hasType(root.js, "list"));
  for (const [i, { js }] of steps.entries()) {
    const { length, at } = asList(way[i]);
    conditions.push(`${js} >= 0`, `${js} < ${length}`);
    way.push(i === steps.length - 1 ? at(js) : temporary(body));
    if (i < steps.length - 1) conditions.push(hasType(`(${way[i + 1]} = ${at(js)})`, "list"));
  }
  return { conditions, way };
}

function follow(body: Body, steps: readonly Operand[], root: Operand): FastPath | undefined {
  const down = descend(body, steps, root);
  return down && { conditions: down.conditions, result: down.way[steps.length] };
}

function replace(body: Body, steps: readonly Operand[], item: Operand, root: Operand): FastPath | undefined {
  const down = descend(body, steps, root);
  if (down) {
    const result = steps.reduceRight((inner, { js }, i) => globals.replaceAt(down.way[i], js, inner), boxed(item));
    return { conditions: down.conditions, result };
  }
  return steps.length === 1 ? given([root], "dict", asDict(root.js).with(boxed(steps[0]), boxed(item))) : undefined;
}

/** An inner loop mostly goes over the same few ranges, and a list can be shared since it never changes. */
function shortRange(body: Body, { js, type }: Operand, general: string): FastPath | undefined {
  if (type !== "int") return undefined;
  const ranges = body.unit.constants.nameOf(new Array<List | undefined>(SHORT_RANGE).fill(undefined));
  const conditions = [`${js} >= 0`, `${js} < ${SHORT_RANGE}`, `${js} <= ${globals.budget.limits.items}`];
  return { conditions, result: `${ranges}[${js}] ??= ${general}` };
}

function reduceItems(
  body: Body,
  { fold }: Extract<Role, { is: "reduce" | "scan" }>,
  items: readonly Operand[],
): FastPath | undefined {
  const { constants } = body.unit;
  const conditions = haveType(items, "int");
  const step = stepFor(fold, "int");
  if (!conditions || step?.gives !== "int" || items.length === 0) return undefined;
  const [start, ...rest] = [...(fold.start === undefined ? [] : [`${fold.start}`]), ...items.map(({ js }) => js)];
  const total = temporary(body);
  conditions.push(`(${total} = ${start}, true)`);
  for (const js of rest)
    conditions.push(`!${overflows(`${total} = ${constants.nameOf(step.apply)}(${total}, ${js})`)}`);
  return { conditions, result: `${constants.nameOf(fold.finish)}(${total}, ${items.length})` };
}

function residue(
  body: Body,
  role: Extract<Role, { is: "residue" }>,
  { product }: Operand,
  modulus: Operand,
): FastPath | undefined {
  if (!product || modulus.type !== "int") return undefined;
  const [a, b, c = "0"] = product;
  const result = temporary(body);
  const source = `${result} = ${body.unit.constants.nameOf(role.of)}(${a}, ${b}, ${c}, ${modulus.js})`;
  return { conditions: [`!${overflows(source)}`], result };
}
