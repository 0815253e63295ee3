import { XsError } from "@xs-lang/core";
import type { Completion, Entry, Failure, Outcome, Overview, Session, Step, Trail } from "@xs-lang/repl";
import type { Draft, Holdings } from "@xs-lang/repl/internal";
import { Counts } from "./inspector/counts.js";
import { type Change, Exploration, type GridCommand } from "./inspector/exploration.js";
import type { InspectorAction, Page } from "./inspector/inspector.js";
import type { ColumnAnswer, ColumnQuestion } from "./prompt/column-helper.js";
import { Unwritable } from "./table-steps/literal.js";
import type { Size } from "./text/line.js";

/** A page, or why there is none. It has neither if there is nothing to see. */
export interface PageAnswer {
  readonly page?: Page;
  readonly failure?: Failure;
}

/** How much of the line that is being typed has run to give the values. */
export type LineShare = "none" | "part" | "whole";

/** @internal What the prompt asks of the thread that holds the values. Each question takes one message, and so does its answer. */
export class Service {
  private exploration: Exploration | undefined;
  private readonly counts = new Counts();

  constructor(
    private readonly session: Session,
    private readonly wantsNotes = true,
  ) {}

  enter(text: string, columns: number): Outcome {
    return this.session.enter(text, columns);
  }

  travel(direction: "undo" | "redo"): Entry | undefined {
    return this.session[direction]();
  }

  overview(): Overview {
    return this.session.overview();
  }

  preview(text: string, chartRoom: Size): Draft {
    const draft = this.session.lookout.draft(text, chartRoom);
    return this.wantsNotes ? draft : { ...draft, note: undefined };
  }

  columns({ tables, focus }: ColumnQuestion): ColumnAnswer {
    const { lookout } = this.session;
    const found = tables.map((table) => lookout.columnsFor(table));
    const column = focus && found[focus.table].get(focus.name);
    return { names: found.map((columns) => [...columns.keys()]), facts: column && lookout.factsOf(column) };
  }

  steps(text: string, inside?: Pick<Step, "ordinal" | "depth">): Trail {
    return this.session.steps(text, inside);
  }

  complete(text: string, cursor: number): Completion {
    return this.session.complete(text, cursor);
  }

  /** Opens the inspector on what the stack pane shows for a line. */
  openInspector(text: string, size: Size): PageAnswer & { readonly line: LineShare } {
    const { lookout, trials } = this.session;
    const tried = text.trim() === "" ? undefined : lookout.reach(text);
    const holdings = tried?.holdings ?? trials.standing;
    this.exploration = isEmpty(holdings) ? undefined : new Exploration(holdings, this.counts);
    const line = holdings === trials.standing ? "none" : tried?.failure ? "part" : "whole";
    return { ...this.inspect({ kind: "redraw" }, size), line };
  }

  inspect(action: InspectorAction, size: Size): PageAnswer {
    let page: Page | undefined;
    const failure = this.session.trials.examine(() => {
      page = this.exploration?.inspector.act(action, size);
    });
    return { page, failure };
  }

  /** The line that a key of the grid stands for, or why there is none. */
  lineFor(command: GridCommand): { line?: string; problem?: string; failure?: Failure } {
    let answer = {};
    const failure = this.session.trials.examine(() => {
      try {
        answer = { line: this.exploration?.lineFor(command) };
      } catch (thrown) {
        if (!(thrown instanceof Unwritable)) throw thrown;
        answer = { problem: thrown.message };
      }
    });
    return { ...answer, failure };
  }

  /** Moves the inspector on to the values that now stand. */
  follow(change: Change, size: Size): PageAnswer {
    const { trials } = this.session;
    if (isEmpty(trials.standing)) this.closeInspector();
    const failure = trials.examine(() => this.exploration?.follow(trials.standing, change));
    return failure ? { failure } : this.inspect({ kind: "redraw" }, size);
  }

  closeInspector(): void {
    this.exploration = undefined;
  }

  hasFile(path: string): boolean {
    return this.session.interpreter.host.files?.find(path) !== undefined;
  }

  /** Writes the entries that stand as a script, after a comment. */
  save(path: string, comment: string): Failure | undefined {
    const { files } = this.session.interpreter.host;
    return this.session.trials.examine(() => {
      if (!files) throw new XsError("io", "this interpreter has been given no files");
      files.replace(path, (writer) => writer.write(comment + this.session.script()));
    });
  }
}

function isEmpty({ stack, variables }: Holdings): boolean {
  return stack.length + variables.size === 0;
}
