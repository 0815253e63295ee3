// The argument of `load` and `save`: a path, or a dictionary of a path and flags.

import {
  Dict,
  type Files,
  List,
  type Machine,
  nearestName,
  refuse,
  Sym,
  show,
  textOf,
  type Value,
} from "@xs-lang/core";
import { filesOf } from "@xs-lang/core/internal";
import { DIALECT_FLAGS, dialectOf, type FlagValue } from "./dialect-flags.js";
import { FORMATS, type Format, formatOfPath, isFormat } from "./formats.js";
import type { Dialect } from "./options.js";

export interface FileRequest {
  readonly path: string;
  readonly format: Format;
  readonly dialect: Dialect;
  /** In the encoding that was asked for. */
  readonly files: Files;
}

const KEYS = ["path", "from", "to", "encoding", ...DIALECT_FLAGS];

/** `formatFlag` is the flag that names the format in this direction. The other is ignored, so one dictionary serves both. */
export function fileRequest(file: string | Dict, formatFlag: "from" | "to", machine: Machine): FileRequest {
  const flags = typeof file === "string" ? Dict.from([["path", file]]) : file;
  for (const [key] of flags) if (typeof key !== "string" || !KEYS.includes(key)) refuseKey(key);
  const files = filesIn(textAt(flags, "encoding"), machine);
  const path = textAt(flags, "path") ?? refuse("domain", 'needs a "path" in its dictionary');
  const dialect = dialectOf(
    (flag) => flagValue(flags.get(flag)),
    (problem, hint) => refuse("domain", `has a wrong option: ${problem}`, hint),
  );
  return { path, format: formatFor(path, textAt(flags, formatFlag), formatFlag), dialect, files };
}

function refuseKey(key: Value): never {
  const nearest = nearestName(textOf(key).replace(/^-+/, ""), KEYS);
  const hint = nearest ? `did you mean "${nearest}"?` : `the options are ${KEYS.join(" ")}`;
  return refuse("domain", `has no option ${show(key, { maxLength: 40 })}`, hint);
}

function flagValue(value: Value | undefined): FlagValue | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "boolean") return value;
  return value instanceof List ? Array.from(value, (item) => textOf(item)) : textOf(value);
}

function textAt(flags: Dict, key: string): string | undefined {
  const value = flags.get(key) ?? undefined;
  if (value === undefined || typeof value === "string") return value;
  return value instanceof Sym ? value.name : refuse("type", `needs a string for "${key}"`);
}

function filesIn(encoding: string | undefined, machine: Machine): Files {
  const files = filesOf(machine);
  if (encoding === undefined) return files;
  return files.inEncoding?.(encoding) ?? refuse("io", "cannot choose an encoding with this interpreter's files");
}

function formatFor(path: string, name: string | undefined, flag: string): Format {
  if (name !== undefined) {
    return isFormat(name) ? name : refuse("domain", `has no format "${name}"`, `there are ${FORMATS.join(" ")}`);
  }
  const hint = `end the name with .csv, .tsv, .json, .jsonl, .yaml, .txt or .log, or give dict ["path" … "${flag}" "csv"]`;
  return formatOfPath(path) ?? refuse("domain", `cannot tell the format of "${path}" from its extension`, hint);
}
