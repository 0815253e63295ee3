/** A piece of program text, and the name that errors call it by. */
export interface Source {
  readonly name: string;
  readonly text: string;
  /** The file that the text came from, if any. `include` looks beside it. */
  readonly path?: string;
}

/** A stretch of a source, in UTF-16 offsets. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A whole program, or a `( )` or `{ }` function, whose span includes its brackets. */
export interface Block extends Span {
  readonly kind: "program" | "function" | "operator";
  readonly statements: readonly Statement[];
}

/** Nodes in the order they were written. They run in the opposite order. Never empty. */
export type Statement = readonly Node[];

/** A literal, a name or a function. `[` and `]` are names: lists are built by running words. */
export type Node =
  | Block
  | (Span &
      (
        | { readonly kind: "integer"; readonly value: bigint }
        | { readonly kind: "real"; readonly value: number }
        | { readonly kind: "booleans"; readonly value: readonly boolean[] }
        | { readonly kind: "null" }
        | { readonly kind: "string"; readonly value: string }
        | { readonly kind: "symbol"; readonly name: string }
        | { readonly kind: "name"; readonly name: string }
      ));
