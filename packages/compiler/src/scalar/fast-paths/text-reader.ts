import { characterCount, LONG_TEXT } from "@xs-lang/core/internal";

/** Reading a long string directly may first copy it, which costs about as much as one slow read for this many units. */
const UNITS_PER_READ = 1024;

/** What one place in compiled code knows of the strings that it reads: the last whose units are its characters. */
export class TextReader {
  private plain = "";
  private reads = 0;

  /** Whether the string can be measured and indexed as JavaScript does it. */
  isDirect(text: string): boolean {
    if (text !== this.plain) return this.adopts(text);
    // An equal copy would be compared in full each time; the very same string is not.
    this.plain = text;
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
