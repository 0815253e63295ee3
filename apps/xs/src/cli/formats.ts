import type { Module } from "@xs-lang/core";
import { columnar } from "@xs-lang/format-columnar";
import { xlsx } from "@xs-lang/format-xlsx";
import { Formats } from "@xs-lang/stdlib-data/internal";
import { standardModules } from "@xs-lang/xs";

/** What the command has beyond the modules of `createXs`. */
export const FORMAT_MODULES: readonly Module[] = [columnar, xlsx];

/** The command's own formats, and those that the modules of `-m` bring. */
export function formatsWith(modules: readonly Module[]): Formats {
  return new Formats([...standardModules, ...FORMAT_MODULES, ...modules]);
}
