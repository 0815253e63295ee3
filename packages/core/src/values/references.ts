import { Handle } from "./atoms.js";
import type { Value } from "./value.js";

/** A handle to something in the interpreter. It prints and compares without a look at that, which may change. */
export abstract class Reference extends Handle {
  abstract readonly noun: string;
}

/** What `ref` gives. Only {@link RefCells} makes or changes one, so that snapshots can take the change back. */
export abstract class RefCell extends Reference {
  readonly noun = "cell";
  abstract readonly content: Value;
}

/** An interpreter's cells. A word that makes, reads or changes one has at least the effects `settings`. */
export interface RefCells {
  create(id: number, content: Value): RefCell;
  store(cell: RefCell, content: Value): void;
}

/** What `scope` gives. Its id is its depth, 0 being the top level. */
export abstract class LiveScope extends Reference {
  readonly noun = "scope";
  abstract readonly isOpen: boolean;
  /** Makes this open scope the current one, hiding those inside it. Gives the way back, to be taken newest first. */
  abstract enter(): () => void;
}

/** An interpreter's scopes as values. */
export interface LiveScopes {
  current(): LiveScope;
  /** Opens a scope inside the current one, and gives the function that closes it. */
  open(): () => void;
}
