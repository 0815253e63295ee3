import type { Fn } from "@xs-lang/core";
import type { Cell } from "@xs-lang/runtime/internal";

/** What running compiled code has shown about the call that one token makes. */
export class CallSite {
  /** Set once it has met something that only the interpreter can call or go through. */
  isOpaque = false;
  /** Set once a word has failed here, within `try`. */
  hasFailed = false;
  /** If the function varies: one of each kind that it has been. */
  readonly callees: Fn[] = [];
  /** For `with`: the keys that it has been given. */
  names: readonly string[] | undefined = undefined;
  /** How many values the call replaces, and by how many it grows the stack, if that is not what was guessed. */
  effect: { readonly takes: number; readonly growth: number } | undefined = undefined;
  /** The local variables that it has assigned. */
  readonly assigns = new Set<Cell>();
}

const sites = new WeakMap<object, CallSite>();

/** `key` is the token or, where there is none, the function that is called. */
export function callSiteOf(key: object): CallSite {
  const site = sites.get(key) ?? new CallSite();
  sites.set(key, site);
  return site;
}
