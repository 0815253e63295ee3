import { XsError } from "@xs-lang/core";
import { type Dialect, NO_QUOTE, SPACES } from "../../options.js";
import { glimpse } from "../../text/glimpse.js";

const NEEDS_QUOTES = /[\r\n]|^\s|\s$/;

/** Keeps a cell's text in one piece between delimiters. */
export class Quoting {
  /** What is written between cells. */
  readonly separator: string;
  readonly isSpaced: boolean;
  readonly quote: string | undefined;
  private readonly escape: string | undefined;

  constructor(delimiter: string, dialect: Dialect) {
    this.isSpaced = delimiter === SPACES;
    this.separator = this.isSpaced ? " " : delimiter;
    this.quote = dialect.quote === NO_QUOTE ? undefined : (dialect.quote ?? '"');
    this.escape = dialect.escape === this.quote ? undefined : dialect.escape;
  }

  /** `isWanted` asks for quotes that only help a reader, and so can be done without. */
  protect(text: string, isWanted = false): string {
    const { quote, escape: sign } = this;
    const escaped = sign === undefined ? text : text.split(sign).join(sign + sign);
    if (quote === undefined) return this.unquoted(escaped);
    if (!isWanted && !this.splits(text) && !text.includes(quote) && !NEEDS_QUOTES.test(text)) return escaped;
    return quote + escaped.split(quote).join((sign ?? quote) + quote) + quote;
  }

  /** Whether a text would not be read as one cell. */
  splits(text: string): boolean {
    return text.includes(this.separator) || (this.isSpaced && (text === "" || text.includes("\t")));
  }

  private unquoted(text: string): string {
    const { escape: sign } = this;
    if (!this.splits(text) && !/[\r\n]/.test(text)) return text;
    if (sign !== undefined && text !== "") {
      return Array.from(text, (part) => (this.splits(part) || /[\r\n]/.test(part) ? sign + part : part)).join("");
    }
    throw new XsError("domain", `the cell ${glimpse(text)} cannot be written without quotes`, {
      hint: "leave out --quote none, or add --escape '\\'",
    });
  }
}
