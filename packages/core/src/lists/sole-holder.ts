import { List, weightOf } from "../storage/list.js";
import type { Dict } from "../values/dict.js";
import type { Value } from "../values/value.js";
import { replaceAt } from "./edit.js";

/** Nothing has got at the variable's value since its last edit, but something may have before. */
const UNSEEN = {};
/** An edit with a journal costs about as much as copying 2^7 items. */
const ITEMS_PER_EDIT_BITS = 7;
const SHORTEST_RUN = 64;

/**
 * Knows when one variable alone can reach a list or a dictionary, which may then be overwritten with no journal and no
 * new value. Whoever uses it must clear `held` before anything else can get at the variable's value, and call
 * `forgetRows` before anything can get at one of its items.
 */
export class SoleHolder {
  held: List | Dict | typeof UNSEEN | undefined = undefined;
  /** By their index, the items that only the held list can reach. */
  private rows: (List | undefined)[] = [];
  private sharedEdits = 0;

  release(): void {
    this.held = undefined;
    this.forgetRows();
  }

  forgetRows(): void {
    if (this.rows.length > 0) this.rows = [];
  }

  /** The variable goes from one value to its edit. An edit that had to copy has made a value that nothing shares. */
  edited<Edited extends List | Dict>(before: List | Dict, after: Edited): Edited {
    const wasHeld = this.held === before;
    if (!wasHeld) this.forgetRows();
    if (isAlone(wasHeld, before, after)) this.held = after;
    else this.countSharedEdit(after);
    return after;
  }

  /** The variable goes from a list to a part of it. */
  narrowed(before: List, after: List): List {
    this.held = this.held === before && after.editedBuffer !== undefined ? after : undefined;
    return after;
  }

  /** `replaceAt` for the item of `list` at an index, where the result is about to take that item's place. */
  editedRow(list: List, index: number, row: List, column: number, value: Value): List {
    if (this.held !== list) return replaceAt(row, column, value);
    const wasAlone = this.rows[index] === row;
    // Overwriting must not change the row's weight behind its list's back.
    const isLight = weightOf(value) === 1 && row.weight === row.length;
    if (wasAlone && isLight && row.overwrite(column, value)) return row;
    const edited = replaceAt(row, column, value);
    this.rows[index] = isAlone(wasAlone, row, edited) ? edited : undefined;
    return edited;
  }

  /** A long run of edits that nothing looks at is worth a copy, after which they need no journal. */
  private countSharedEdit(value: List | Dict): void {
    this.sharedEdits = this.held === UNSEEN ? this.sharedEdits + 1 : 0;
    this.held = UNSEEN;
    const list = value instanceof List ? value : value.values;
    if (this.sharedEdits !== SHORTEST_RUN + (list.length >> ITEMS_PER_EDIT_BITS) || !list.editedBuffer) return;
    // The edit after a view has to copy.
    if (!list.viewNumbers()) list.viewBoxed();
  }
}

function isAlone(wasAlone: boolean, before: List | Dict, after: List | Dict): boolean {
  const buffer = after.editedBuffer;
  if (buffer === undefined || wasAlone) return buffer !== undefined;
  return before.editedBuffer !== undefined && before.editedBuffer !== buffer;
}
