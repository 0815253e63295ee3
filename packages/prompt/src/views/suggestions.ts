import type { StackView } from "@xs-lang/repl";
import type { Names } from "../editor/highlight.js";
import { faint, type Line, piece } from "../text/line.js";
import { codeLines } from "./code-lines.js";

/** Three things to try on a first screen, about the data if there is some. */
export function suggestionLines(view: StackView, names: Names, width: number): Line[] {
  const programs = suggestions(view).flatMap((text, i) =>
    codeLines({ prompt: [faint(i === 0 ? "try " : "    ")], text, names, focus: 0, marks: [] }, width, 2),
  );
  const invitation = [faint("or  "), piece("Ctrl-O"), faint(" to explore")];
  return view.stack.at(-1)?.table ? [...programs, invitation] : programs;
}

function suggestions({ opened, stack }: StackView): string[] {
  const top = stack.at(-1);
  if (top?.type === "T") return ["`L of  ! all of it", "100#   ! its first items", "len    ! count them"];
  const table = opened?.detail;
  if (!top?.table || table?.kind !== "table") {
    return top?.length === undefined
      ? ["sum til 101", "x:til 10; x*x", "plot sin 0.1*til 100"]
      : ["data:", "len dup", "type dup"];
  }
  const usable = table.columns.filter(({ name }) => !/["\\…]/.test(name));
  // Counting tells most about a column whose values repeat.
  const texts = usable.filter(({ numeric }) => !numeric);
  const text = (texts.find(({ cells }) => new Set(cells).size <= cells.length / 2) ?? texts[0])?.name;
  const number = usable.findLast(({ numeric }) => numeric)?.name;
  return ["describe dup", text ? `freq "${text}"@dup` : "keys dup", number ? `hist "${number}"@dup` : "len dup"];
}
