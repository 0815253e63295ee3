import { Dict, List, type Value } from "@xs-lang/core";
import type { ValueIndex } from "@xs-lang/core/internal";
import { isSame, matchItems } from "./matching.js";

/**
 * Tells a YAML input, edited, from a part of it or something computed from it. A dictionary shares the index of its
 * keys with most of its edits, which settles the usual case. Otherwise likeness does.
 */
export class Kinship {
  private readonly roots = new Map<ValueIndex, number>();
  private readonly parts = new Set<ValueIndex | List>();

  constructor(private readonly documents: readonly Value[]) {
    for (const [i, document] of documents.entries()) {
      if (document instanceof Dict) this.roots.set(document.index, i);
      this.addPartsOf(document);
    }
  }

  static sharesKeys(a: Value, b: Value): boolean {
    return a === b || (a instanceof Dict && b instanceof Dict && a.index === b.index);
  }

  /** Whether a list is the input's several documents. */
  areDocuments(value: List): boolean {
    return this.documents.length > 1 && !this.isPart(value) && hasLikeItems(this.documents, value);
  }

  sourcesOfAll(documents: List): (number | undefined)[] {
    return matchItems(this.documents, Array.from(documents));
  }

  /** The document that a value is an edit of. */
  sourceOf(value: Value): number | undefined {
    if (value instanceof Dict && this.roots.has(value.index)) return this.roots.get(value.index);
    if (this.isPart(value)) return undefined;
    const [only] = this.documents;
    if (this.documents.length === 1) return isLike(only, value) ? 0 : undefined;
    const [source] = value instanceof Dict ? matchItems(this.documents, [value]) : [];
    return source !== undefined && isLike(this.documents[source], value) ? source : undefined;
  }

  private isPart(value: Value): boolean {
    return value instanceof Dict ? this.parts.has(value.index) : value instanceof List && this.parts.has(value);
  }

  private addPartsOf(value: Value): void {
    for (const item of value instanceof Dict ? value.values : value instanceof List ? value : []) {
      if (!(item instanceof Dict || item instanceof List) || this.isPart(item)) continue;
      this.parts.add(item instanceof Dict ? item.index : item);
      this.addPartsOf(item);
    }
  }
}

function isLike(before: Value, now: Value): boolean {
  if (isSame(before, now)) return true;
  if (before instanceof List) return now instanceof List && hasLikeItems(Array.from(before), now);
  if (!(before instanceof Dict && now instanceof Dict)) return false;
  const shared = Array.from(now).filter(([key]) => before.positionOf(key) >= 0).length;
  return shared > 0 && shared * 2 >= Math.min(before.size, now.size);
}

function hasLikeItems(before: readonly Value[], now: List): boolean {
  const items = Array.from(now);
  return matchItems(before, items).some((source, i) => source !== undefined && isLike(before[source], items[i]));
}
