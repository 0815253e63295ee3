// The library can print an edited tree, but it spells numbers, folds lines and indents in its own way. So the old text
// is kept, and only the stretches whose values changed are written anew.

import { Dict, List, listOf, poll, type Value } from "@xs-lang/core";
import type { ParsedNode } from "yaml";
import type { WriteOptions } from "../../options.js";
import { yamlLibrary } from "../library.js";
import { flowText } from "../print.js";
import { keyOfTag } from "../tags.js";
import type { Collection, Entries, Entry } from "./entries.js";
import { isSame } from "./matching.js";
import { blockText, itemText, literalBlock, restyled } from "./new-text.js";
import { type OldValue, type Planned, planItems, planPairs } from "./plan.js";

const COMMENT = /(?:^|[ \t]+)#[^\n]*/;

/** Rewrites one document, from its start to its end. */
export class Editor {
  private readonly yaml = yamlLibrary();
  /** What each anchor names in the new text so far. An alias stays only if that is still its value. */
  private readonly anchors = new Map<string, Value>();

  constructor(
    private readonly text: string,
    private readonly entries: Entries,
    private readonly oldValue: OldValue,
    private readonly options: WriteOptions,
  ) {}

  /** The node's own text with a new value, or `undefined` if that takes another kind of node. */
  edited(node: ParsedNode, value: Value): string | undefined {
    if (this.yaml.isAlias(node)) return isSame(this.anchors.get(node.source), value) ? this.asItWas(node) : undefined;
    const tag = keyOfTag(node.tag);
    const content = tag === undefined ? value : value instanceof Dict && value.size === 1 ? value.get(tag) : undefined;
    if (content === undefined) return undefined;
    let text: string | undefined;
    if (!this.yaml.isScalar(node)) text = this.collection(node, content);
    else if (isSame(this.oldValue(node), value)) text = this.asItWas(node);
    else if (typeof content === "string" && tag === node.tag) text = restyled(content, node);
    if (text !== undefined && node.anchor) this.anchors.set(node.anchor, value);
    return text;
  }

  private asItWas({ range }: ParsedNode): string {
    return this.text.slice(range[0], range[1]);
  }

  private collection(node: Collection, value: Value): string | undefined {
    const entries = this.entries.of(node);
    let planned: Planned[] = [];
    if (this.yaml.isSeq(node) && value instanceof List) planned = planItems(entries, value, this.oldValue);
    if (this.yaml.isMap(node) && value instanceof Dict) planned = planPairs(entries, value, this.oldValue, this.merged);
    // A lone pair in a sequence, as in [a: 1], has no braces to hold more.
    const hasRoom = node.srcToken !== undefined || (planned.length === 1 && planned[0].source === 0);
    if (planned.length === 0 || entries.length === 0 || !hasRoom) {
      return entries.length === 0 && isSame(this.oldValue(node), value) ? this.asItWas(node) : undefined;
    }
    return node.flow ? this.flow(node, entries, planned) : this.block(entries, planned);
  }

  private readonly merged = (node: ParsedNode | null): Value | undefined => {
    if (this.yaml.isAlias(node)) return this.anchors.get(node.source);
    if (!this.yaml.isSeq(node)) return this.oldValue(node);
    return listOf(node.items.map((item) => this.merged(item) ?? null));
  };

  /** Each entry takes the comments above it along. Those above the first belong to the whole. */
  private block(entries: readonly Entry[], planned: readonly Planned[]): string {
    const indent = " ".repeat(entries[0].start - this.entries.lineStart(entries[0].start));
    const texts = planned.map(({ source, key, value }, i) => {
      poll();
      const above = source ? this.text.slice(entries[source - 1].end, entries[source].start) : indent;
      const kept = source === undefined ? undefined : this.entry(entries[source], key, value, indent);
      const own =
        kept ?? blockText(key === undefined ? listOf([value]) : Dict.from([[key, value]]), indent, this.options);
      return (i === 0 ? above.trimStart() : above) + own;
    });
    return texts.join("");
  }

