import type { Draft } from "@xs-lang/repl/internal";
import type { Size } from "../text/line.js";
import { type ColumnHelper, type ColumnQuestion, isSameQuestion } from "./column-helper.js";
import type { Evaluator } from "./ports.js";

/** A preview that takes longer than this stops passing for that of the present line. */
const PATIENCE_MS = 120;

/** A call that is under way. It is for the columns if it has a question, and otherwise for a preview of the text. */
interface Running {
  readonly text?: string;
  readonly question?: ColumnQuestion;
  isObsolete: boolean;
}

/** Keeps one call at a time running behind the typing, always about the newest text: its columns, then its preview. */
export class Previewer {
  isOn = true;
  /** Of the newest line that was tried. If that gave no view, it has the one before. */
  draft: Draft = {};
  private viewIsCurrent = false;
  private wanted = "";
  private answered = "";
  private chartRoom: Size | undefined;
  private running: Running | undefined;
  private waitingSince = 0;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly columnHelper: ColumnHelper,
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
  show(text: string, chartRoom: Size, question: ColumnQuestion | undefined): void {
    if (!this.isOn || text.trim() === "") {
      this.forget();
      return;
    }
    if (!this.isWaiting) this.waitingSince = Date.now();
    this.wanted = text;
    const isResized = chartRoom.columns !== this.chartRoom?.columns || chartRoom.rows !== this.chartRoom.rows;
    if (this.draft.chart && isResized) this.answered = "";
    const { running } = this;
    if (running) {
      if (running.question ? !isSameQuestion(running.question, question) : running.text !== text) this.yieldEvaluator();
    } else if (question) {
      this.ask(question);
    } else if (this.isWaiting) {
      this.preview(text, chartRoom);
    }
  }

  /** Stops a running call, to be tried again later. */
  yieldEvaluator(): void {
    if (!this.running) return;
    this.evaluator.interrupt();
    // An answer about columns does not tell whether it was cut short.
    if (this.running.question) this.running.isObsolete = true;
  }

  /** The state has changed, so nothing known still holds. `text` is then not to be tried. */
  forget(text = ""): void {
    this.yieldEvaluator();
    if (this.running) this.running.isObsolete = true;
    this.draft = {};
    this.columnHelper.forget();
    this.wanted = this.answered = text;
  }

  private ask(question: ColumnQuestion): void {
    const answer = this.evaluator.call("columns", question);
    this.await({ question, isObsolete: false }, answer, (given = { names: [] }) =>
      this.columnHelper.learn(question, given),
    );
  }

  private preview(text: string, chartRoom: Size): void {
    this.chartRoom = chartRoom;
    this.await({ text, isObsolete: false }, this.evaluator.call("preview", text, chartRoom), (draft = {}) => {
      if (draft.failure?.kind === "interrupt") return;
      this.answered = text;
      this.viewIsCurrent = draft.view !== undefined && draft.reached === undefined;
      // With no `;` to go back to, the last good preview tells more than the stack that stands, unless that has a table.
      const isWorse = !draft.view || (draft.reached === 0 && !draft.view.opened);
      this.draft = isWorse ? { view: this.draft.view, failure: draft.failure } : draft;
    });
  }

  /** `accept` gets nothing if the call fails, so that it is not made again. */
  private await<Answer>(running: Running, answer: Promise<Answer>, accept: (answer?: Answer) => void): void {
    this.running = running;
    answer
      .catch((error) => void this.onError(error))
      .then((given) => {
        if (!running.isObsolete) accept(given);
        this.running = undefined;
        this.onAnswer();
      });
  }
}
