// Which entry of the old text each entry of an edited collection comes from.

import { Dict, List, type Value } from "@xs-lang/core";
import { ValueIndex } from "@xs-lang/core/internal";
import type { ParsedNode } from "yaml";
import { isMergeKey } from "../converter.js";
import type { Entry } from "./entries.js";
import { isSame, matchItems } from "./matching.js";

/** One entry of the new text. */
export interface Planned {
  /** The position of the old entry, unless this one is new. */
  readonly source: number | undefined;
  readonly key?: Value;
  readonly value: Value;
}

export type OldValue = (node: ParsedNode | null) => Value;

export function planItems(entries: readonly Entry[], list: List, oldValue: OldValue): Planned[] {
  const items = Array.from(list);
  const before = entries.map(({ node }) => oldValue(node));
  return matchItems(before, items).map((source, i) => ({ source, value: items[i] }));
}

/** `merged` gives what the value of a `<<` stands for now, which an edit of its anchor may have changed. */
export function planPairs(
  entries: readonly Entry[],
  dict: Dict,
  oldValue: OldValue,
  merged: (node: ParsedNode | null) => Value | undefined,
): Planned[] {
  const keys = new ValueIndex();
  const sources: number[] = [];
  const merges: Planned[] = [];
  const inherited: [Value, Value][] = [];
  for (const [source, { key, node }] of entries.entries()) {
    if (!isMergeKey(key)) {
      sources[keys.add(oldValue(key))] = source;
      continue;
    }
    const value = merged(node) ?? null;
    const parents = value instanceof List ? Array.from(value) : [value];
    const pairs = parents.flatMap((parent) => (parent instanceof Dict ? Array.from(parent) : []));
    if (!parents.every((parent) => parent instanceof Dict) || pairs.some(([name]) => dict.positionOf(name) < 0))
      continue;
    merges.push({ source, key: "<<", value });
    for (const pair of pairs) inherited.push(pair);
  }
  const given = Dict.from(inherited.reverse());
  const isRenamed = (position: number, value: Value): boolean => {
    const old = entries[position];
    return old && !isMergeKey(old.key) && dict.positionOf(oldValue(old.key)) < 0 && isSame(oldValue(old.node), value);
  };
  const planned = Array.from(dict, ([key, value], position): Planned => {
    const source = sources[keys.find(key)] ?? (isRenamed(position, value) ? position : undefined);
    return { source, key, value };
  }).filter(({ source, key, value }) => source !== undefined || !isSame(given.get(key ?? null), value));
  if (merges.length === 0) return planned;
  // A merge puts its keys first when it is read, so their order in the value says nothing about the text.
  const place = ({ source }: Planned): number => source ?? entries.length;
  return [...merges, ...planned].sort((a, b) => place(a) - place(b));
}
