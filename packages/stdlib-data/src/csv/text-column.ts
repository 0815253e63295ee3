import { type List, reserveValues } from "@xs-lang/core";
import { ValueList } from "@xs-lang/core/internal";

/** Past this many different strings, a column is taken not to repeat itself. */
const MAX_SHARED = 1 << 14;
const RESERVE_MASK = 0xfff;

/** Collects strings, keeping one copy of each that repeats. */
export class TextColumn {
  readonly cells: (string | null)[] = [];
  private shared: Map<string, string> | undefined = new Map();

  push(text: string | null): void {
    const count = this.cells.push(text === null ? null : this.share(text));
    if ((count & RESERVE_MASK) === 0) reserveValues(count, 12);
  }

  finish(): List {
    return new ValueList(this.cells, this.cells.length, undefined, this.cells.length);
  }

  private share(text: string): string {
    if (this.shared === undefined) return text;
    const known = this.shared.get(text);
    if (known !== undefined) return known;
    if (this.shared.set(text, text).size > MAX_SHARED) this.shared = undefined;
    return text;
  }
}
