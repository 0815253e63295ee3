import { codeAt, digitsAt, digitsEnd, isSpace, lettersEnd, spacesEnd } from "./characters.js";

/** A place in a text, which moves on as the text is read. */
export class Scanner {
  constructor(
    readonly text: string,
    public position = 0,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** The code of a character to come, or 0 past the end. */
  peek(ahead = 0): number {
    return codeAt(this.text, this.position + ahead);
  }

  /** Passes a character if it comes next, and says whether it did. */
  skip(code: number): boolean {
    if (this.peek() !== code) return false;
    this.position++;
    return true;
  }

  skipSpaces(): void {
    if (isSpace(this.peek())) this.position = spacesEnd(this.text, this.position);
  }

  /** How many digits stand in a row, starting `ahead` characters from here. */
  countDigits(ahead = 0): number {
    const start = this.position + ahead;
    return digitsEnd(this.text, start) - start;
  }

  /** Reads digits that are known to be there. */
  number(count: number): number {
    this.position += count;
    return digitsAt(this.text, this.position - count, count);
  }

  /** Reads any digits that come next. */
  digits(): string {
    return this.upTo(digitsEnd(this.text, this.position));
  }

  /** Reads any letters that come next, in lower case. */
  word(): string {
    return this.upTo(lettersEnd(this.text, this.position)).toLowerCase();
  }

  private upTo(end: number): string {
    const piece = this.text.slice(this.position, end);
    this.position = end;
    return piece;
  }
}
