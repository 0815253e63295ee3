// The common cases of the words that follow a path into lists and dictionaries, to read or to replace what is there.

import { Fn } from "@xs-lang/core";
import type { Body } from "../model/body.js";
import type { HeldEdit } from "../model/holding.js";
import { boxed, hasType, isUnknown, type Operand } from "../model/operand.js";
import { asDict, asList, globals } from "../typed-source.js";
import { atomConditions, containerConditions } from "./containers.js";
import { type FastPath, haveType, temporary } from "./fast-path.js";
import { character } from "./strings.js";

/** One step of a path, as source. */
interface Level {
  readonly type: "list" | "dict";
  readonly container: string;
  readonly place: string;
}

/** The containers on the way down, and the conditions for getting there. A string is taken for a key, and a number for an index. */
function descend(
  body: Body,
  steps: readonly Operand[],
  root: Operand,
): { conditions: string[]; levels: Level[] } | undefined {
  const types = steps.map(({ type }, i) =>
    steps.length > 1 && (type === "text" || (i === 0 && root.type === "dict")) ? "dict" : "list",
  );
  const areIndices = haveType(
    steps.filter((_, i) => types[i] === "list"),
    "int",
  );
  const isContainer = steps.length > 0 && containerConditions(root, types[0]);
  if (!areIndices || !isContainer) return undefined;
  const conditions = [...areIndices, ...isContainer];
  const levels: Level[] = [];
  for (const [i, type] of types.entries()) {
    const container = i === 0 ? root.js : temporary(body);
    if (i > 0) conditions.push(hasType(`(${container} = ${itemAt(levels[i - 1])})`, type));
    const place = type === "list" ? steps[i].js : temporary(body);
    if (type === "list") conditions.push(`${place} >= 0`, `${place} < ${asList(container).length}`);
    else conditions.push(`(${place} = ${boxed(steps[i])}, true)`);
    levels.push({ type, container, place });
  }
  return { conditions, levels };
}

function itemAt({ type, container, place }: Level): string {
  return type === "list" ? asList(container).at(place) : `${asDict(container).get(place)} ?? null`;
}

function withItem({ type, container, place }: Level, item: string): string {
  return type === "list" ? globals.replaceAt(container, place, item) : asDict(container).with(place, item);
}

export function follow(body: Body, steps: readonly Operand[], root: Operand): FastPath | undefined {
  const down = descend(body, steps, root);
  const depth = steps.length;
  return down && { conditions: down.conditions, result: itemAt(down.levels[depth - 1]), container: root, depth };
}

/** The same where the last step is into a string, as in a grid of them. */
export function followIntoText(body: Body, steps: readonly Operand[], root: Operand): FastPath | undefined {
  const toRow = follow(body, steps.slice(0, -1), root);
  if (!toRow) return undefined;
  const row = temporary(body);
  const inRow = character(body, steps[steps.length - 1], { js: row, type: "text" });
  const isText = hasType(`(${row} = ${toRow.result})`, "text");
  const conditions = [...toRow.conditions, isText, ...(inRow?.conditions ?? [])];
  return inRow && { conditions, result: inRow.result, container: root, depth: steps.length };
}

export function replace(body: Body, steps: readonly Operand[], item: Operand, root: Operand): FastPath | undefined {
  const down = descend(body, steps, root);
  if (!down) return steps.length === 1 ? withEntry(body, steps[0], item, root) : undefined;
  const [top, ...below] = down.levels;
  const inner = below.reduceRight((made, level) => withItem(level, made), boxed(item));
  const value = temporary(body);
  const edit = overwriting(root, top.place, value, withItem(top, value));
  const isGrid = below.length === 1 && down.levels.every(({ type }) => type === "list");
  const held: HeldEdit = (holder) => {
    if (below.length === 0) return `${value} = ${inner}, ${edit(holder)}`;
    if (!isGrid) return `${holder.forgetRows()}, ${value} = ${inner}, ${edit(holder)}`;
    const [{ container, place }] = below;
    const row = holder.editedRow(root.js, top.place, container, place, boxed(item));
    return `${value} = ${row}, ${value} === ${container} ? ${root.js} : ${edit(holder)}`;
  };
  const { conditions } = down;
  return { conditions, result: withItem(top, inner), container: root, type: top.type, held, depth: steps.length };
}

function withEntry(body: Body, key: Operand, item: Operand, dict: Operand): FastPath | undefined {
  const conditions = containerConditions(dict, "dict");
  if (!conditions) return undefined;
  const [place, value] = [temporary(body), temporary(body)];
  const edit = overwriting(dict, place, value, asDict(dict.js).with(place, value));
  const held: HeldEdit = (holder) => `${place} = ${boxed(key)}, ${value} = ${boxed(item)}, ${edit(holder)}`;
  return { conditions, result: asDict(dict.js).with(boxed(key), boxed(item)), container: dict, type: "dict", held };
}

/** An edit that overwrites the container if it may and can, and is otherwise the ordinary one. */
export function overwriting({ js }: Operand, place: string, value: string, ordinary: string): HeldEdit {
  return (holder) =>
    `${holder.held} === ${js} && ${asList(js).overwrite(place, value)} ? ${js} : ${holder.edited(js, ordinary)}`;
}

export function put(body: Body, place: Operand, item: Operand, container: Operand): FastPath | undefined {
  const isAtom = atomConditions(place);
  const path = isAtom && !(item.constant instanceof Fn) ? replace(body, [place], item, container) : undefined;
  if (!isAtom || path?.type !== "dict") return path;
  const isData = isUnknown(item) ? [`!(${item.js} instanceof ${globals.Fn})`] : [];
  return { ...path, conditions: [...isAtom, ...isData, ...path.conditions] };
}
