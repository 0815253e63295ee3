/** Up to this many decimal digits always fit a double exactly. */
export const EXACT_DIGITS = 15;

/** Dividing an exact integer by one of these rounds once, so it gives the same double as parsing would. */
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

const ZERO = 48;
const MINUS = 45;
const POINT = 46;

/** Reads the usual number, such as `-12.50`, straight from a text. What it finds is kept in fields, so nothing is allocated. */
export class DecimalScanner {
  /** It is -0 for `-0`, so add 0 to make an integer of it. */
  value = Number.NaN;
  /** The digits before the mark. */
  wholeDigits = 0;
  /** The digits after the mark; 0 if there is no mark. */
  decimals = 0;
  /** As in `007`, but not `0` or `0.5`. */
  hasLeadingZero = false;

  /**
   * Reads any minus sign, digits, and perhaps a decimal mark and more digits, from `start` up to `limit` at most. Gives the
   * index at which it stopped. Gives -1, and leaves the fields alone, if digits are missing on either side of the mark or
   * the number is too long to be exact. `mark` is a character code, or -1 to read only integers.
   */
  scan(text: string, start: number, limit: number, mark: number = POINT): number {
    const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
    let digits = 0;
    let markAt = -1;
    let end = first;
    for (; end < limit; end++) {
      const code = text.charCodeAt(end);
      if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
      else if (code === mark && markAt < 0) markAt = end;
      else break;
    }
    const wholeDigits = (markAt < 0 ? end : markAt) - first;
    if (wholeDigits === 0 || markAt === end - 1 || end - first > EXACT_DIGITS) return -1;
    const decimals = markAt < 0 ? 0 : end - markAt - 1;
    const magnitude = decimals === 0 ? digits : digits / POWERS_OF_TEN[decimals];
    this.value = first === start ? magnitude : -magnitude;
    this.wholeDigits = wholeDigits;
    this.decimals = decimals;
    this.hasLeadingZero = wholeDigits > 1 && text.charCodeAt(first) === ZERO;
    return end;
  }
}
