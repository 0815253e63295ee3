import type { Value } from "@xs-lang/core";
import type { LoadedWord } from "../calling/loaded-word.js";
import type { Engine } from "../engine.js";
import { Frame } from "./frame.js";
import { takeOnlyResult } from "./results.js";

/** Stands for a word that is in the middle of `Caller.one`, when compiled code hands back inside that call. */
export class ResultFrame extends Frame {
  private readonly outerBase: number;

  constructor(
    engine: Engine,
    private readonly word: LoadedWord,
    /** Makes the word's result of the function's. */
    private readonly finish: (result: Value) => Value,
  ) {
    super();
    this.outerBase = engine.stack.isolate();
  }

  resume(engine: Engine): void {
    try {
      const result = takeOnlyResult(engine.stack);
      engine.pop();
      engine.stack.push(this.finish(result));
    } catch (thrown) {
      throw this.word.blame(thrown);
    }
  }

  override leave(engine: Engine): void {
    engine.stack.reveal(this.outerBase);
  }
}
