import { characterCount, characterOffsets } from "../values/text.js";
import { List } from "./list.js";

/** A string seen as the list of its characters, without copying it. */
export class Characters extends List {
  readonly length: number;
  private offsets: ArrayLike<number> | undefined = undefined;

  constructor(readonly text: string) {
    super();
    this.length = characterCount(text);
  }

  at(index: number): string {
    if (this.length === this.text.length) return this.text[index];
    this.offsets ??= characterOffsets(this.text);
    return this.text.slice(this.offsets[index], this.offsets[index + 1]);
  }
}
