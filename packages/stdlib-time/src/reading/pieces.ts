// Takes a date apart as people write it. What its numbers mean is left to layouts.ts.

import { monthNamed, weekdayNamed } from "../calendar/names.js";
import { COLON, DASH, isDigit, isLetter, isSpace, SLASH, SPACE } from "./characters.js";
import { type Clock, scanClock } from "./clock.js";
import { isSign, offsetNamed, scanOffset } from "./offsets.js";
import { Scanner } from "./scanner.js";

/** A number or a month's name: one of the parts that say which day is meant. */
export interface Field {
  /** A number, or one that is marked as in 1st, '24, March, W09 and Q1. */
  readonly kind: "number" | "day" | "year" | "month" | "week" | "quarter";
  readonly value: number;
  /** How many digits it has. */
  readonly width: number;
  /** The code of the last punctuation mark between it and the field before, or else of a space. */
  readonly separator: number;
}

export interface Pieces {
  readonly fields: readonly Field[];
  readonly weekday: number | undefined;
  readonly clock: Clock | undefined;
  readonly offset: number | undefined;
  /** A word after the time that names no zone for certain. */
  readonly unknownZone: string | undefined;
}

export const PACKED_DATE = "20240301".length;
const PACKED_TIME = "20240301143000".length;
/** No date is this long, whatever its zone is called. */
const MAX_LENGTH = 200;
const PUNCTUATION = "-/.,:_@()[]–年月日";
const APOSTROPHES = "'’";
const FILLERS: readonly string[] = ["t", "at", "of", "on", "the"];
const ORDINAL_ENDINGS: readonly string[] = ["st", "nd", "rd", "th"];

/** The pieces of a date, or `undefined` if the text holds anything else. */
export function piecesOf(text: string): Pieces | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const reader = new PieceReader(new Scanner(text));
  return reader.readAll() ? reader : undefined;
}

/** Each method that reads says whether it understood what came. */
class PieceReader implements Pieces {
  readonly fields: Field[] = [];
  weekday: number | undefined = undefined;
  clock: Clock | undefined = undefined;
  offset: number | undefined = undefined;
  unknownZone: string | undefined = undefined;
  private separator = SPACE;
  private fieldsBeforeClock = 0;

  constructor(private readonly scanner: Scanner) {}

  readAll(): boolean {
    const { scanner } = this;
    for (scanner.skipSpaces(); !scanner.isAtEnd; scanner.skipSpaces()) {
      const code = scanner.peek();
      const isUnderstood = isDigit(code) ? this.readNumber() : isLetter(code) ? this.readWord() : this.readMark(code);
      if (!isUnderstood) return false;
    }
    return true;
  }

  private get hasWholeDate(): boolean {
    const { fields } = this;
    return fields.length >= 3 || (fields.length === 1 && fields[0].width === PACKED_DATE);
  }

  private readNumber(): boolean {
    const { scanner, hasWholeDate, separator } = this;
    // In 01/Mar/24:14:30 and 2024:03:01, a colon after a number does not make it an hour.
    const continuesDate = !hasWholeDate && (separator === SLASH || separator === DASH || separator === COLON);
    if (this.clock === undefined && !continuesDate) {
      const start = scanner.position;
      this.clock = scanClock(scanner, hasWholeDate);
      this.fieldsBeforeClock = this.fields.length;
      // The end of 2024-03-01-05:00 may be an offset, and that of 1 Mar 2024-2025 a year.
      const isJoined = separator === DASH || separator === SLASH;
      if (this.clock) return !isJoined || scanner.position - start > "05:00".length;
    }
    const width = scanner.countDigits();
    return this.readField("number", width === PACKED_TIME ? PACKED_DATE : width);
  }

  private readField(kind: Field["kind"], width: number): boolean {
    return width <= PACKED_DATE && this.addField(kind, this.scanner.number(width), width);
  }

  private addField(kind: Field["kind"], value: number, width: number): boolean {
    if (this.hasWholeDate) return false;
    this.fields.push({ kind, value, width, separator: this.separator });
    this.separator = SPACE;
    return true;
  }

  private readWord(): boolean {
    const { scanner } = this;
    const followsDigit = scanner.position > 0 && isDigit(scanner.peek(-1));
    const word = scanner.word();
    const month = monthNamed(word);
    if (month !== undefined) return this.addField("month", month, 0);
    if (FILLERS.includes(word)) return true;
    if (followsDigit && ORDINAL_ENDINGS.includes(word)) return this.markAsDay();
    const weekday = weekdayNamed(word);
    if (weekday !== undefined) {
      this.weekday ??= weekday;
      return this.weekday === weekday;
    }
    if (this.clock) return this.readZone(word);
    const kind = word === "w" ? "week" : word === "q" ? "quarter" : word === "m" ? "month" : undefined;
    const width = Math.min(scanner.countDigits(), 2);
    return kind !== undefined && width > 0 && this.readField(kind, width);
  }

  private markAsDay(): boolean {
    const last = this.fields.pop();
    if (last?.kind !== "number" || last.width > 2) return false;
    this.fields.push({ ...last, kind: "day" });
    return true;
  }

  private readZone(word: string): boolean {
    const named = offsetNamed(word);
    // After an offset, as in "+0530 IST", a name adds nothing, unless it says UTC and the offset does not.
    if (this.offset !== undefined) return word !== "am" && word !== "pm" && (named !== 0 || this.offset === 0);
    if (named === undefined) this.unknownZone = word;
    const isShifted = named === 0 && isSign(this.scanner.peek());
    this.offset = isShifted ? scanOffset(this.scanner) : named;
    return !isShifted || this.offset !== undefined;
  }

  private readMark(code: number): boolean {
    const { scanner } = this;
    if (isSign(code) && this.mayHaveOffset() && isDigit(scanner.peek(1))) return this.readOffset();
    const mark = scanner.text[scanner.position++];
    if (APOSTROPHES.includes(mark)) return scanner.countDigits() === 2 && this.readField("year", 2);
    if (this.offset !== undefined && (mark === "(" || mark === "[")) return this.skipComment(mark === "(" ? ")" : "]");
    // With a space after it, as in "March 1 - 14:30", a dash joins nothing.
    if (code !== DASH || !isSpace(scanner.peek())) this.separator = code;
    return PUNCTUATION.includes(mark);
  }

  /** Straight after the time or at the end. Elsewhere a dash is part of the date, as in "14:30 2024-03-01". */
  private mayHaveOffset(): boolean {
    return this.clock !== undefined && (this.hasWholeDate || this.fields.length === this.fieldsBeforeClock);
  }

  private readOffset(): boolean {
    const offset = scanOffset(this.scanner);
    const agrees = this.offset === undefined || this.offset === 0 || this.offset === offset;
    this.offset = offset;
    return offset !== undefined && agrees;
  }

  /** As in "+0100 (Central European Time)" and "+01:00[Europe/Oslo]". */
  private skipComment(closer: string): boolean {
    const { scanner } = this;
    const end = scanner.text.lastIndexOf(closer);
    if (end < scanner.position) return false;
    scanner.position = end + 1;
    return true;
  }
}
