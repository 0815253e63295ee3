import type { Value } from "@xs-lang/core";
import { SCHEDULED } from "@xs-lang/core/internal";
import type { Engine } from "../engine.js";
import { type Feedback, flagOf, noteSpread } from "./feedback.js";
import { type LoadedWord, toResult } from "./loaded-word.js";

/** Applies a built-in word to the stack. Popping, checking types and naming the word in errors happen only here. */
export function invoke(engine: Engine, loaded: LoadedWord, feedback: Feedback): void {
  const { stack } = engine;
  try {
    const { parameters, results } = loaded.signature();
    stack.need(parameters.length);
    if (engine.accelerator?.fuse(loaded, feedback)) return;
    engine.settle();
    if (results === undefined && loaded.word.role?.is === "spread") noteSpread(feedback, stack.peek());
    const result = runWord(engine, loaded);
    if (result === SCHEDULED || !results) return;
    if (results === 1) {
      const value = toResult(result);
      feedback.seen |= flagOf(value);
      stack.push(value);
    } else {
      for (let i = results - 1; i >= 0; i--) stack.push(toResult((result as unknown[] | undefined)?.[i]));
    }
  } catch (thrown) {
    throw loaded.blame(thrown);
  }
}

function runWord(engine: Engine, loaded: LoadedWord): unknown {
  const { items } = engine.stack;
  const { parameters } = loaded.signature();
  const run = loaded.word.run as (...args: unknown[]) => unknown;
  // All arguments leave the stack before any is checked, since that may read a stream, which runs code.
  if (parameters.length === 1) {
    const only = parameters[0].accept(items.pop() as Value);
    begin(engine, loaded);
    return run(only, engine);
  }
  if (parameters.length === 2) {
    const top = items.pop() as Value;
    const below = items.pop() as Value;
    const first = parameters[0].accept(top);
    const second = parameters[1].accept(below);
    begin(engine, loaded);
    return run(first, second, engine);
  }
  const args = engine.stack.take(parameters.length);
  for (let i = 0; i < args.length; i++) args[i] = parameters[i].accept(args[i]);
  begin(engine, loaded);
  return run(...args, engine);
}

/** Only once its arguments are accepted, since a word that is refused them has had no effect. */
function begin(engine: Engine, loaded: LoadedWord): void {
  if (loaded.word.effects === "world") engine.announceEffect(`runs ${loaded.word.name}`);
  engine.word = loaded;
}
