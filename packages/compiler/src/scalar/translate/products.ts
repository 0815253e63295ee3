// A product that passes 2^53 needs a bigint, unless all that is wanted of it is a remainder. So where one has overflowed,
// it is deferred, together with a term that is added to it.

import { type Feedback, type LoadedWord, SEEN_OTHER, SEEN_REAL } from "@xs-lang/runtime/internal";
import type { Body } from "../model/body.js";
import type { Operand } from "../model/operand.js";

/** Enough for the product of two safe integers and a third. */
const PRODUCT_BITS = 128;

/** The word's result as a deferred product, if it is one. */
export function deferProduct(
  { unit }: Body,
  { word }: LoadedWord,
  args: readonly Operand[],
  { seen }: Feedback,
): Operand | undefined {
  if (args.length !== 2 || seen & SEEN_REAL || unit.engine.limits.bits < PRODUCT_BITS) return undefined;
  const [a, b] = args;
  const is = word.role?.is;
  let product: Operand["product"];
  if (is === "product" && a.type === "int" && b.type === "int" && seen & SEEN_OTHER) product = [a.js, b.js];
  else if (is === "sum") product = plus(a, b, "") ?? plus(b, a, "");
  else if (is === "difference") product = plus(a, b, "0 - ") ?? plus(b, a, "", "0 - ");
  if (!product) return undefined;
  unit.minBits = PRODUCT_BITS;
  return { js: `${unit.constants.nameOf(word.run)}(${a.js}, ${b.js})`, type: "any", isDeferred: true, product };
}

function plus({ product }: Operand, term: Operand, termSign: string, productSign = ""): Operand["product"] {
  if (!product || product[2] !== undefined || term.type !== "int") return undefined;
  return [`(${productSign}${product[0]})`, product[1], `(${termSign}${term.js})`];
}
