/** A sign such as €, perhaps with its country as in US$. Cents are left out: 50¢ beside $1 is not 50. */
const SIGN = /^[A-Z]{0,3}(?![¢￠])\p{Sc}$/u;
const ABBREVIATION = /^(?:kr|zł|kč|ft|rs|rp|s?fr|lei|руб|грн|元|円|원)\.?$/iu;

let codes: ReadonlySet<string> | undefined;

/** Whether text is a currency's sign, its usual abbreviation or its ISO 4217 code. */
export function isCurrency(text: string): boolean {
  if (SIGN.test(text) || ABBREVIATION.test(text)) return true;
  codes ??= new Set(Intl.supportedValuesOf("currency"));
  return codes.has(text);
}
