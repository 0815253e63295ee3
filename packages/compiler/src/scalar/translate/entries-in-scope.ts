import type { Dict, Fn, Value } from "@xs-lang/core";
import { Literal, toArray } from "@xs-lang/core/internal";
import type { CallSite } from "../call-site.js";
import type { Body } from "../model/body.js";
import type { Operand } from "../model/operand.js";
import type { State } from "../model/state.js";
import { asDict } from "../typed-source.js";
import { runTokens } from "./calls.js";
import { turningOpaque } from "./opaque.js";

/** Every one is read at each call, and passed at each exit. */
const MAX_NAMES = 24;

/** `with`, for as long as its dictionaries have the same keys. Says whether it has translated the call. */
export function callWithEntries(body: Body, given: Operand, fn: Fn, before: State, site: CallSite): boolean {
  if (!(fn instanceof Literal)) return false;
  const { unit } = body;
  const dict = body.narrow(given, "dict", before, turningOpaque(site));
  const code = unit.engine.linker.codeOf(fn);
  const learn = (met: Value): void => learnNames(site, met as Dict);
  const options = { isSurprise: true, lesson: { about: dict, learn } };
  const cells = (site.names ?? body.giveUp(before, options)).map((name) => unit.engine.variables.cell(name));
  if (code.entries === 0 || cells.some(({ sealed }) => sealed)) body.giveUp(before, options);
  body.exitIf(`!${unit.constants.nameOf(hasKeys)}(${dict.js}, ${unit.constants.nameOf(site.names)})`, before, options);
  if (unit.countsSteps) body.step(before);
  for (const cell of cells) unit.written.add(cell);
  const bindings = new Map(cells.map((cell, i) => [cell, body.define("any", asDict(dict.js).values.at(i))]));
  runTokens(body, code, { opensScope: true }, bindings);
  return true;
}

function learnNames(site: CallSite, dict: Dict): void {
  const keys = dict.size <= MAX_NAMES ? toArray(dict.keys()) : undefined;
  if (keys?.every((key) => typeof key === "string")) site.names ??= keys;
  site.isOpaque ||= !site.names || !hasKeys(dict, site.names);
}

function hasKeys(dict: Dict, names: readonly string[]): boolean {
  if (dict.size !== names.length) return false;
  for (let i = 0; i < names.length; i++) if (dict.keyAt(i) !== names[i]) return false;
  return true;
}
