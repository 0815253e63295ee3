// The common case of a plain word, written out in front of its call.

import { type Kernel, type List, Sym, type Word } from "@xs-lang/core";
import { kernelCase, type Role, stepFor } from "@xs-lang/core/internal";
import { SEEN_TEXT } from "@xs-lang/runtime/internal";
import { fits } from "../../generate.js";
import { applied } from "../../inline-kernel.js";
import type { Body } from "../model/body.js";
import { boxed, hasType, isUnknown, type Operand, unboxed } from "../model/operand.js";
import { asPair, asSym, globals } from "../typed-source.js";
import {
  appendOne,
  atomEntry,
  dropSome,
  endOf,
  entry,
  hasKey,
  lengthOf,
  member,
  pairUp,
  record,
  search,
  takeSome,
} from "./containers.js";
import { type FastPath, haveType, temporary } from "./fast-path.js";
import { follow, followIntoText, put, replace } from "./paths.js";
import { character, isDirect, partOfText } from "./strings.js";

/** Lists of the integers below a count are kept for counts below this. */
const SHORT_RANGE = 256;

/** `general` is source that calls the word. */
export function fastPathsOf(
  body: Body,
  { role, run }: Word,
  args: readonly Operand[],
  general: string,
  seen: number,
): FastPath[] {
  const kernel = role?.is === "scalar" ? role.kernel : run.kernel;
  const paths = [
    role && byRole(body, role, args, general),
    role?.is === "follow" && seen & SEEN_TEXT ? followIntoText(body, args[0].items ?? [], args[1]) : undefined,
    kernel && (onIntegers(body, kernel, args) ?? onText(body, kernel, args)),
    kernel && onReals(body, kernel, args),
    run.kernel && onPairs(body, run.kernel, args),
  ];
  return paths.filter((path) => path !== undefined);
}

function byRole(body: Body, role: Role, args: readonly Operand[], general: string): FastPath | undefined {
  const [first, second, third] = args;
  switch (role.is) {
    case "index":
      return follow(body, [first], second) ?? character(body, first, second) ?? atomEntry(body, first, second);
    case "follow":
      return (
        first.items &&
        (follow(body, first.items, second) ?? (first.items.length === 1 ? entry(first.items[0], second) : undefined))
      );
    case "replace":
      return first.items && replace(body, first.items, second, third);
    case "put":
      return put(body, first, second, third);
    case "first":
    case "last":
      return endOf(first, role.is);
    case "join":
      return first.type === "text"
        ? ofTexts(args, "text", globals.joinText(first.js, second.js))
        : (pairUp(body, first, second) ?? appendOne(first, second));
    case "take":
    case "drop":
      if (second.type === "text") return partOfText(body, role.is, first, second);
      return role.is === "drop" ? dropSome(first, second) : takeSome(first, second);
    case "length":
      return first.type === "text"
        ? { conditions: [isDirect(body, first)], result: `${first.js}.length` }
        : lengthOf(first);
    case "record":
      return first.items && record(body, first.items);
    case "member":
      return hasKey(first, second) ?? member(first, second) ?? search(first, second);
    case "range":
      return shortRange(body, first, general);
    case "reduce":
      if (first.reduced) return { conditions: [first.reduced.isKnown], result: globals.toResult(first.reduced.result) };
      return first.items && reduceItems(body, role, first.items);
    case "residue":
      return residue(body, role, first, second) ?? (role.isSymmetric ? residue(body, role, second, first) : undefined);
    case "scalar":
      return role.comparesText ? (sameSymbols(first, second) ?? sameAtoms(first, second)) : undefined;
    default:
      return undefined;
  }
}

function ofTexts(operands: readonly Operand[], type: FastPath["type"], result: string): FastPath | undefined {
  const conditions = haveType(operands, "text");
  return conditions && { conditions, result, type };
}

function sameSymbols(a: Operand, b: Operand): FastPath | undefined {
  const [known, other] = a.constant instanceof Sym ? [a, b] : [b, a];
  if (!(known.constant instanceof Sym) || !isUnknown(other)) return undefined;
  const result = `${asSym(other.js).name} === ${asSym(known.js).name}`;
  return { conditions: [`${other.js} instanceof ${globals.Sym}`], result, type: "bool" };
}

function sameAtoms(a: Operand, b: Operand): FastPath | undefined {
  if (a.isDeferred || b.isDeferred) return undefined;
  const result = `${boxed(a)} === ${boxed(b)}`;
  if (a.constant === null || b.constant === null) return { conditions: [], result, type: "bool" };
  const flag = [a, b].find(({ type }) => type === "bool");
  const text = [a, b].find(({ type }) => type === "text");
  const beside = text === a ? b : a;
  if (text && isUnknown(beside)) return { conditions: [`typeof ${beside.js} !== "object"`], result, type: "bool" };
  if (!flag) return ofTexts([a, b], "bool", result);
  const other = boxed(flag === a ? b : a);
  return { conditions: [`(${other} === null || ${hasType(other, "bool")})`], result, type: "bool" };
}

