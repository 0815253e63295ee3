import { type Token, tokenize } from "@xs-lang/lexer";
import type { Setting } from "../machine.js";
import { note } from "../notes.js";
import type { List } from "../storage/list.js";
import { checkTextLength, reserveText } from "../supervisor.js";
import { type Handle, Real, Sym } from "./atoms.js";
import type { Dict } from "./dict.js";
import { Builtin, Chain, Checked, Enclosed, type Fn, type Literal } from "./functions.js";
import { Reference } from "./references.js";
import { showReal } from "./show-real.js";
import { describeType, type Value } from "./value.js";

const DEFAULT_DIGITS = 5;
const PIECES_PER_CHUNK = 4096;

/** The decimals that reals print with, as the word `digits` sets them. Null means the shortest exact form. */
export const DIGITS: Setting<number | null> = { initial: () => DEFAULT_DIGITS };

/** Options of {@link show}. */
export interface ShowOptions {
  /** Decimals of reals: 5 unless given, and null for the shortest exact form. */
  readonly digits?: number | null;
  /** Stops after about this many UTF-16 units and ends with `…`. The cost is then that of the text, not the value. */
  readonly maxLength?: number;
}

/** A value as xs prints it. */
export function show(value: Value, { digits = DEFAULT_DIGITS, maxLength = Infinity }: ShowOptions = {}): string {
  const printer = new Printer(digits, maxLength);
  printer.print(value);
  return printer.finish();
}

/** As `show`, for a result that someone will read. It gives a note if the usual decimals make a real look like zero. */
export function showResult(value: Value, digits: number | null = DEFAULT_DIGITS): string {
  const printer = new Printer(digits, Infinity);
  printer.print(value);
  if (printer.vanished !== undefined && digits === DEFAULT_DIGITS) {
    note(`${printer.vanished} is shown as ${showReal(printer.vanished, digits)}, but it is not zero`, {
      hint: "start with digits 0n; to show reals in full",
    });
  }
  return printer.finish();
}

/** The types of one or two items for an error, and then any strings among them, which is how a stray cell is found. */
export function describeItems(...items: Value[]): string {
  const texts = items.filter((item) => typeof item === "string").map((text) => show(text, { maxLength: 40 }));
  return items.map(describeType).join(" and ") + (texts.length > 0 ? `: ${texts.join(" and ")}` : "");
}

/** A value's text: a string's or symbol's bare characters, or else how it prints with reals in their exact form. */
export function textOf(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return String(value);
  if (value instanceof Real) return showReal(value.value, null);
  return value instanceof Sym ? value.name : show(value, { digits: null });
}

/** A function's tokens, spelled so that layout makes no difference. */
export function functionTokens(fn: Fn): string {
  return tokenize(show(fn, { digits: null }))
    .filter(({ kind }) => kind !== "whitespace")
    .map(({ text }) => text)
    .join(" ");
}

class Printer {
  /** Pieces are joined as they pile up, since each small string costs far more than its characters. */
  private readonly chunks: string[] = [];
  private pieces: string[] = [];
  private length = 0;
  /** The first real that was printed as zero and is not. */
  vanished: number | undefined = undefined;

  constructor(
    private readonly digits: number | null,
    private readonly maxLength: number,
  ) {}

  print(value: Value): void {
    if (typeof value === "string") this.add(`"${value.slice(0, this.maxLength)}"`);
    else if (typeof value === "boolean") this.add(value ? "1b" : "0b");
    else if (typeof value === "bigint") this.add(this.showBigInteger(value));
    else if (typeof value === "number") this.add(String(value));
    else if (value === null) this.add("0N");
    else if (value instanceof Real) this.printReal(value.value);
    else if (value.xsType === "L") this.printList(value);
    else if (value.xsType === "Q") this.add(`\`${value.name}`);
    else if (value.xsType === "D") this.printDict(value);
    else if (value.xsType === "F") this.printFunction(value);
    else if (value instanceof Reference) this.add(`<${value.noun} ${value.id}>`);
    else this.add(value.xsType === "T" ? "<stream>" : `\`H${(value satisfies Handle).id}`);
  }

