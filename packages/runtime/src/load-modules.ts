import { type Module, XsError } from "@xs-lang/core";
import { LoadedWord } from "./calling/loaded-word.js";
import type { Scopes } from "./state/scopes.js";

/** Makes the modules' words built-in. A clash is an error, since otherwise the order of loading would decide. */
export function loadModules(modules: readonly Module[], scopes: Scopes): void {
  for (const module of modules) {
    for (const word of module.words) {
      const cell = scopes.cell(word.name);
      if (cell.builtin !== undefined) {
        const owner = modules.find(({ words }) => words.some(({ name }) => name === word.name));
        throw new XsError("name", `the modules ${owner?.name} and ${module.name} both define ${word.name}`);
      }
      cell.builtin = new LoadedWord(word);
      cell.value = cell.builtin;
    }
  }
}
