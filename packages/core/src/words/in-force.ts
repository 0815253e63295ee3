import { XsError } from "../errors.js";
import type { Module, Word } from "./word.js";

interface WordInForce {
  readonly word: Word;
  readonly module: Module;
}

/**
 * The word that each name stands for. A standard word gives way to another module's, so that a new standard word breaks
 * nobody. Any other clash is an error, since otherwise the order of loading would decide.
 */
export function wordsInForce(modules: readonly Module[]): ReadonlyMap<string, WordInForce> {
  const standard = new Map<string, WordInForce>();
  const others = new Map<string, WordInForce>();
  const inForce = new Map<string, WordInForce>();
  for (const module of modules) {
    const peers = module.isStandard ? standard : others;
    for (const word of module.words) {
      const { name } = word;
      const rival = peers.get(name)?.module;
      if (rival) throw new XsError("name", `the modules ${rival.name} and ${module.name} both define ${name}`);
      const entry = { word, module };
      peers.set(name, entry);
      if (module.isStandard && others.has(name)) continue;
      // Deleting first keeps each module's words together.
      inForce.delete(name);
      inForce.set(name, entry);
    }
  }
  return inForce;
}