  finish(): string {
    if (this.length > PIECES_PER_CHUNK) reserveText(this.length);
    const text = this.chunks.join("") + this.pieces.join("");
    return this.isFull ? `${text.slice(0, this.maxLength).replace(/[\ud800-\udbff]$/, "")}…` : text;
  }

  private get isFull(): boolean {
    return this.length > this.maxLength;
  }

  private add(piece: string): void {
    this.length += piece.length;
    checkTextLength(this.length);
    if (this.pieces.push(piece) < PIECES_PER_CHUNK) return;
    const chunk = this.pieces.join("");
    reserveText(chunk.length);
    this.chunks.push(chunk);
    this.pieces = [];
  }

  private printReal(double: number): void {
    const text = showReal(double, this.digits);
    if (double !== 0 && Math.abs(double) < 1e-5 && Number(text) === 0) this.vanished ??= double;
    this.add(text);
  }

  /** Decimal digits of a huge integer take seconds to find, which a glimpse of it is not worth. */
  private showBigInteger(whole: bigint): string {
    if (this.maxLength === Infinity) return String(whole);
    const hexDigits = whole.toString(16).length;
    const decimalDigits = Math.round(hexDigits * Math.log10(16));
    return decimalDigits > this.maxLength + 20_000 ? `<integer of about ${decimalDigits} digits>` : String(whole);
  }

  private printList(list: List): void {
    const visible = Math.min(list.length, this.maxLength + 1);
    let booleans = 0;
    while (booleans < visible && typeof list.at(booleans) === "boolean") booleans++;
    if (booleans > 0 && booleans === visible) {
      for (let i = 0; i < visible; i++) this.add(list.at(i) ? "1" : "0");
      this.add("b");
    } else {
      this.printSequence("[", list.length, (i) => this.print(list.at(i)), "]");
    }
  }

  private printDict(dict: Dict): void {
    const printPart = (i: number): void => this.print(i % 2 === 0 ? dict.keyAt(i / 2) : dict.values.at((i - 1) / 2));
    this.printSequence("dict [", dict.size * 2, printPart, "]");
  }

  private printFunction(fn: Fn): void {
    if (fn instanceof Enclosed) this.printFunction(fn.inner);
    else if (fn instanceof Builtin) this.add(`(${fn.word.name})`);
    else if (fn instanceof Checked) this.printFunction(fn.body);
    else if (fn instanceof Chain) this.printChain(fn);
    else this.add(showLiteral(fn as Literal));
  }

  private printChain({ links }: Chain): void {
    const printLink = (i: number): void => {
      const link = links[links.length - 1 - i];
      this.print("push" in link ? link.push : link.call);
      if ("call" in link) this.add(".");
    };
    this.printSequence("(", links.length, printLink, ")");
  }

  private printSequence(open: string, count: number, printPart: (index: number) => void, close: string): void {
    this.add(open);
    for (let i = 0; i < count && !this.isFull; i++) {
      if (i > 0) this.add(" ");
      printPart(i);
    }
    this.add(close);
  }
}

/** As typed, on one line. A comment becomes the `;` that it stands for, so the text still means the same. */
function showLiteral({ block }: Literal): string {
  let text = "";
  let previous: Token | undefined;
  let spaced = false;
  for (const token of tokenize(block.source.text.slice(block.start, block.end))) {
    if (token.kind === "whitespace") {
      spaced = true;
    } else if (token.kind !== "comment") {
      text += spaced ? ` ${token.text}` : token.text;
      previous = token;
      spaced = false;
    } else if (previous && previous.kind !== "semicolon" && previous.kind !== "open") {
      text += ";";
      previous = undefined;
    }
  }
  return block.kind === "program" ? `(${text.trimStart()})` : text;
}
