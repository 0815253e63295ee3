// What a value cannot hold of the text that it was read from. A writer uses it when that value comes back to be written.

import type { Machine, Setting, Value } from "@xs-lang/core";

export interface YamlOriginal {
  readonly format: "yaml";
  readonly text: string;
  readonly documents: readonly Value[];
}

/** A header whose blank or repeated names were replaced. */
export interface HeaderOriginal {
  readonly format: "csv";
  readonly names: readonly string[];
  readonly written: readonly string[];
}

export type Original = YamlOriginal | HeaderOriginal;

/** Connects readers to writers. */
export interface Memory {
  readonly remember?: (original: Original) => void;
  /** The latest first. */
  readonly originals?: () => readonly Original[];
}

/** A program that goes through many files should not hold them all. */
const MOST_REMEMBERED = 8;
const ORIGINALS: Setting<readonly Original[]> = { initial: () => [] };

/** The memory of one interpreter's files. */
export function memoryOf(machine: Machine): Memory {
  return {
    remember: (original) => machine.write(ORIGINALS, [original, ...machine.read(ORIGINALS)].slice(0, MOST_REMEMBERED)),
    originals: () => machine.read(ORIGINALS),
  };
}
