import { Dict, integer, List, listOf, poll, Real, reserveValues, Stream, show, type Value } from "@xs-lang/core";
import { ValueIndex } from "@xs-lang/core/internal";
import type { Alias, CST, Document, ParsedNode, Scalar, YAMLMap } from "yaml";
import type { ReadOptions } from "../options.js";
import type { NextItem } from "../text/input.js";
import { pastingHint } from "../text/slips.js";
import type { TextWindow } from "../text/window.js";
import { yamlLibrary } from "./library.js";

/** Aliases may repeat this many items and characters, or this many times the length of the text if that is more. */
const ALIAS_ALLOWANCE = 10_000_000;
const ALIAS_FACTOR = 100;
/** The library recurses, and fills the stack near 780 levels. V8 can abort there, if it has a pattern to compile. */
const MAX_NESTING = 512;
const STANDARD_TAG = /^(tag:yaml\.org,2002:\w+|!)$/;
/** Composing a document takes about this much more for each of its tokens. */
const BYTES_PER_TOKEN = 100;
const TOKENS_PER_CHECK = 4096;

type Fail = (offset: number, problem: string, kind?: "data" | "limit") => never;

/** The value of a YAML text. Several documents give a list, and none gives null. */
export function readYaml(window: TextWindow, options: ReadOptions): Value {
  const nesting = Math.min(options.nesting ?? MAX_NESTING, MAX_NESTING);
  // The library does not take a lone CR for a line ending. Replacing it keeps every offset.
  const text = window.readRest().replace(/\r(?!\n)/g, "\n");
  const fail: Fail = (offset, problem, kind) => {
    const [line] = text.slice(text.lastIndexOf("\n", offset - 1) + 1).split("\n", 1);
    return window.fail(window.at + offset, problem, pastingHint(line), kind);
  };
  const converter = new Converter(fail, nesting, Math.max(ALIAS_ALLOWANCE, ALIAS_FACTOR * text.length));
  const values = Array.from(documents(text, nesting, fail), (document) => converter.document(document));
  return values.length > 1 ? listOf(values) : (values[0] ?? null);
}

/** The items of a list, or the documents if there are several. Any other value is one item. */
export function yamlItems(window: TextWindow, options: ReadOptions): NextItem {
  const value = readYaml(window, options);
  return Stream.of(value instanceof List ? value : listOf(value === null ? [] : [value])).open().next;
}

function documents(text: string, nesting: number, fail: Fail): Iterable<Document.Parsed> {
  const { Composer, Lexer, Parser } = yamlLibrary();
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser();
    let count = 0;
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      // Composing recurses, so depth is checked before it. The stack also holds the document and a scalar.
      if (parser.stack.length > nesting + 2) fail(parser.offset, tooDeep(nesting), "limit");
      if (++count % TOKENS_PER_CHECK > 0) continue;
      poll();
      reserveValues(count, BYTES_PER_TOKEN);
    }
    yield* parser.end();
  }
  // The library's own check for repeated keys takes quadratic time.
  const options = { schema: "core", intAsBigInt: true, uniqueKeys: false, resolveKnownTags: false, merge: false };
  return new Composer(options).compose(tokens(), true, text.length);
}

function tooDeep(nesting: number): string {
  return `the YAML is nested more than ${nesting} deep`;
}

interface Anchored {
  readonly value: Value;
  readonly size: number;
  readonly height: number;
}

/** Turns the library's nodes into values. An alias shares its anchor's value, but counts as a copy of it. */
class Converter {
  private readonly yaml = yamlLibrary();
  /** An anchor maps to `undefined` while its own node is being read. */
  private readonly anchors = new Map<string, Anchored | undefined>();
  /** Items and characters so far, with aliases written out. */
  private size = 0;
  private deepest = 0;

  constructor(
    private readonly fail: Fail,
    private readonly maxDepth: number,
    private readonly maxSize: number,
  ) {}

  document({ errors, warnings, contents }: Document.Parsed): Value {
    const error =
      errors[0] ?? warnings.find(({ message }) => /^Unresolved tag: .*:(int|float|bool|null)$/.test(message));
    if (error?.code === "RESOURCE_EXHAUSTION") this.fail(error.pos[0], "the YAML is nested too deep", "limit");
    if (error)
      this.fail(
        error.pos[0],
        error.message.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase()),
      );
    this.anchors.clear();
    return this.value(contents, 0);
  }

  private value(node: ParsedNode | null, depth: number): Value {
    if (node === null) return null;
    if (this.yaml.isAlias(node)) return this.alias(node, depth);
    if (node.tag && !STANDARD_TAG.test(node.tag)) this.fail(node.range[0], `the tag ${node.tag} has no meaning in xs`);
    if (!node.anchor) return this.content(node, depth);
    const { size, deepest } = this;
    this.deepest = depth;
    this.anchors.set(node.anchor, undefined);
    const value = this.content(node, depth);
    if (!this.anchors.get(node.anchor)) {
      this.anchors.set(node.anchor, { value, size: this.size - size, height: this.deepest - depth });
    }
    this.deepest = Math.max(deepest, this.deepest);
    return value;
  }

  private content(node: Exclude<ParsedNode, Alias>, depth: number): Value {
    this.size++;
    if (this.yaml.isScalar(node)) return this.scalar(node);
    this.reach(depth + 1, node);
    if (this.yaml.isMap(node)) return this.dictionary(node as YAMLMap.Parsed, depth + 1);
    return listOf(node.items.map((item) => this.value(item, depth + 1)));
  }

  private scalar({ value, source }: Scalar.Parsed): Value {
    this.size += source.length;
    if (typeof value === "bigint") return integer(value);
    return typeof value === "number" ? new Real(value) : (value as string | boolean | null);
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
      const key = this.value(keyNode, depth);
      const value = this.value(valueNode, depth);
      const offset = (keyNode ?? node).range[0];
      if (key === "<<" && (keyNode as Scalar).type === "PLAIN") {
        for (const merged of value instanceof List ? value : [value]) {
          if (!(merged instanceof Dict)) this.fail(offset, "<< can merge only mappings");
          for (const [name, item] of merged) if (index.add(name) === values.length) values.push(item);
        }
      } else {
        const position = index.add(key);
        if (written.has(position)) this.fail(offset, `the key ${show(key, { maxLength: 40 })} is repeated`);
        written.add(position);
        values[position] = value;
      }
    }
    return new Dict(index, listOf(values));
  }
}
