import type { Module } from "@xs-lang/core";
import { wordsInForce } from "@xs-lang/core/internal";
import { LoadedWord } from "./calling/loaded-word.js";
import type { Scopes } from "./state/scopes.js";

/** Makes the modules' words built-in. The language's own module is not marked as standard, so nothing can hide its words. */
export function loadModules(modules: readonly Module[], scopes: Scopes): void {
  for (const { word } of wordsInForce(modules).values()) {
    const cell = scopes.cell(word.name);
    cell.builtin = new LoadedWord(word);
    cell.value = cell.builtin;
  }
}
