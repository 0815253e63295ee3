import { setImmediate as turn } from "node:timers/promises";
import { Session } from "@xs-lang/repl";
import { createXs } from "@xs-lang/xs";
import { expect } from "vitest";
import { Prompt, Service } from "../index.js";
import { plainText } from "../text/line.js";

const textsOf = (lines) => lines.map((line) => plainText(line).trimEnd());

/** A prompt whose evaluator answers one call each time it is told to. */
export function start(size = { columns: 80, rows: 24 }) {
  const host = { note: (note) => world.notes.push(note), stdout: { write: (text) => prompt.dialogue.print(text) } };
  const session = new Session({ host, createInterpreter: (host) => createXs({ host }).interpreter });
  const service = new Service(session);
  const world = { transcript: [], history: [], notes: [], calls: [], interrupts: 0, status: undefined };
  const evaluator = {
    start: async () => ({ words: session.words(), outcomes: [] }),
    call: (name, ...args) =>
      new Promise((resolve) => {
        world.calls.push({ name, args, answer: () => resolve(structuredClone(service[name](...args))) });
      }),
    interrupt: () => world.interrupts++,
  };
  const ignore = () => {};
  const surroundings = {
    write: (lines) => world.transcript.push(...lines.map(plainText)),
    leave: (status) => Object.assign(world, { status }),
    scriptHeading: () => "",
    ...{ redraw: ignore, clear: ignore },
    remember: (entry) => world.history.push(entry),
  };
  const prompt = new Prompt(evaluator, surroundings, [], size);
  prompt.start();
  return Object.assign(world, {
    prompt,
    /** Key names stand in angle brackets. */
    type(keys) {
      const parts = [...keys.matchAll(/<([\w-]+)>|./gsu)];
      prompt.press(parts.map(([text, name]) => (name ? { name } : { name: "text", text })));
    },
    async settle() {
      for (await turn(); world.calls.length > 0; await turn()) world.calls.shift().answer();
      expect(world.transcript.filter((line) => line.startsWith("internal error"))).toEqual([]);
    },
    session,
    async press(keys) {
      this.type(keys);
      await this.settle();
      return this;
    },
    entry: () => textsOf(prompt.frame().prompt.entry),
    help: () => textsOf(prompt.frame().prompt.note).join(" "),
    stack: () => textsOf(prompt.frame().stack.chart ?? prompt.frame().stack.values),
    page: () => textsOf(prompt.frame().lines),
    statusLine: () => plainText(prompt.frame().status),
  });
}

export function after(keys, size = undefined) {
  return start(size).press(keys);
}
