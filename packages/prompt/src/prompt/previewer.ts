import type { Failure, Preview, StackView } from "@xs-lang/repl";
import type { Evaluator } from "./ports.js";

/** A preview that takes longer than this stops passing for that of the present line. */
const PATIENCE_MS = 120;

/** Keeps one preview at a time running behind the typing, always of the newest text. */
export class Previewer {
  isOn = true;
  /** Of the newest line that had one. */
  view: StackView | undefined;
  /** Why the newest line that was tried did not reach its end. */
  failure: Failure | undefined;
  private viewIsCurrent = false;
  private wanted = "";
  private answered = "";
  private running: { readonly text: string; isObsolete: boolean } | undefined;
  private waitingSince = 0;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly onAnswer: () => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  get isWaiting(): boolean {
    return this.wanted !== this.answered;
  }

  get isStale(): boolean {
    return !this.viewIsCurrent || (this.isWaiting && Date.now() - this.waitingSince > PATIENCE_MS);
  }

  /** Call whenever the evaluator is free and the text may have changed. */
  show(text: string): void {
    if (!this.isOn || text.trim() === "") {
      this.forget();
      return;
    }
    if (!this.isWaiting) this.waitingSince = Date.now();
    this.wanted = text;
    if (this.running?.text !== text) this.yieldEvaluator();
    if (!this.running && this.isWaiting) this.run(text);
  }

  /** Stops a running preview, to be tried again later. */
  yieldEvaluator(): void {
    if (this.running) this.evaluator.interrupt();
  }

  /** The state has changed, so nothing known still holds. `text` is then not to be tried. */
  forget(text = ""): void {
    this.yieldEvaluator();
    if (this.running) this.running.isObsolete = true;
    this.view = this.failure = undefined;
    this.wanted = this.answered = text;
  }

  private run(text: string): void {
    const running = { text, isObsolete: false };
    this.running = running;
    const accept = ({ view, failure }: Preview): void => {
      if (running.isObsolete || failure?.kind === "interrupt") return;
      this.answered = text;
      this.view = view ?? this.view;
      this.viewIsCurrent = view !== undefined;
      this.failure = failure;
    };
    this.evaluator
      .call("preview", text)
      .then(accept, (error) => {
        this.answered = text;
        this.onError(error);
      })
      .then(() => {
        this.running = undefined;
        this.onAnswer();
      });
  }
}
