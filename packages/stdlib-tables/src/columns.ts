import {
  allocateIntegers,
  columnHint,
  columnsOf,
  Dict,
  describeType,
  gather,
  type gatherOrNull,
  type Indices,
  List,
  listOf,
  refuse,
  reserveNumbers,
  reserveValues,
  Sym,
  show,
  tableOf,
  textOf,
  type Value,
} from "@xs-lang/core";

const SHOWN_LENGTH = 40;
/** What a column takes besides its cells. */
export const BYTES_PER_COLUMN = 512;

export type Column = [name: Value, cells: List];

/** A table as its columns. */
export class Columns {
  readonly length: number;
  readonly dict: Dict;

  constructor(rows: List) {
    this.length = rows.length;
    this.dict = columnsOf(rows);
  }

  /** A bare `[]` has every column. */
  get isBare(): boolean {
    return this.length === 0 && this.dict.size === 0;
  }

  get all(): Column[] {
    return [...this.dict] as Column[];
  }

  /** The table again, stored by column if it has any. */
  get table(): List {
    return this.dict.size > 0 ? tableOf(this.dict) : repeated(this.dict, this.length);
  }

  has(name: Value): boolean {
    return this.dict.positionOf(name) >= 0;
  }

  /** `where` completes "found no column … in". */
  get(name: Value, where?: string): List {
    return (this.dict.get(name) as List | undefined) ?? (this.isBare ? listOf([]) : refuseKey(name, this.dict, where));
  }

  /** Those that are not among `names`. */
  except(names: readonly Value[]): Column[] {
    const dropped = new Set(names.map((name) => this.dict.positionOf(name)));
    return this.all.filter((_, position) => !dropped.has(position));
  }
}

/** The table of these columns. A repeated name keeps its first place and its last cells. */
export function tableFrom(columns: readonly Column[]): List {
  return tableOf(Dict.from(columns));
}

/** These rows of the columns. Each is moved only when it is first read. */
export function rowsAt(columns: readonly Column[], rows: Indices, pick: typeof gatherOrNull = gather): Column[] {
  if (columns.length === 0 || rows.length === 0) return columns.map(([name]) => [name, listOf([])]);
  const picked = columnsOf(pick(tableFrom(columns), rows));
  return columns.map(([name]) => [name, picked.get(name) as List]);
}

/** Room for `count` indices up to `most`. It is a `limit` error if a table of that many rows of `width` is too large. */
export function roomForRows(count: number, most: number, width = 1): Indices {
  reserveNumbers(count * Math.max(1, width), 0);
  return allocateIntegers(count, 0, most) as Indices;
}

export function repeated(value: Value, count: number): List {
  return gather(listOf([value]), roomForRows(count, 0));
}

/** A column's name, or a list of them. */
export function namesOf(keys: Value): Value[] {
  if (keys instanceof List) reserveValues(keys.length, BYTES_PER_COLUMN);
  return (keys instanceof List ? [...keys] : [keys]).map((key) => {
    if (key instanceof Sym) return key.name;
    if (typeof key === "string" || typeof key === "number") return key;
    return refuse("type", `needs the names of columns, not ${describeType(key)}`, 'write them as in ["city" "year"]');
  });
}

/** The same for keys, where a name that comes again adds nothing. */
export function keyNames(keys: Value): Value[] {
  return [...new Set(namesOf(keys))];
}

export function quoted(value: Value): string {
  return show(value, { digits: null, maxLength: SHOWN_LENGTH });
}

export function refuseKey(name: Value, among: Dict, where?: string): never {
  const hint = columnHint(name, [...among.keys()]);
  return refuse("name", `found no column ${quoted(name)}${where ? ` in ${where}` : ""}`, hint);
}

/** The name itself, or else the first of `name_2`, `name_3`, … that is not taken. It then is. */
export function freeName(name: Value, taken: Set<Value>): Value {
  let free = name;
  for (let copy = 2; taken.has(free); copy++) free = `${textOf(name)}_${copy}`;
  taken.add(free);
  return free;
}
