import { Dict, type Fn, type Handle, List, Real, Stream, Sym, type TextWriter, type Value } from "@xs-lang/core";
import type { ValueIndex } from "@xs-lang/core/internal";
import type { Pieces } from "../bytes/output.js";
import type { WriteOptions } from "../options.js";
import { cannotWrite, checkNesting, forEachItem } from "../text/output.js";
import { keyTexts, quoted, realText } from "./texts.js";

export const FLUSH_LENGTH = 1 << 14;
/** So many sets of keys are remembered for each depth, since rows with optional keys take turns. */
const RECENT_KEYS = 8;

/** What goes before each value of the objects with some keys, at one depth. */
export interface Labels {
  readonly index: ValueIndex;
  readonly texts: readonly string[];
  uses: number;
  encoded: Pieces | undefined;
}

/** Walks a value and lays it out as JSON. What is put is held until `flush`. */
export abstract class JsonPrinter {
  private readonly recent: Labels[][] = [];

  constructor(
    protected readonly options: WriteOptions,
    protected readonly indent: string,
  ) {}

  protected abstract put(text: string): void;
  protected abstract flush(): void;
  protected abstract flushIfLong(): void;
  /** Forgets what is left of a value that could not be written. */
  protected abstract drop(): void;

  print(value: Value, ending: string): void {
    this.drop();
    this.add(value, 0);
    this.put(ending);
    this.flush();
  }

  printLines(items: List): void {
    forEachItem(items, (item) => this.print(item, "\n"));
  }

  protected add(value: Value, depth: number): void {
    if (typeof value === "string") this.addString(value);
    else if (typeof value === "number") this.addInteger(value);
    else if (typeof value !== "object" || value === null) this.put(String(value));
    else if (value instanceof Real) this.addReal(value.value);
    else if (value instanceof Dict) this.addObject(value, depth);
    else if (value instanceof List || value instanceof Stream) this.addArray(value, depth);
    else if (value instanceof Sym) this.addString(value.name);
    else cannotWrite(value satisfies Fn | Handle, "JSON");
    this.flushIfLong();
  }

  protected addString(text: string): void {
    this.put(quoted(text));
  }

  protected addInteger(whole: number): void {
    this.put(String(whole));
  }

  protected addReal(double: number): void {
    this.put(realText(double));
  }

  protected addArray(items: List | Stream, depth: number): void {
    checkNesting(depth, this.options);
    const newLine = this.newLine(depth + 1);
    const between = `,${newLine}`;
    let separator = newLine;
    this.put("[");
    forEachItem(items, (item) => {
      this.put(separator);
      separator = between;
      this.add(item, depth + 1);
      if (items instanceof Stream) this.flush();
    });
    this.put(separator === between ? `${this.newLine(depth)}]` : "]");
  }

  protected addObject(dict: Dict, depth: number): void {
    checkNesting(depth, this.options);
    const { values } = dict;
    const labels = this.labelsOf(dict, depth);
    this.addMembers(labels, values, depth);
    this.put(values.length === 0 ? "{}" : this.closing(depth));
  }

  protected addMembers({ texts }: Labels, values: List, depth: number): void {
    for (let i = 0; i < values.length; i++) {
      this.put(texts[i]);
      this.add(values.at(i), depth + 1);
    }
  }

  /** The first has the opening brace. */
  protected labelsOf(dict: Dict, depth: number): Labels {
    const { index, size } = dict;
    this.recent[depth] ??= [];
    const recent = this.recent[depth];
    for (let i = 0; i < recent.length; i++)
      if (recent[i].index === index && recent[i].texts.length >= size) return recent[i];
    const newLine = this.newLine(depth + 1);
    const colon = this.indent === "" ? ":" : ": ";
    const texts = keyTexts(dict, "JSON").map((key, i) => `${i > 0 ? "," : "{"}${newLine}${quoted(key)}${colon}`);
    const labels = { index, texts, uses: 0, encoded: undefined };
    if (recent.unshift(labels) > RECENT_KEYS) recent.pop();
    return labels;
  }

  protected closing(depth: number): string {
    return this.indent === "" ? "}" : `${this.newLine(depth)}}`;
  }

  protected newLine(depth: number): string {
    return this.indent === "" ? "" : `\n${this.indent.repeat(depth)}`;
  }
}

/** Puts JSON together as strings. */
export class TextPrinter extends JsonPrinter {
  private pending = "";
  private count = 0;

  constructor(
    private readonly output: TextWriter,
    options: WriteOptions,
    indent: string,
  ) {
    super(options, indent);
  }

  /** How much has been written since this was last asked. */
  takeCount(): number {
    const { count } = this;
    this.count = 0;
    return count;
  }

  protected put(text: string): void {
    this.pending += text;
  }

  protected flush(): void {
    this.count += this.pending.length;
    this.output.write(this.pending);
    this.pending = "";
  }

  protected flushIfLong(): void {
    if (this.pending.length > FLUSH_LENGTH) this.flush();
  }

  protected drop(): void {
    this.pending = "";
  }
}
