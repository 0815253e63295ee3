import type { Sample, StackView } from "@xs-lang/repl";
import { type Outline, widthOf } from "@xs-lang/repl/internal";
import type { Names } from "../editor/highlight.js";
import { faint, type Line, piece } from "../text/line.js";
import { codeLines } from "./code-lines.js";

const LEAD = "try ";

/** Three things to try on a first screen, about the data if there is some. */
export function suggestionLines(view: StackView, names: Names, width: number): Line[] {
  const programs = suggestions(view, width - LEAD.length).flatMap((text, i) => {
    const prompt = [faint(i === 0 ? LEAD : " ".repeat(LEAD.length))];
    return codeLines({ prompt, text, names, focus: 0, marks: [] }, width, 2);
  });
  const invitation = [faint("or".padEnd(LEAD.length)), piece("Ctrl-O"), faint(" to explore")];
  return view.opened ? [...programs, invitation] : programs;
}

function suggestions({ opened, stack }: StackView, width: number): string[] {
  const top = stack.at(-1);
  const detail = opened?.detail;
  if (top?.type === "T") return ["`L of  ! all of it", "100#   ! its first items", "len    ! count them"];
  if (top?.length === undefined) return ["sum til 101", "x:til 10; x*x", "plot sin 0.1*til 100"];
  if (detail?.kind === "table") return forTable(detail, width);
  const key = top.type === "D" && detail?.kind === "tree" ? largestKey(detail.outline) : undefined;
  return ["data:", "len dup", key === undefined ? "type dup" : `"${key}"@dup`];
}

function forTable({ columns }: Sample, width: number): string[] {
  const usable = columns.filter(({ name }) => isWhole(name));
  const texts = usable.filter(({ numeric }) => !numeric);
  // Counting tells most about a column whose values repeat.
  const repeating = texts.filter(({ cells }) => new Set(cells).size <= cells.length / 2);
  const numbers = usable.filter(({ numeric }) => numeric).reverse();
  const applied = (word: string, choices: Sample["columns"]): string | undefined => {
    const programs = choices.map(({ name }) => `${word} "${name}"@dup`);
    return programs.find((program) => widthOf(program) <= width) ?? programs[0];
  };
  return [
    "describe dup",
    applied("freq", repeating.length > 0 ? repeating : texts) ?? "keys dup",
    applied("hist", numbers) ?? "len dup",
  ];
}

/** Nested data mostly wraps one long list. */
function largestKey({ children }: Outline): string | undefined {
  const lists = children.filter(
    ({ label, summary }) => summary.type === "L" && isWhole(label) && /^\p{L}/u.test(label),
  );
  return lists.sort((a, b) => (b.summary.length ?? 0) - (a.summary.length ?? 0))[0]?.label;
}

/** A name is shown with escapes or cut short unless it can be typed as it is. */
function isWhole(name: string): boolean {
  return !/["\\…]/.test(name);
}
