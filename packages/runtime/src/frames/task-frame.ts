import type { Scheduled } from "@xs-lang/core";
import type { LoadedWord } from "../calling/loaded-word.js";
import type { Engine } from "../engine.js";
import { Frame } from "./frame.js";

/** Runs a word that is written as a generator, such as `try`. */
export class TaskFrame extends Frame {
  constructor(
    private readonly task: Generator<Scheduled, void, void>,
    private readonly word: LoadedWord | undefined,
  ) {
    super();
  }

  resume(engine: Engine): void {
    this.advance(engine, () => this.task.next());
  }

  override intercept(engine: Engine, thrown: unknown): boolean {
    this.advance(engine, () => this.task.throw(thrown));
    return true;
  }

  /** Ends the task where it waits, because compiled code is taking its work back. */
  cancel(): void {
    this.task.return();
  }

  private advance(engine: Engine, proceed: () => IteratorResult<Scheduled>): void {
    try {
      if (proceed().done) engine.pop();
    } catch (thrown) {
      throw this.word ? this.word.blame(thrown) : thrown;
    }
  }
}
