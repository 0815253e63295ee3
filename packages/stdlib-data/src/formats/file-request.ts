// The argument of `load` and `save`: a path, or a dictionary of a path and options.

import {
  Dict,
  type Files,
  type Format,
  type FormatOptions,
  List,
  type Machine,
  nearestName,
  refuse,
  Sym,
  textOf,
  type Value,
} from "@xs-lang/core";
import { filesOf } from "@xs-lang/core/internal";
import { glimpse } from "../text/glimpse.js";
import { type Direction, Formats } from "./catalogue.js";
import { checkedOptions, type GivenValue } from "./given-options.js";

export interface FileRequest {
  readonly path: string;
  readonly format: Format;
  readonly options: FormatOptions;
  /** In the encoding that was asked for. */
  readonly files: Files;
}

const OWN_KEYS = ["path", "from", "to", "encoding"];

/** The key that names the format in the other direction is ignored, so one dictionary serves both. */
export function fileRequest(file: string | Dict, direction: Direction, machine: Machine): FileRequest {
  const formats = new Formats(machine.modules);
  const given = typeof file === "string" ? Dict.from([["path", file]]) : file;
  const keys = [...OWN_KEYS, ...formats.options().map(({ name }) => name)];
  for (const [key] of given) if (typeof key !== "string" || !keys.includes(key)) refuseKey(key, keys);
  const files = filesIn(textAt(given, "encoding"), machine);
  const path = textAt(given, "path") ?? refuse("domain", 'needs a "path" in its dictionary');
  const name = textAt(given, direction);
  const format = name === undefined ? formatOfPath(path, direction, formats) : formatNamed(name, direction, formats);
  if (/\.gz$/i.test(path) && name === undefined && !filesOf(machine).hasGzip) {
    refuse("io", "cannot use gzip with this interpreter's files");
  }
  const options = checkedOptions(
    formats.options([format]),
    (option) => givenValue(given.get(option.name)),
    (problem, hint) => refuse("domain", `has a wrong option: ${problem}`, hint),
  );
  return { path, format, options, files };
}

function refuseKey(key: Value, keys: readonly string[]): never {
  const nearest = nearestName(textOf(key).replace(/^-+/, ""), keys);
  const hint = nearest ? `did you mean "${nearest}"?` : `the options are ${keys.join(" ")}`;
  return refuse("domain", `has no option ${glimpse(key)}`, hint);
}

function givenValue(value: Value | undefined): GivenValue | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "boolean") return value;
  return value instanceof List ? Array.from(value, (item) => textOf(item)) : textOf(value);
}

function textAt(given: Dict, key: string): string | undefined {
  const value = given.get(key) ?? undefined;
  if (value === undefined || typeof value === "string") return value;
  return value instanceof Sym ? value.name : refuse("type", `needs a string for "${key}"`);
}

function filesIn(encoding: string | undefined, machine: Machine): Files {
  const files = filesOf(machine);
  if (encoding === undefined) return files;
  return files.inEncoding?.(encoding) ?? refuse("io", "cannot choose an encoding with this interpreter's files");
}

function formatNamed(name: string, direction: Direction, formats: Formats): Format {
  const usable = formats.usable(direction);
  const problem = formats.named(name)
    ? `cannot ${direction === "from" ? "read" : "write"} the format "${name}"`
    : `has no format "${name}"`;
  const hint = `there are ${usable.map((format) => format.name).join(" ")}`;
  return usable.find((format) => format.name === name) ?? refuse("domain", problem, hint);
}

function formatOfPath(path: string, direction: Direction, formats: Formats): Format {
  const endings = formats.usable(direction).flatMap(({ extensions = [] }) => extensions.slice(0, 1));
  const hint = `end the name with one of .${endings.join(" .")}, or give dict ["path" … "${direction}" "csv"]`;
  return (
    formats.ofPath(path, direction) ?? refuse("domain", `cannot tell the format of "${path}" from its extension`, hint)
  );
}
