import { characterAt, characterCount, characterOffsets, LONG_TEXT } from "../strings/text.js";
import { List } from "./list.js";

/** Reading a string that is being edited copies it, which does not pay for this many characters of a long one. */
const FEW_READS = 16;

/** A string seen as the list of its characters, without copying it. */
export class Characters extends List {
  readonly length: number;
  private offsets: ArrayLike<number> | undefined = undefined;
  private reads = 0;

  constructor(readonly text: string) {
    super();
    this.length = characterCount(text);
  }

  at(index: number): string {
    if (this.length > LONG_TEXT && ++this.reads <= FEW_READS) return characterAt(this.text, index);
    if (this.length === this.text.length) return this.text[index];
    this.offsets ??= characterOffsets(this.text);
    return this.text.slice(this.offsets[index], this.offsets[index + 1]);
  }
}
