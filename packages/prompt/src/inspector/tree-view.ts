import { Dict, List, poll, type Value } from "@xs-lang/core";
import { cellText, type Itemless, summarize } from "@xs-lang/repl/internal";
import { faint, gap, type Line, marked, piece, type Size } from "../text/line.js";
import { describeSize, valueLine } from "../views/value-line.js";
import { exactText, type Motion, ROW_LENGTH, rowsMoved, type Subject, searchText, type View } from "./view.js";

/** A place in the value. Nodes are made as they are walked to, so a huge value costs nothing to open. */
interface Node {
  readonly value: Value;
  readonly parent?: Node;
  readonly index: number;
  readonly depth: number;
}

type IsOpen = (node: Node) => boolean;

const KEY_LENGTH = 60;

/** Nested lists and dictionaries, which fold. */
export class TreeView implements View {
  private readonly root: Node;
  private selected: Node;
  /** The row of the screen that the selected node is on. */
  private screenRow = 0;
  private readonly unfolded = new Set<string>();
  private readonly isOpen: IsOpen = (node) => node.depth === 0 || this.unfolded.has(idOf(node));

  /** The value must have items. */
  constructor(value: Value) {
    this.root = { value, index: 0, depth: 0 };
    this.selected = childOf(this.root, 0);
  }

  draw({ columns, rows }: Size): ReturnType<View["draw"]> {
    const above = this.walk(this.selected, -Math.min(this.screenRow, rows - 1));
    const below = this.walk(this.selected, rows - 1 - above.length);
    above.push(...this.walk(above.at(-1) ?? this.selected, above.length + below.length + 1 - rows));
    this.screenRow = above.length;
    const lines = [...above.reverse(), this.selected, ...below].map((node) => this.row(node, columns));
    return { lines, status: [faint("at "), piece(`[${pathOf(this.selected).join(" ")}]`)] };
  }

  move(motion: Motion, size: Size): void {
    const { selected } = this;
    const canFold = sizeOf(selected.value) > 0;
    if (motion === "home" || motion === "end") {
      this.selected = motion === "home" ? childOf(this.root, 0) : lastUnder(this.root, this.isOpen);
      this.screenRow = size.rows;
    } else if (motion === "left") {
      if (this.unfolded.delete(idOf(selected)) || !selected.parent?.parent) return;
      this.selected = selected.parent;
      this.screenRow = Math.max(0, this.screenRow - selected.index - 1);
    } else if (motion === "right" && canFold && !this.isOpen(selected)) {
      this.unfolded.add(idOf(selected));
    } else {
      const distance = motion === "right" ? Number(canFold) : rowsMoved(motion, size.rows, 0);
      const passed = this.walk(selected, distance);
      this.selected = passed.at(-1) ?? selected;
      if (Math.abs(distance) === 1) this.screenRow = Math.max(0, this.screenRow + distance * passed.length);
    }
  }

  find(matches: (text: string) => boolean, direction: 1 | -1): boolean {
    const always = (): boolean => true;
    const wrapped = (): Node => (direction > 0 ? childOf(this.root, 0) : lastUnder(this.root, always));
    let node = this.selected;
    do {
      poll();
      node = (direction > 0 ? after(node, always) : before(node, always)) ?? wrapped();
      const keyMatches = node.parent?.value instanceof Dict && matches(searchText(keyOf(node)));
      if (keyMatches || (sizeOf(node.value) === 0 && matches(searchText(node.value)))) {
        this.selected = node;
        this.screenRow = Math.max(this.screenRow, node.depth + 3);
        for (let above = node.parent; above?.parent; above = above.parent) this.unfolded.add(idOf(above));
        return true;
      }
    } while (!isSamePlace(node, this.selected));
    return false;
  }

  open(): Subject | undefined {
    const { selected } = this;
    if (sizeOf(selected.value) === 0) return subjectOf(selected);
    if (!this.unfolded.delete(idOf(selected))) this.unfolded.add(idOf(selected));
    return undefined;
  }

  get selection(): Subject {
    return subjectOf(this.selected);
  }

  numbers(): Subject {
    const { selected } = this;
    const { name, value } = subjectOf(sizeOf(selected.value) > 0 ? selected : (selected.parent as Node));
    return { name, value: value instanceof Dict ? value.values : value };
  }

  /** The visible nodes after `from`, or before it for a negative distance, nearest first. */
  private walk(from: Node, distance: number): Node[] {
    const nodes: Node[] = [];
    for (let node: Node | undefined = from; nodes.length < Math.abs(distance); nodes.push(node)) {
      node = (distance > 0 ? after : before)(node, this.isOpen);
      if (!node) break;
    }
    return nodes;
  }

  private row(node: Node, columns: number): Line {
    const canFold = sizeOf(node.value) > 0;
    const isOpen = canFold && this.isOpen(node);
    const indent = Math.min((node.depth - 1) * 2, Math.floor(columns / 2));
    const key = piece(cellText(keyOf(node), null, KEY_LENGTH), node.parent?.value instanceof Dict ? "word" : "faint");
    const summary = summarize(node.value, null, ROW_LENGTH);
    const size = canFold ? [faint(`${describeSize(summary)}  `)] : [];
    return [
      gap(indent),
      faint(canFold ? (isOpen ? "▾ " : "▸ ") : "  "),
      ...(node === this.selected ? marked([{ ...key, tone: "strong" }], "selected") : [key]),
      gap(2),
      ...size,
      ...(isOpen ? [] : valueLine(summary, ROW_LENGTH)),
    ];
  }
}

function sizeOf(value: Value): number {
  if (value instanceof List) return value.length;
  if (value instanceof Dict) return value.size;
  value satisfies Itemless | string;
  return 0;
}

function childOf(parent: Node, index: number): Node {
  const items = parent.value instanceof Dict ? parent.value.values : (parent.value as List);
  return { value: items.at(index), parent, index, depth: parent.depth + 1 };
}

function keyOf({ parent, index }: Node): Value {
  return parent?.value instanceof Dict ? parent.value.keyAt(index) : index;
}

/** The node and those above it, outermost first, without the root. */
function lineageOf(node: Node): Node[] {
  const nodes: Node[] = [];
  for (let next = node; next.parent; next = next.parent) nodes.push(next);
  return nodes.reverse();
}

function idOf(node: Node): string {
  return lineageOf(node)
    .map(({ index }) => index)
    .join();
}

function pathOf(node: Node): string[] {
  return lineageOf(node).map((step) => exactText(keyOf(step)));
}

function subjectOf(node: Node): Subject {
  return { name: pathOf(node).join(" › "), value: node.value, keys: lineageOf(node).map(keyOf) };
}

function isSamePlace(a: Node, b: Node): boolean {
  return a.index === b.index && a.depth === b.depth && idOf(a) === idOf(b);
}

function after(node: Node, isOpen: IsOpen): Node | undefined {
  if (sizeOf(node.value) > 0 && isOpen(node)) return childOf(node, 0);
  for (let next = node; next.parent; next = next.parent) {
    if (next.index + 1 < sizeOf(next.parent.value)) return childOf(next.parent, next.index + 1);
  }
  return undefined;
}

function before({ parent, index }: Node, isOpen: IsOpen): Node | undefined {
  if (parent && index > 0) return lastUnder(childOf(parent, index - 1), isOpen);
  return parent?.parent ? parent : undefined;
}

function lastUnder(node: Node, isOpen: IsOpen): Node {
  let last = node;
  while (sizeOf(last.value) > 0 && isOpen(last)) last = childOf(last, sizeOf(last.value) - 1);
  return last;
}