/** A kernel, where operands whose type varies turn out to be integers. */
function onIntegers(body: Body, kernel: Kernel, args: readonly Operand[]): FastPath | undefined {
  const conditions = haveType(args, "int");
  const chosen = kernel.int && kernelCase(kernel, "int");
  if (!conditions?.length || !chosen) return undefined;
  const [a, b = a] = args;
  const source = applied(body.unit.constants, chosen.apply, a.js, b.js);
  if (chosen.gives === "bool") return { conditions, result: `${source} !== 0`, type: "bool" };
  const result = temporary(body);
  return { conditions: [...conditions, fits(result, source)], result, type: "int" };
}

/** The same where they are a mix of integers and reals, as distances that start at `inf` are. */
function onReals(body: Body, kernel: Kernel, args: readonly Operand[]): FastPath | undefined {
  const isLikely = args.some(({ type, hasBeenReal }) => type === "real" || hasBeenReal);
  const mayBeNumber = (arg: Operand): boolean => arg.type === "int" || arg.type === "real" || isUnknown(arg);
  const chosen = kernelCase(kernel, "real");
  if (!isLikely || !args.every(mayBeNumber) || !args.some(isUnknown) || !chosen || chosen.gives === "int")
    return undefined;
  const unknown = args.filter(isUnknown);
  const conditions = unknown.map(({ js }) => `(${hasType(js, "int")} || ${hasType(js, "real")})`);
  if (args.every(({ type }) => type !== "real"))
    conditions.push(`!(${unknown.map(({ js }) => hasType(js, "int")).join(" && ")})`);
  const [a, b = a] = args.map((arg) =>
    isUnknown(arg) ? `(${hasType(arg.js, "int")} ? ${arg.js} : ${unboxed(arg.js, "real")})` : arg.js,
  );
  const [x, y] = [temporary(body), temporary(body)];
  conditions.push(`(${x} = ${a}, ${y} = ${b}, true)`);
  const source = applied(body.unit.constants, chosen.apply, x, y);
  if (chosen.gives === "bool") return { conditions, result: `${source} !== 0`, type: "bool" };
  return { conditions, result: `new ${globals.Real}(${source})`, type: "real" };
}

/** Arithmetic on two points. */
function onPairs(body: Body, kernel: Kernel, args: readonly Operand[]): FastPath | undefined {
  const chosen = kernel.int && kernel.takes !== "B" ? kernelCase(kernel, "int") : undefined;
  const mayBePair = ({ type, items, isDeferred }: Operand): boolean =>
    type === "list" && (items ? items.length === 2 : !isDeferred);
  if (chosen?.gives !== "int" || args.length !== 2 || !args.every(mayBePair)) return undefined;
  const conditions = args.filter(({ items }) => !items).map(({ js }) => `${js} instanceof ${globals.Pair}`);
  const results = (["first", "second"] as const).map((part, i) => {
    const [a, b, result] = [temporary(body), temporary(body), temporary(body)];
    const [left, right] = args.map(({ js, items }) => (items ? boxed(items[i]) : asPair(js)[part]));
    const source = `${applied(body.unit.constants, chosen.apply, a, b)} + 0`;
    conditions.push(hasType(`(${a} = ${left})`, "int"), hasType(`(${b} = ${right})`, "int"), fits(result, source));
    return result;
  });
  return { conditions, result: `new ${globals.Pair}(2, ${results.join(", ")})`, type: "list" };
}

/** A comparison of strings, straight to the part of the kernel that knows them. */
function onText(body: Body, { other, gives }: Kernel, args: readonly Operand[]): FastPath | undefined {
  const conditions = other && gives === "B" ? haveType(args, "text") : undefined;
  if (!conditions) return undefined;
  const [a, b = a] = args;
  const result = temporary(body);
  const isAnswered = `typeof (${result} = ${body.unit.constants.nameOf(other)}(${a.js}, ${b.js})) === "boolean"`;
  return { conditions: [...conditions, isAnswered], result, type: "bool" };
}

/** An inner loop mostly goes over the same few ranges, and a list can be shared since it never changes. */
function shortRange(body: Body, { js, type }: Operand, general: string): FastPath | undefined {
  if (type !== "int") return undefined;
  const ranges = body.unit.constants.nameOf(new Array<List | undefined>(SHORT_RANGE).fill(undefined));
  const conditions = [`${js} >= 0`, `${js} < ${SHORT_RANGE}`, `${js} <= ${globals.budget.limits.items}`];
  return { conditions, result: `${ranges}[${js}] ??= ${general}`, type: "list" };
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
  for (const js of rest) conditions.push(fits(total, applied(constants, step.apply, total, js)));
  return { conditions, result: globals.toResult(`${constants.nameOf(fold.finish)}(${total}, ${items.length})`) };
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
  const source = `${body.unit.constants.nameOf(role.of)}(${a}, ${b}, ${c}, ${modulus.js})`;
  return { conditions: [fits(result, source)], result: `${result} + 0`, type: "int" };
}
