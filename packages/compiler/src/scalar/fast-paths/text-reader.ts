import { characterCount, LONG_TEXT } from "@xs-lang/core/internal";

/** Reading a long string directly may first copy it, which costs about as much as one slow read for this many units. */
const UNITS_PER_READ = 1024;
const HITS_PER_STORE = 16;

/** What compiled code knows of the strings that it reads from one variable: the last whose units are its characters. */
export class TextReader {
  private plain = "";
  private reads = 0;
  private hits = 0;

  /** Whether the string can be measured and indexed as JavaScript does it. */
  isDirect(text: string): boolean {
    if (text !== this.plain) return this.adopts(text);
    // An equal copy is compared in full, which the very same string is not. But storing a string is slow too.
    this.hits = (this.hits + 1) & (HITS_PER_STORE - 1);
    if (this.hits === 0) this.plain = text;
    return true;
  }

  release(): void {
    this.plain = "";
    this.reads = 0;
  }

  private adopts(text: string): boolean {
    this.plain = "";
    if (text.length >= LONG_TEXT) {
      if (++this.reads * UNITS_PER_READ < text.length) return false;
      this.reads = 0;
    }
    if (characterCount(text) !== text.length) return false;
    this.plain = text;
    return true;
  }
}
