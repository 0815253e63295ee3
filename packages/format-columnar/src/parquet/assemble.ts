// Rebuilds nulls, lists, maps and structs from the levels of their leaves, a column at a time. The library does it
// with JavaScript objects, which would reorder fields named by numbers and turn a map's keys into strings.

import { type List, listOf } from "@xs-lang/core";
import { allocateIndices, joined } from "@xs-lang/core/internal";
import { damaged } from "@xs-lang/stdlib-data/internal";
import type { SchemaElement, SchemaTree } from "hyparquet";
import { listsOf, mapsOf, picked, rowsOf, withNulls } from "../values/nested.js";
import type { Chunk, Leaf } from "./pages.js";

/** A field of the schema, with its levels. */
export interface Field extends Leaf {
  readonly children: readonly Field[];
  /** Those of the columns of atoms below it, in the file's order. */
  readonly leaves: readonly number[];
}

/** The levels of one leaf, and a list for each of its blocks. */
export type LeafReader = (leaf: Field) => { readonly chunk: Chunk; readonly blocks: readonly List[] };

/** Levels are kept in a byte each. */
const DEEPEST = 255;

export function fieldsOf(root: SchemaTree): Field[] {
  let count = 0;
  const field = ({ element, children: below }: SchemaTree, parent: Omit<Leaf, "element">): Field => {
    const definition = parent.definition + (element.repetition_type === "REQUIRED" ? 0 : 1);
    const repetition = parent.repetition + (isRepeated(element) ? 1 : 0);
    if (definition > DEEPEST) throw new Error(`it is nested more than ${DEEPEST} deep`);
    const children = below.map((child) => field(child, { definition, repetition }));
    const leaves = children.length > 0 ? children.flatMap((child) => child.leaves) : [count++];
    return { element, definition, repetition, children, leaves };
  };
  return root.children.map((child) => field(child, { definition: 0, repetition: 0 }));
}

/** A field of the table, for the rows of one group. */
export function assemble(field: Field, read: LeafReader): List {
  const known = new Map<Field, ReturnType<LeafReader>>();
  const once: LeafReader = (leaf) =>
    known.get(leaf) ?? (known.set(leaf, read(leaf)).get(leaf) as ReturnType<LeafReader>);
  return new Assembler(once).values(field, { definition: 0, repetition: 0 });
}

function isRepeated(element: SchemaElement): boolean {
  return element.repetition_type === "REPEATED";
}

/** The innermost list around a field, or the table. The field has one value for each of its items. */
type Scope = Omit<Leaf, "element">;

class Assembler {
  constructor(private readonly read: LeafReader) {}

  values(field: Field, scope: Scope): List {
    if (!isRepeated(field.element)) return this.single(field, scope);
    return this.lists(field, scope, this.single(field, field));
  }

  /** One value of a field for each item of the scope, whether or not the field repeats. */
  private single(field: Field, scope: Scope): List {
    const isLeaf = field.children.length === 0;
    const levels = this.levels(field, scope);
    const values = isLeaf ? this.atoms(field) : this.group(field, scope, levels.length);
    if (!isLeaf && values.length !== levels.length) damaged("its parts differ in length");
    return withNulls(values, levels.length, (i) => levels[i] >= field.definition, isLeaf);
  }

  private atoms(leaf: Field): List {
    const { chunk, blocks } = this.read(leaf);
    const stored = blocks.length > 1 ? joined(blocks) : (blocks[0] ?? listOf([]));
    return chunk.codes ? picked(stored, chunk.codes) : stored;
  }

  private group({ element, children }: Field, scope: Scope, length: number): List {
    const meaning = element.logical_type?.type ?? element.converted_type;
    if (meaning === "VARIANT") throw new Error("xs does not know the type VARIANT");
    const [inner] = children;
    const isWrapper = children.length === 1 && isRepeated(inner.element);
    if (isWrapper && meaning?.startsWith("MAP") && inner.children.length === 2) {
      const [keys, values] = inner.children.map((child) => this.values(child, inner));
      const offsets = this.offsets(inner, scope, Math.min(keys.length, values.length));
      return mapsOf(keys, values, offsets.length - 1, offsets);
    }
    if (isWrapper && meaning === "LIST") {
      // In the oldest files the repeated field is the item itself, not a wrapper around it.
      const isItem = inner.children.length !== 1 || ["array", `${element.name}_tuple`].includes(inner.element.name);
      return this.lists(inner, scope, isItem ? this.single(inner, inner) : this.values(inner.children[0], inner));
    }
    const columns = children.map((child) => this.values(child, scope));
    if (columns.some((column) => column.length !== length)) damaged("its parts differ in length");
    const names = children.map((child) => child.element.name);
    return rowsOf(names, columns, length);
  }

  private lists(repeated: Field, scope: Scope, items: List): List {
    const offsets = this.offsets(repeated, scope, items.length);
    const offsetAt = (i: number): number => offsets[i];
    return listsOf(items, offsets.length - 1, offsetAt, (i) => offsets[i + 1]);
  }

  /** For each item of the scope, how much of the path to the field's first leaf is there. */
  private levels(field: Field, scope: Scope): ArrayLike<number> {
    const { definitions, repetitions } = this.firstChunk(field);
    if (repetitions.length === 0) return definitions;
    return definitions.filter((level, i) => level >= scope.definition && repetitions[i] <= scope.repetition);
  }

  /** Where each list starts among its `count` items, and where the last one ends. */
  private offsets(repeated: Field, scope: Scope, count: number): Int32Array {
    const { definitions, repetitions } = this.firstChunk(repeated);
    const offsets = allocateIndices(definitions.length + 1);
    let lists = 0;
    let items = 0;
    for (let i = 0; i < definitions.length; i++) {
      if (definitions[i] >= scope.definition && repetitions[i] <= scope.repetition) offsets[lists++] = items;
      if (definitions[i] >= repeated.definition && repetitions[i] <= repeated.repetition) items++;
    }
    offsets[lists] = items === count && offsets[0] === 0 ? items : damaged("its parts differ in length");
    return offsets.subarray(0, lists + 1);
  }

  private firstChunk(field: Field): Chunk {
    return field.children.length > 0 ? this.firstChunk(field.children[0]) : this.read(field).chunk;
  }
}
