import { Dict, List, Real, show, type Value } from "@xs-lang/core";
import { showReal } from "@xs-lang/core/internal";

/** Outside this range an exponent is shorter than the zeros that it saves. */
const [SMALLEST_PLAIN, LARGEST_PLAIN] = [1e-4, 1e16];
const MOST_SIGNIFICANT = 17;

/** A real with up to `digits` decimals, or as many more as it takes to keep that many significant digits. */
function realText(real: number, digits: number | null): string {
  const magnitude = Math.abs(real);
  if (digits === null || magnitude === 0 || !Number.isFinite(real)) return showReal(real, null);
  const isPlain = magnitude >= SMALLEST_PLAIN && magnitude < LARGEST_PLAIN;
  const wholeDigits = isPlain && magnitude >= 1 ? Math.floor(Math.log10(magnitude)) + 1 : 0;
  const rounded = Number(real.toPrecision(Math.min(MOST_SIGNIFICANT, Math.max(1, digits + wholeDigits))));
  const shown = Number.isFinite(rounded) ? rounded : real;
  return isPlain ? showReal(shown, null) : shown.toExponential();
}

/** As `show`, but with reals as `realText` gives them. */
export function showSignificant(value: Value, digits: number | null, maxLength: number): string {
  let text = "";
  const addAll = (open: string, count: number, partAt: (index: number) => Value): void => {
    text += open;
    for (let i = 0; i < count && text.length <= maxLength; i++) {
      if (i > 0) text += " ";
      add(partAt(i));
    }
    text += "]";
  };
  const add = (part: Value): void => {
    if (part instanceof Real) text += realText(part.value, digits);
    else if (part instanceof Dict)
      addAll("dict [", part.size * 2, (i) => (i % 2 === 0 ? part.keyAt(i >> 1) : part.values.at(i >> 1)));
    else if (part instanceof List && part.length > 0 && typeof part.at(0) !== "boolean")
      addAll("[", part.length, (i) => part.at(i));
    else text += show(part, { digits: null, maxLength });
  };
  add(value);
  return text.length > maxLength ? `${text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
