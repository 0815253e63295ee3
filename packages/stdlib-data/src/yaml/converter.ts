import { Dict, List, listOf, type Value } from "@xs-lang/core";
import { ValueIndex } from "@xs-lang/core/internal";
import type { Alias, Document, ParsedNode, Scalar, YAMLMap } from "yaml";
import { glimpse } from "../text/glimpse.js";
import { yamlLibrary } from "./library.js";
import { ScalarReader } from "./scalars.js";
import { keyOfTag, typeOfTag } from "./tags.js";

export type Fail = (offset: number, problem: string, kind?: "data" | "limit") => never;
type ContentNode = Exclude<ParsedNode, Alias>;

export function isMergeKey(node: ParsedNode | null): boolean {
  return yamlLibrary().isScalar(node) && node.type === "PLAIN" && node.source === "<<";
}

export function tooDeep(nesting: number): string {
  return `the YAML is nested more than ${nesting} deep`;
}

interface Anchored {
  readonly value: Value;
  readonly size: number;
  readonly height: number;
}

/** Turns the library's nodes into values. An alias shares its anchor's value, but counts as a copy of it. */
export class Converter {
  private readonly yaml = yamlLibrary();
  /** An anchor maps to `undefined` while its own node is being read. */
  private readonly anchors = new Map<string, Anchored | undefined>();
  /** Items and characters so far, with aliases written out. */
  private size = 0;
  private deepest = 0;
  private scalars = new ScalarReader("1.2");

  constructor(
    private readonly fail: Fail,
    private readonly maxDepth: number,
    private readonly maxSize: number,
    /** Filled with what each node was read as. */
    private readonly values?: Map<ParsedNode, Value>,
  ) {}

  document({ errors: [error], directives, contents }: Document.Parsed): Value {
    if (error?.code === "RESOURCE_EXHAUSTION") this.fail(error.pos[0], "the YAML is nested too deep", "limit");
    if (error)
      this.fail(
        error.pos[0],
        error.message.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase()),
      );
    this.anchors.clear();
    this.scalars = new ScalarReader(directives.yaml.version);
    return this.value(contents, 0);
  }

  private value(node: ParsedNode | null, depth: number): Value {
    if (node === null) return null;
    let value: Value;
    if (this.yaml.isAlias(node)) value = this.alias(node, depth);
    else value = node.anchor ? this.anchored(node, node.anchor, depth) : this.tagged(node, depth);
    this.values?.set(node, value);
    return value;
  }

  private anchored(node: ContentNode, anchor: string, depth: number): Value {
    const { size, deepest } = this;
    this.deepest = depth;
    this.anchors.set(anchor, undefined);
    const value = this.tagged(node, depth);
    if (!this.anchors.get(anchor)) {
      this.anchors.set(anchor, { value, size: this.size - size, height: this.deepest - depth });
    }
    this.deepest = Math.max(deepest, this.deepest);
    return value;
  }

  private tagged(node: ContentNode, depth: number): Value {
    const key = keyOfTag(node.tag);
    if (key === undefined) return this.content(node, depth);
    this.reach(depth + 1, node);
    return Dict.from([[key, this.content(node, depth + 1)]]);
  }

  private content(node: ContentNode, depth: number): Value {
    this.size++;
    if (this.yaml.isScalar(node)) return this.scalar(node);
    this.reach(depth + 1, node);
    if (this.yaml.isMap(node)) return this.dictionary(node as YAMLMap.Parsed, depth + 1);
    return listOf(node.items.map((item) => this.value(item, depth + 1)));
  }

  private scalar(node: Scalar.Parsed): Value {
    this.size += node.source.length;
    const value = this.scalars.read(node);
    if (value !== undefined) return value;
    return this.fail(node.range[0], `${glimpse(node.source)} is not a !!${typeOfTag(node.tag)}`);
  }

  /** Under YAML 1.1 `y` and `n` are booleans, which nobody means by a key. */
  private key(node: ParsedNode | null, depth: number): Value {
    const key = this.value(node, depth);
    if (typeof key !== "boolean" || !this.yaml.isScalar(node) || node.source.length > 1) return key;
    this.values?.set(node, node.source);
    return node.source;
  }

  private alias(node: Alias.Parsed, depth: number): Value {
    const { source: name, range } = node;
    const anchored = this.anchors.get(name);
    if (!anchored) {
      const problem = this.anchors.has(name) ? "is inside the value that it names" : "has no anchor before it";
      return this.fail(range[0], `the alias *${name} ${problem}`);
    }
    this.size += anchored.size;
    if (this.size > this.maxSize) this.fail(range[0], "aliases repeat far more data than the YAML holds", "limit");
    this.reach(depth + anchored.height, node);
    return anchored.value;
  }

  private reach(depth: number, node: ParsedNode): void {
    if (depth > this.maxDepth) this.fail(node.range[0], tooDeep(this.maxDepth), "limit");
    this.deepest = Math.max(this.deepest, depth);
  }

  private dictionary(node: YAMLMap.Parsed, depth: number): Dict {
    const index = new ValueIndex();
    const values: Value[] = [];
    const written = new Set<number>();
    for (const { key: keyNode, value: valueNode } of node.items) {
      const key = this.key(keyNode, depth);
      const value = this.value(valueNode, depth);
      const offset = (keyNode ?? node).range[0];
      if (isMergeKey(keyNode)) {
        for (const merged of value instanceof List ? value : [value]) {
          if (!(merged instanceof Dict)) this.fail(offset, "<< can merge only mappings");
          for (const [name, item] of merged) if (index.add(name) === values.length) values.push(item);
        }
      } else {
        const position = index.add(key);
        if (written.has(position)) this.fail(offset, `the key ${glimpse(key)} is repeated`);
        written.add(position);
        values[position] = value;
      }
    }
    return new Dict(index, listOf(values));
  }
}
