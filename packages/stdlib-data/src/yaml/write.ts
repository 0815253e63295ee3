import { Dict, Real, reserveValues, Sym, type TextWriter, type Value } from "@xs-lang/core";
import { showReal } from "@xs-lang/core/internal";
import type { ScalarTag } from "yaml";
import { quoted } from "../json/write.js";
import type { ValueWriter, WriteOptions } from "../options.js";
import { cannotWrite, checkNesting, forEachItem, isSequence } from "../text/output.js";
import { yamlLibrary } from "./library.js";

/** Line breaks, and characters that YAML allows only as escapes. */
const NEEDS_ESCAPES = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;
const BYTES_PER_NODE = 400;
const NODES_PER_CHECK = 4096;

/** A scalar that is spelled here because the library would lose something of it, such as the `.0` of a real. */
class Spelled {
  constructor(readonly text: string) {}
}

const SPELLED: ScalarTag = {
  tag: "!spelled",
  default: true,
  identify: (value) => value instanceof Spelled,
  resolve: (text) => text,
  stringify: ({ value }) => (value as Spelled).text,
};

/** Writes each result as a document. The items of a list or stream are written one by one. */
export function yamlWriter(output: TextWriter, options: WriteOptions): ValueWriter {
  let isFirst = true;
  return {
    write(value) {
      if (!isFirst) output.write("---\n");
      isFirst = false;
      if (!isSequence(value)) return output.write(yamlText(value, 0, options));
      let isEmpty = true;
      forEachItem(value, (item) => {
        isEmpty = false;
        output.write(yamlText(item, 1, options));
      });
      if (isEmpty) output.write("[]\n");
    },
  };
}

/** A whole document at depth 0, and one item of a list at depth 1. */
function yamlText(root: Value, rootDepth: 0 | 1, options: WriteOptions): string {
  let nodes = 0;
  function plain(value: Value, depth: number): unknown {
    if (++nodes % NODES_PER_CHECK === 0) reserveValues(nodes, BYTES_PER_NODE);
    if (typeof value === "string") return NEEDS_ESCAPES.test(value) || value === "<<" ? escaped(value) : value;
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Real) return new Spelled(realText(value.value));
    if (value instanceof Sym) return plain(value.name, depth);
    checkNesting(depth, options);
    if (value instanceof Dict) {
      return new Map(Array.from(value, ([key, item]) => [plain(key, depth + 1), plain(item, depth + 1)]));
    }
    if (!isSequence(value)) cannotWrite(value, "YAML");
    const items: unknown[] = [];
    forEachItem(value, (item) => items.push(plain(item, depth + 1)));
    return items;
  }
  const content = plain(root, rootDepth);
  return yamlLibrary().stringify(rootDepth === 0 ? content : [content], {
    customTags: (tags) => [SPELLED, ...tags],
    // Quotes `no`, `on` and `12:30`, which older readers would not take for strings.
    compat: "yaml-1.1",
    aliasDuplicateObjects: false,
    lineWidth: 0,
  });
}

function escaped(text: string): Spelled {
  const spell = (character: string): string => `\\u${character.charCodeAt(0).toString(16)}`;
  return new Spelled(quoted(text).replace(/[\u2028\u2029\ufeff\ufffe\uffff]/g, spell));
}

function realText(double: number): string {
  // Older readers need a point even before an exponent.
  if (Number.isFinite(double)) return showReal(double, null).replace(/^(-?\d)e/, "$1.0e");
  return Number.isNaN(double) ? ".nan" : double > 0 ? ".inf" : "-.inf";
}
