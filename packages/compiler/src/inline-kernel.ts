import type { Constants } from "./generate.js";

const ARROW = /^\(?\s*([\w$]+)\s*(?:,\s*([\w$]+)\s*)?\)?\s*=>(.*)$/s;
const TOKEN = /Math\.[a-z]\w*|[a-z$_][\w$]*|\d+(?:\.\d+)?|[=!]==|[<>]{2,3}=?|[<>]=|\+\+|--|\/[/*]|\*\*|&&|\|\||\S/gi;
const ARITHMETIC = /^(?:Math\.\w+|[\d.]+|[=!]==|[<>]=|>>>?|<<|\*\*|&&|\|\||[-+*/%<>!&|^~?:(),])$/;

/**
 * Source that applies a kernel's function to operands that are names or literals. Plain arithmetic on its parameters is
 * written out in place: that is quick before V8 has optimised it, and V8 learns the numbers of each place apart.
 */
export function applied(constants: Constants, apply: (a: number, b: number) => number, a: string, b: string): string {
  const [, first, second, expression = ""] = ARROW.exec(String(apply)) ?? [];
  const tokens = (expression.match(TOKEN) ?? []).map((token, i, all) => {
    if (token === first || token === second) return token === first ? a : b;
    if (token === "Number" && all[i + 1] === "(") return "+";
    return ARITHMETIC.test(token) ? token : undefined;
  });
  const isArithmetic =
    tokens.length > 0 && !tokens.includes(undefined) && !(tokens.includes("**") && expression.includes("Number"));
  return isArithmetic ? `(${tokens.join(" ")})` : `${constants.nameOf(apply)}(${a}, ${b})`;
}
