// Items are dealt out to their groups in one pass over the list. Collecting each group in turn would jump all over it.

import type { Groups } from "../distinct/groups.js";
import { makeList } from "../lists/builder.js";
import { listOfCodes } from "../lists/columns.js";
import { gather, slice } from "../lists/rearrange.js";
import { allocate, widthOf } from "../storage/buffers.js";
import { Deferred } from "../storage/deferred.js";
import { List, SHORT_LIST } from "../storage/list.js";
import { listOfNumbers } from "../storage/numbers.js";
import { Spelled } from "../storage/spelled.js";
import { mapColumns, Table } from "../storage/table.js";
import type { NumberArray } from "../storage/views.js";
import { specialised } from "../supervisor.js";
import { dealtByVectors } from "../vectors/groups.js";

/** A list with an item for each row, as a list of each group's items. A group is made when it is asked for. */
export function partition(list: List, groups: Groups): List {
  return new Parts(list, groups);
}

/** The items group after group, as `gather` would give them for the groups' `rows`. */
function dealt(list: List, groups: Groups): List {
  const deal = <Items extends NumberArray>(items: Items): Items => {
    const result = allocate(widthOf(items), items.length) as Items;
    const { slots } = groups.bySlot;
    const starts = groups.startsBySlot();
    const quickly = dealtByVectors(items, slots, starts);
    if (quickly) result.set(quickly);
    else specialised(dealLoop, items.length, slots, starts, items, result);
    return result;
  };
  if (groups.count <= 1) return list;
  const numbers = list.viewNumbers();
  if (numbers)
    return listOfNumbers({ type: numbers.type, data: deal(numbers.data), tags: numbers.tags && deal(numbers.tags) });
  const coded = list.viewCodes();
  return coded ? listOfCodes({ codes: deal(coded.codes), values: coded.values }) : gather(list, groups.rows);
}

/** Unrolled, as `gatherLoop` is. */
function dealLoop(slots: NumberArray, places: Int32Array, items: NumberArray, result: NumberArray): void {
  let i = 0;
  for (const last = items.length - 3; i < last; i += 4) {
    result[places[slots[i]]++] = items[i];
    result[places[slots[i + 1]]++] = items[i + 1];
    result[places[slots[i + 2]]++] = items[i + 2];
    result[places[slots[i + 3]]++] = items[i + 3];
  }
  for (; i < items.length; i++) result[places[slots[i]]++] = items[i];
}

class Parts extends List {
  readonly length: number;
  /** The list, or each column of a table and then their spellings, once it has been dealt. */
  private readonly dealtColumns: List[] = [];

  constructor(
    private readonly list: List,
    private readonly groups: Groups,
  ) {
    super();
    this.length = groups.count;
  }

  override get weight(): number {
    return this.list.weight;
  }

  at(id: number): List {
    const { list } = this;
    const { starts } = this.groups;
    const [start, end] = [starts[id], starts[id + 1]];
    if (!(list instanceof Table)) return this.partOf(list, 0, start, end);
    return mapColumns(list, (column, position) => {
      if (column.weight !== column.length) return this.partOf(column, position, start, end);
      if (!(column instanceof Spelled)) return new Part(this, column, position, start, end);
      const spellings = new Part(this, column.spellings, list.columnLists.length + position, start, end);
      return new Spelled(new Part(this, column.values, position, start, end), spellings);
    });
  }

  partOf(column: List, position: number, start: number, end: number): List {
    this.dealtColumns[position] ??= dealt(column, this.groups);
    const whole = this.dealtColumns[position];
    if (end - start <= SHORT_LIST) return makeList(end - start, (i) => whole.at(start + i));
    // Together the groups keep all of it alive anyway, so none needs a copy.
    const numbers = whole.viewNumbers();
    if (!numbers) return slice(whole, start, end);
    const { type, data, tags } = numbers;
    return listOfNumbers({ type, data: data.subarray(start, end), tags: tags?.subarray(start, end) });
  }
}

/** One group's part of a table's column. */
class Part extends Deferred {
  constructor(
    private readonly parts: Parts,
    private readonly whole: List,
    private readonly position: number,
    private readonly start: number,
    end: number,
  ) {
    super(end - start);
  }

  protected make(): List {
    return this.parts.partOf(this.whole, this.position, this.start, this.start + this.length);
  }
}
