import { describeType, operator, refuse, type Setting, type Value, type Word, word } from "@xs-lang/core";
import { RefCell } from "@xs-lang/core/internal";

/** A setting, so that a preview shows the number that a cell will get. */
const CELLS_MADE: Setting<number> = { initial: () => 0 };

// None of these may have the effects "none", which would let a call be repeated, or shared among a table's groups.
export const cellWords: readonly Word[] = [
  word({
    name: "ref",
    signature: "ref x:any -> H",
    summary: "A new cell that holds `x`. Every copy of it is the same cell, so with `curry` a function can keep state.",
    examples: [
      ["ref 5", "<cell 1>"],
      ["next:(ref 0) curry (r:; r store 1+deref r; deref r); next; next", "2 1"],
    ],
    effects: "settings",
    run(x, machine) {
      const id = machine.read(CELLS_MADE) + 1;
      machine.write(CELLS_MADE, id);
      return machine.refCells.create(id, x);
    },
  }),
  word({
    name: "deref",
    signature: "deref cell:any -> any",
    summary: "What a cell holds now.",
    examples: [
      ["deref ref [1 2]", "[1 2]"],
      ["deref 5", "error: type"],
    ],
    effects: "settings",
    run: (cell) => asCell(cell).content,
  }),
  operator({
    name: "store",
    signature: "cell:any store x:any ->",
    summary: "Puts `x` in a cell. Undo, a preview and a failed entry take that back, as they do an assignment.",
    examples: [['a:ref "old"; b:a; a store "new"; deref b', '"new"']],
    effects: "settings",
    run: (cell, x, machine) => machine.refCells.store(asCell(cell), x),
  }),
];

function asCell(value: Value): RefCell {
  return value instanceof RefCell ? value : refuse("type", `needs a cell, not ${describeType(value)}`, "ref makes one");
}
