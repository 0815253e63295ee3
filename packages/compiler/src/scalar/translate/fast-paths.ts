// The common case of a plain word, written out in front of its call.

import type { Kernel, List, Word } from "@xs-lang/core";
import { kernelCase, type Role, stepFor } from "@xs-lang/core/internal";
import { overflows } from "../../generate.js";
import type { Body } from "../model/body.js";
import { boxed, hasType, isUnknown, type Operand } from "../model/operand.js";
import { asDict, asList, globals } from "../paths.js";

/** Lists of the integers below a count are kept for counts below this. */
const SHORT_RANGE = 256;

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
      return follow(body, [first], second, false);
    case "follow":
      return first.items && follow(body, first.items, second, true);
    case "replace":
      return first.items && replace(body, first.items, second, third);
    case "length":
      return isUnknown(first)
        ? { conditions: [hasType(first.js, "list")], result: `${asList(first.js).length}` }
        : undefined;
    case "range":
      return shortRange(body, first, general);
    case "reduce":
      return first.items && reduceItems(body, role, first.items);
    case "residue":
      return residue(body, role, first, second) ?? (role.isSymmetric ? residue(body, role, second, first) : undefined);
    case "scalar":
      return role.comparesText ? sameText(first, second) : undefined;
    default:
      return undefined;
  }
}

/** The conditions for operands to be safe integers, or `undefined` if they cannot be. */
function areIntegers(operands: readonly Operand[]): string[] | undefined {
  const doubtful = operands.filter(({ type }) => type !== "int");
  return doubtful.every(isUnknown) ? doubtful.map(({ js }) => hasType(js, "int")) : undefined;
}

function temporary(body: Body): string {
  return body.define("any", "0").js;
}

/** A kernel, where operands whose type varies turn out to be integers. */
function onIntegers(body: Body, kernel: Kernel, args: readonly Operand[]): FastPath | undefined {
  const conditions = areIntegers(args);
  const chosen = kernel.int && kernelCase(kernel, "int");
  if (!conditions?.length || !chosen) return undefined;
  const [a, b = a] = args;
  const applied = `${body.unit.constants.nameOf(chosen.apply)}(${a.js}, ${b.js})`;
  if (chosen.gives === "bool") return { conditions, result: `${applied} !== 0` };
  const result = temporary(body);
  return { conditions: [...conditions, `!${overflows(`${result} = ${applied}`)}`], result };
}

function sameText(a: Operand, b: Operand): FastPath | undefined {
  const doubtful = [a, b].filter(({ constant }) => typeof constant !== "string");
  if (!doubtful.every(isUnknown)) return undefined;
  return { conditions: doubtful.map(({ js }) => `typeof ${js} === "string"`), result: `${a.js} === ${b.js}` };
}

/** The containers on the way down through lists, the last item among them, and the conditions for getting there. */
function descend(
  body: Body,
  steps: readonly Operand[],
  root: Operand,
): { conditions: string[]; way: string[] } | undefined {
  const conditions = areIntegers(steps);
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

function follow(body: Body, steps: readonly Operand[], root: Operand, takesKeys: boolean): FastPath | undefined {
  const down = descend(body, steps, root);
  if (down) return { conditions: down.conditions, result: down.way[steps.length] };
  if (!takesKeys || steps.length !== 1 || !isUnknown(root)) return undefined;
  return {
    conditions: [`${root.js} instanceof ${globals.Dict}`],
    result: `${asDict(root.js).get(boxed(steps[0]))} ?? null`,
  };
}

function replace(body: Body, steps: readonly Operand[], item: Operand, root: Operand): FastPath | undefined {
  const down = descend(body, steps, root);
  if (down) {
    const result = steps.reduceRight((inner, { js }, i) => globals.replaceAt(down.way[i], js, inner), boxed(item));
    return { conditions: down.conditions, result };
  }
  if (steps.length !== 1 || !isUnknown(root)) return undefined;
  return {
    conditions: [`${root.js} instanceof ${globals.Dict}`],
    result: asDict(root.js).with(boxed(steps[0]), boxed(item)),
  };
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
  const conditions = areIntegers(items);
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
