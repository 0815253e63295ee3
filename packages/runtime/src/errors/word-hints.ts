// The advice that words give in their definitions.

import type { Module, Word, XsError } from "@xs-lang/core";
import { wordsInForce } from "@xs-lang/core/internal";

/** What to write for a name that another language has. */
export function suggestionFor(name: string, modules: readonly Module[]): string | undefined {
  const wanted = name.toLowerCase();
  for (const { word } of wordsInForce(modules).values()) {
    for (const entry of word.aliases ?? []) {
      const [alias, suggestion] = typeof entry === "string" ? [entry, word.name] : entry;
      if (alias.toLowerCase() === wanted) return suggestion;
    }
  }
  return undefined;
}

export function definedHint(word: Word, error: XsError): string | undefined {
  try {
    return error.hint === undefined ? word.hint?.(error) : undefined;
  } catch {
    // A faulty hint must not take the place of the error that it is about.
    return undefined;
  }
}