  private flow({ range }: Collection, entries: readonly Entry[], planned: readonly Planned[]): string {
    const { text, options } = this;
    const gaps = entries.slice(1).map(({ start }, i) => text.slice(entries[i].end, start));
    const usualGap = gaps.at(-1)?.replace(/[ \t]+#[^\n]*/g, "") ?? ", ";
    const texts = planned.map(({ source, key, value }, i) => {
      const kept = source === undefined ? undefined : this.entry(entries[source], key, value);
      const own = kept ?? `${key === undefined ? "" : `${flowText(key, options)}: `}${flowText(value, options)}`;
      return i === planned.length - 1 ? own : own + (gaps[source ?? gaps.length] ?? usualGap);
    });
    const last = entries[entries.length - 1];
    return text.slice(range[0], entries[0].start) + texts.join("") + text.slice(last.end, range[1]);
  }

  /** An old entry with this key and value. `indent` is missing between brackets. */
  private entry(entry: Entry, key: Value | undefined, value: Value, indent?: string): string | undefined {
    const { text, entries } = this;
    const { start, node, valueStart, end } = entry;
    const head = this.head(entry, key);
    if (head === undefined) return undefined;
    if (node === null || valueStart === undefined) return value === null ? head : undefined;
    const own = this.edited(node, value);
    if (own !== undefined) {
      return head + text.slice(valueStart, entries.startOf(node)) + own + text.slice(entries.endOf(node), end);
    }
    const anchor = node.anchor ? `&${node.anchor} ` : "";
    if (node.anchor) this.anchors.set(node.anchor, value);
    if (indent === undefined) return `${head}${valueStart > start ? " " : ""}${anchor}${flowText(value, this.options)}`;
    return head + this.replacement(entry, node, value, indent);
  }

  /** The entry up to its value. */
  private head({ key: node, start, valueStart, end }: Entry, key: Value | undefined): string | undefined {
    const { text, entries } = this;
    if (node === null || key === undefined) return text.slice(start, valueStart);
    const isPlainName = this.yaml.isScalar(node) && node.type === "PLAIN" && typeof key === "string" && !node.tag;
    const own = this.edited(node, key) ?? (isPlainName ? flowText(key, this.options) : undefined);
    if (own === undefined) return undefined;
    return text.slice(start, entries.startOf(node)) + own + text.slice(entries.endOf(node), valueStart ?? end);
  }

  /** What follows the `:` or `-` for a value of another kind. The anchor and the comment on that line stay. */
  private replacement(entry: Entry, node: ParsedNode, value: Value, indent: string): string {
    const { text, options } = this;
    const from = entry.valueStart ?? entry.start;
    const isBlockScalar = this.yaml.isScalar(node) && node.type?.startsWith("BLOCK") === true;
    const isInline = !isBlockScalar && !this.entries.isBlock(node);
    // An empty value is placed after the spaces that set its comment off.
    const end = node.range[0] === node.range[1] ? from : node.range[1];
    const beside = isInline
      ? `${text.slice(end, entry.end)}${text.slice(from, node.range[0])}`
      : text.slice(from, isBlockScalar ? entry.end : this.entries.startOf(node)).split("\n", 1)[0];
    const comment = COMMENT.exec(beside)?.[0].replace(/^#/, " #") ?? "";
    const anchor = node.anchor ? ` &${node.anchor}` : "";
    const wasFlow = this.yaml.isCollection(node) && node.flow && node.items.length > 0;
    const literal =
      isBlockScalar && typeof value === "string" && value.includes("\n")
        ? literalBlock(value, `${indent}  `)
        : undefined;
    let fresh: string;
    if (literal !== undefined || wasFlow) fresh = `${anchor} ${literal ?? `${flowText(value, options)}\n`}`;
    else if (entry.key === null && anchor === "") fresh = itemText(value, indent, options);
    else fresh = blockText(value, indent, options, `:${anchor}`).slice(1);
    const spacing = isInline ? /^ +(?=[^\s#])/.exec(text.slice(from, entry.end))?.[0] : undefined;
    const isOneLine = fresh.indexOf("\n") === fresh.length - 1;
    return (spacing && isOneLine ? spacing + fresh.slice(1) : fresh).replace("\n", () => `${comment}\n`);
  }
}
