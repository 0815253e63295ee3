// A value is written as records, one JSON array a line. Each list, dictionary and function is a record that names
// its parts, which come before it. So nesting needs no recursion, and a part used twice is written once.

import {
  columnsOf,
  Dict,
  describeType,
  Fn,
  type Handle,
  List,
  poll,
  Real,
  refuse,
  reserveText,
  type Stream,
  Sym,
  type Value,
  type Word,
} from "@xs-lang/core";
import { Builtin, Chain, Checked, checkTextLength, Enclosed, Literal, showsColumns } from "@xs-lang/core/internal";

type Compound = List | Dict | Fn;

/** A record: its kind, some plain JSON, and then values. */
interface Outline {
  readonly head: readonly unknown[];
  readonly parts: Pick<List, "length"> & { at(index: number): Value | undefined };
}

interface Unfinished extends Outline {
  readonly value: Compound | undefined;
  /** The JSON of the parts so far: joined runs of them, then single ones. */
  readonly runs: string[];
  items: string[];
  next: number;
}

const ITEMS_PER_RUN = 4096;

/** The records of a value. `wordNamed` tells which built-in words a later process can find again. */
export function encode(value: Value, wordNamed: (name: string) => Word | undefined): string {
  const lines: string[] = [];
  const written = new Map<Compound, number>();
  const unfinished = [begin(undefined, { head: ["value"], parts: [value] })];
  let length = 0;

  const addItem = (record: Unfinished, item: string): void => {
    length += item.length + 1;
    checkTextLength(length);
    record.next++;
    if (record.items.push(item) < ITEMS_PER_RUN) return;
    record.runs.push(reserved(record.items.join(",")));
    record.items = [];
  };

  for (let record = unfinished.at(-1); record !== undefined; record = unfinished.at(-1)) {
    if (record.next === record.parts.length) {
      const fields = [...record.head.map((field) => JSON.stringify(field)), ...record.runs, ...record.items];
      const number = lines.push(reserved(`[${fields.join(",")}]\n`)) - 1;
      unfinished.pop();
      if (record.value === undefined) break;
      // A Map takes only so many entries. Past that, a shared part is merely written again.
      if (written.size < 2 ** 23) written.set(record.value, number);
      addItem(unfinished[unfinished.length - 1], `["@",${number}]`);
      continue;
    }
    const part = record.parts.at(record.next) as Value;
    if (!isCompound(part)) addItem(record, record.head[0] === "reals" ? realJson(part as Real) : atomJson(part));
    else if (written.has(part)) addItem(record, `["@",${written.get(part)}]`);
    else unfinished.push(begin(part, outline(part, wordNamed)));
  }
  reserveText(length);
  return lines.join("");
}

function begin(value: Compound | undefined, { head, parts }: Outline): Unfinished {
  return { value, head, parts, runs: [], items: [], next: 0 };
}

function outline(value: Compound, wordNamed: (name: string) => Word | undefined): Outline {
  if (value instanceof List && showsColumns(value)) return { head: ["table"], parts: [columnsOf(value)] };
  if (value instanceof List)
    return { head: [value.storedNumberType === "real" && !value.viewNumbers()?.tags ? "reals" : "list"], parts: value };
  if (value instanceof Dict) {
    return { head: ["dict"], parts: [value.parent ?? null, ...Array.from(value).flat()] };
  }
  if (value instanceof Literal) {
    const { kind, source, start, end } = value.block;
    return { head: ["code", kind, source.text.slice(start, end)], parts: [] };
  }
  if (value instanceof Chain) {
    const actions = value.links.map((link) => ("push" in link ? "push" : "call"));
    return { head: ["chain", actions], parts: value.links.map((link) => ("push" in link ? link.push : link.call)) };
  }
  if (value instanceof Checked) {
    const plain = (names: Checked["inputs"]): unknown => names.map(({ name, type }) => [name, ...type]);
    return { head: ["checked", value.name, plain(value.inputs), plain(value.outputs)], parts: [value.body] };
  }
  if (value instanceof Builtin && wordNamed(value.word.name) === value.word) {
    return { head: ["word", value.word.name], parts: [] };
  }
  const owner = value instanceof Enclosed ? "a module" : "the host program";
  return refuse("type", `cannot store a function that belongs to ${owner}`);
}

function isCompound(value: Value): value is Compound {
  return typeof value === "object" && (value instanceof List || value instanceof Dict || value instanceof Fn);
}

function atomJson(atom: Exclude<Value, Compound>): string {
  if (typeof atom === "bigint") return `["Z","${atom}"]`;
  if (typeof atom === "string") reserveText(atom.length);
  if (typeof atom !== "object" || atom === null) return JSON.stringify(atom);
  if (atom instanceof Real) return `["R",${realJson(atom)}]`;
  if (atom instanceof Sym) return JSON.stringify(["Q", atom.name]);
  atom satisfies Stream | Handle;
  return refuse("type", `cannot store ${describeType(atom)}, which lasts only as long as its process`);
}

/** The four doubles that JSON cannot write go as strings. */
function realJson({ value }: Real): string {
  if (Object.is(value, -0)) return '"-0"';
  return Number.isFinite(value) ? String(value) : `"${value}"`;
}

function reserved(text: string): string {
  reserveText(text.length + 64);
  poll();
  return text;
}
