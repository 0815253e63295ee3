import type { Value } from "@xs-lang/core";
import { unlessDamaged } from "./damage.js";
import { isTree, type Outline, outlineOf } from "./outline.js";
import { type Extent, type Sample, sampleOf } from "./sample.js";

/** The inside of a value that one line cannot show. */
export type Detail = Sample | { readonly kind: "tree"; readonly outline: Outline };

export function detailOf(value: Value, digits: number | null, extent?: Extent): Detail | undefined {
  return unlessDamaged<Detail | undefined>(
    () => (isTree(value) ? { kind: "tree", outline: outlineOf(value, digits) } : sampleOf(value, digits, extent)),
    () => undefined,
  );
}
