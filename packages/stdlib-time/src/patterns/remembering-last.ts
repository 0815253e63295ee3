import { remembered, type Setting } from "@xs-lang/core";

/** Keeps what was last made of a pattern, since a program that goes row by row gives the same one each time. */
export function rememberingLast<Made>(make: (pattern: string) => Made): (pattern: string) => Made {
  const cache: Setting<{ last?: { readonly pattern: string; readonly made: Made } }> = { initial: () => ({}) };
  return (pattern) => {
    const kept = remembered(cache);
    if (kept.last?.pattern !== pattern) kept.last = { pattern, made: make(pattern) };
    return kept.last.made;
  };
}
