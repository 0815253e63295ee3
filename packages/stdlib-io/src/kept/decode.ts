// Reads the records that encode.ts writes. Functions are parsed, never run.

import {
  Dict,
  Fn,
  integer,
  List,
  makeList,
  poll,
  Real,
  refuse,
  reserveValues,
  Sym,
  tableOf,
  type Value,
  type Word,
  XsError,
} from "@xs-lang/core";
import { Builtin, Chain, Checked, type CheckedName, Literal, parseProgram } from "@xs-lang/core/internal";

/** What parsed JSON can take in memory, for each character of its text. */
const BYTES_PER_CHARACTER = 6;

class Malformed extends Error {}

/** The value that the records describe, or `undefined` if they are malformed. `name` is for places in its functions. */
export function decode(body: string, name: string, wordNamed: (name: string) => Word | undefined): Value | undefined {
  const records = new Records(name, wordNamed);
  try {
    for (let start = 0, end = body.indexOf("\n"); end >= 0; start = end + 1, end = body.indexOf("\n", start)) {
      poll();
      reserveValues(1, (end - start) * BYTES_PER_CHARACTER);
      const record = array(JSON.parse(body.slice(start, end)));
      if (record[0] === "value") return records.item(record[1]);
      records.add(record);
    }
  } catch (error) {
    const unparsed = error instanceof SyntaxError || (error instanceof XsError && error.kind === "syntax");
    if (!unparsed && !(error instanceof Malformed)) throw error;
  }
  return undefined;
}

class Records {
  private readonly values: Value[] = [];

  constructor(
    private readonly name: string,
    private readonly wordNamed: (name: string) => Word | undefined,
  ) {}

  add(record: readonly unknown[]): void {
    this.values.push(this.compound(record));
  }

  item(json: unknown): Value {
    if (typeof json === "string" || typeof json === "boolean" || json === null) return json;
    if (typeof json === "number") return Number.isSafeInteger(json) ? json + 0 : malformed();
    const [tag, content] = array(json);
    if (tag === "R") return real(content);
    if (tag === "Z") return integer(BigInt(string(content)));
    if (tag === "Q") return new Sym(string(content));
    return (tag === "@" && typeof content === "number" ? this.values[content] : undefined) ?? malformed();
  }

  private compound(record: readonly unknown[]): Value {
    switch (record[0]) {
      case "list":
        return makeList(record.length - 1, (i) => this.item(record[i + 1]));
      case "reals":
        return makeList(record.length - 1, (i) => real(record[i + 1]));
      case "dict":
        return this.dict(record);
      case "table":
        return table(this.item(record[1]));
      case "code":
        return this.code(record[1], string(record[2]));
      case "word":
        return this.word(string(record[1]));
      case "chain":
        return new Chain(
          array(record[1]).map((action, i) =>
            action === "push" ? { push: this.item(record[i + 2]) } : { call: this.fn(record[i + 2]) },
          ),
        );
      case "checked":
        return new Checked(string(record[1]), checkedNames(record[2]), checkedNames(record[3]), this.fn(record[4]));
      default:
        return malformed();
    }
  }

  private dict(record: readonly unknown[]): Dict {
    const parent = this.item(record[1]) ?? undefined;
    if (parent !== undefined && !(parent instanceof Dict)) malformed();
    const entries: [Value, Value][] = [];
    for (let i = 2; i < record.length; i += 2) entries.push([this.item(record[i]), this.item(record[i + 1])]);
    const { index, values } = Dict.from(entries);
    return new Dict(index, values, parent);
  }

  private code(kind: unknown, text: string): Literal {
    const program = parseProgram({ name: `kept ${this.name}`, text });
    if (kind === "program") return program;
    const node = program.block.statements[0]?.[0];
    return node?.kind === kind && "statements" in node ? new Literal(node) : malformed();
  }

  private word(name: string): Builtin {
    const word = this.wordNamed(name);
    if (word) return new Builtin(word);
    return refuse("name", `needs the word ${name} for ${this.name}`, "load the module that defines it");
  }

  private fn(json: unknown): Fn {
    const value = this.item(json);
    return value instanceof Fn ? value : malformed();
  }
}

function table(columns: Value): List {
  if (!(columns instanceof Dict) || columns.size === 0) malformed();
  const lists = Array.from(columns.values);
  const fits = (column: Value): boolean => column instanceof List && column.length === (lists[0] as List).length;
  return lists.every(fits) ? tableOf(columns) : malformed();
}

function checkedNames(json: unknown): CheckedName[] {
  return array(json).map((entry) => {
    const [name, ...type] = array(entry);
    return { name: string(name), type: type.map(string) };
  });
}

function real(json: unknown): Real {
  return new Real(typeof json === "number" ? json : Number(string(json)));
}

function string(json: unknown): string {
  return typeof json === "string" ? json : malformed();
}

function array(json: unknown): readonly unknown[] {
  return Array.isArray(json) ? json : malformed();
}

function malformed(): never {
  throw new Malformed();
}
