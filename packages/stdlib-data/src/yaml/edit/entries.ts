// Where the entries of a mapping or a sequence are in the text. The text ends in a line feed.

import type { CST, ParsedNode, YAMLMap, YAMLSeq } from "yaml";
import { yamlLibrary } from "../library.js";

export type Collection = YAMLMap.Parsed | YAMLSeq.Parsed;

/** A key with its value, or an item. */
export interface Entry {
  readonly key: ParsedNode | null;
  readonly node: ParsedNode | null;
  readonly start: number;
  /** Just after its `:` or `-`. It is `start` for an item between brackets, and missing for a key with no colon. */
  readonly valueStart: number | undefined;
  /** In block style, past the end of its last line. */
  readonly end: number;
}

const OPENERS = ["seq-item-ind", "explicit-key-ind", "anchor", "tag"];

export class Entries {
  private readonly yaml = yamlLibrary();
  private readonly known = new Map<Collection, readonly Entry[]>();

  constructor(private readonly text: string) {}

  isBlock(node: ParsedNode | null): node is Collection {
    return this.yaml.isCollection(node) && !node.flow;
  }

  of(collection: Collection): readonly Entry[] {
    const entries = this.known.get(collection) ?? this.find(collection);
    this.known.set(collection, entries);
    return entries;
  }

  /** Where a node's own text starts, after any anchor and tag. */
  startOf(node: ParsedNode): number {
    return this.isBlock(node) ? this.of(node)[0].start : node.range[0];
  }

  endOf(node: ParsedNode): number {
    return this.isBlock(node) ? (this.of(node).at(-1) as Entry).end : node.range[1];
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  private find(collection: Collection): Entry[] {
    const isFlow = collection.flow === true;
    const endAt = (offset: number): number => (isFlow ? offset : this.text.indexOf("\n", offset - 1) + 1);
    const opening = (tokens: readonly CST.SourceToken[] = []): number | undefined =>
      tokens.find(({ type }) => OPENERS.includes(type))?.offset;
    if (this.yaml.isMap(collection)) {
      return collection.items.map(({ key, value: node, srcToken }) => {
        const colon = srcToken?.sep?.find(({ type }) => type === "map-value-ind");
        const start = opening(srcToken?.start) ?? key.range[0];
        return { key, node, start, valueStart: colon && colon.offset + 1, end: endAt(this.endOf(node ?? key)) };
      });
    }
    const { items } = collection.srcToken as CST.BlockSequence | CST.FlowCollection;
    const tokens = (items as CST.CollectionItem[]).filter(({ start }) => isFlow || opening(start) !== undefined);
    return collection.items.map((node, i) => {
      const start = opening(tokens[i].start) ?? node.range[0];
      return { key: null, node, start, valueStart: isFlow ? start : start + 1, end: endAt(this.endOf(node)) };
    });
  }
}
