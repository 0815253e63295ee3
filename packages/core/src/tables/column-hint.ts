import { nearestName } from "../reporting/nearest-name.js";
import { asKey } from "../values/dict.js";
import { quote } from "../values/quote.js";
import type { Value } from "../values/value.js";

const LISTED = 12;

/** For a column that is not among `names`: the one that was probably meant, or else the first few. */
export function columnHint(missing: Value, names: readonly Value[]): string {
  const wanted = asKey(missing);
  const texts = names.filter((name) => typeof name === "string");
  const nearest = typeof wanted === "string" ? (nearestName(wanted, texts) ?? partlyNamed(wanted, texts)) : undefined;
  if (nearest !== undefined) return `did you mean ${quote(nearest)}?`;
  const listed = names
    .slice(0, LISTED)
    .map((name) => quote(name))
    .join(" ");
  return `the columns are ${listed || "none"}${names.length > LISTED ? " …" : ""}`;
}

/** Column names are often longer than people remember them: `Price (EUR)` for `price`. */
function partlyNamed(typed: string, names: readonly string[]): string | undefined {
  const wanted = typed.toLowerCase();
  return wanted.length < 3 ? undefined : names.find((name) => name.toLowerCase().includes(wanted));
}
