import { escapeControls, listOf, type Machine, refuse, type Store, type Word, word } from "@xs-lang/core";
import { compareText, wordsInForce } from "@xs-lang/core/internal";
import { lacks } from "../channels.js";
import { decode } from "./decode.js";
import { encode } from "./encode.js";
import { type Opened, unwrap, VERSION, wrap } from "./envelope.js";

export const keep = word({
  name: "keep",
  signature: "keep variable:name ->",
  summary: "Stores a variable so that it outlives the process. Handles and streams cannot be stored.",
  examples: [
    ["best:42; keep `best; kept", '["best"]'],
    ["s:from 0; keep `s", "error: type"],
  ],
  effects: "world",
  run(name, machine) {
    const text = wrap(encode(machine.variables.get(name), wordFinder(machine)));
    checkVersion(name, inspect(name, machine));
    storeOf(machine).set(name, text);
  },
});

export const recall = word({
  name: "recall",
  signature: "recall variable:name ->",
  summary: "Binds a variable to the value that keep stored for it.",
  examples: [["best:42; keep `best; best:0; recall `best; best", "42"]],
  effects: "reads",
  run(name, machine) {
    const text = storeOf(machine).get(name) ?? refuse("name", `finds nothing kept as ${name}`, "kept lists the names");
    const opened = unwrap(text);
    checkVersion(name, opened);
    const value = opened.state === "whole" ? decode(opened.body, name, wordFinder(machine)) : undefined;
    if (value === undefined) refuse("data", `found that ${setAside(name, text, machine)}`);
    machine.variables.bind(name, value);
  },
});

export const forget = word({
  name: "forget",
  signature: "forget variable:name ->",
  summary: "Removes what keep stored for a name, if anything. The variable itself stays.",
  examples: [["best:42; keep `best; forget `best; kept", "[]"]],
  effects: "world",
  run(name, machine) {
    checkVersion(name, inspect(name, machine));
    storeOf(machine).delete(name);
  },
});

export const kept = word({
  name: "kept",
  signature: "kept -> L",
  summary: "The names that keep has stored, in order.",
  examples: [["b:2; a:1; keep `b; keep `a; kept", '["a" "b"]']],
  effects: "reads",
  run(machine) {
    const names = storeOf(machine).names().sort(compareText);
    return listOf(names.filter((name) => inspect(name, machine) !== undefined));
  },
});

function storeOf({ host }: Machine): Store {
  return host.store ?? lacks("a store for kept variables");
}

/** What is kept under a name. If that is damaged it is set aside with a warning, and then nothing is. */
function inspect(name: string, machine: Machine): Opened | undefined {
  const text = storeOf(machine).get(name);
  if (text === undefined) return undefined;
  const opened = unwrap(text);
  if (opened.state !== "damaged") return opened;
  const problem = setAside(name, text, machine);
  machine.host.stderr?.write(`warn: ${escapeControls(problem)}\n`);
  return undefined;
}

/** Returns the sentence that reports it. */
function setAside(name: string, text: string, machine: Machine): string {
  machine.announceEffect("sets a damaged file aside");
  const place = storeOf(machine).setAside(name, text);
  return `the kept variable ${name} is damaged; it has been set aside${place ? ` as ${place}` : ""}`;
}

function checkVersion(name: string, opened: Opened | undefined): void {
  if (opened?.state !== "newer") return;
  refuse("data", `leaves ${name} alone: a newer xs kept it in format ${opened.version}, and this one knows ${VERSION}`);
}

function wordFinder({ modules }: Machine): (name: string) => Word | undefined {
  const words = wordsInForce(modules);
  return (name) => words.get(name)?.word;
}
