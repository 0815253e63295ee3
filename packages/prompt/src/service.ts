import { XsError } from "@xs-lang/core";
import type { Completion, Entry, Failure, Outcome, Overview, Preview, Session, Step, Trail } from "@xs-lang/repl";
import { Inspector, type InspectorAction, type Page } from "./inspector/inspector.js";
import type { Size } from "./text/line.js";

/** A page, or why there is none. */
export interface Inspection {
  readonly page?: Page;
  readonly failure?: Failure;
}

/** @internal What the prompt asks of the thread that holds the values. Each question takes one message, and so does its answer. */
export class Service {
  private inspector: Inspector | undefined;

  constructor(private readonly session: Session) {}

  enter(text: string, columns: number): Outcome {
    return this.session.enter(text, columns);
  }

  travel(direction: "undo" | "redo"): Entry | undefined {
    return this.session[direction]();
  }

  overview(): Overview {
    return this.session.overview();
  }

  preview(text: string): Preview {
    return this.session.preview(text);
  }

  steps(text: string, inside?: Pick<Step, "ordinal" | "depth">): Trail {
    return this.session.steps(text, inside);
  }

  complete(text: string, cursor: number): Completion {
    return this.session.complete(text, cursor);
  }

  /** Opens the inspector on what a line would leave. Gives neither page nor failure if there is nothing to see. */
  openInspector(text: string, size: Size): Inspection {
    const holdings = this.session.holdingsAfter(text);
    this.inspector = holdings.stack.length + holdings.variables.size > 0 ? new Inspector(holdings) : undefined;
    return this.inspect({ kind: "redraw" }, size);
  }

  inspect(action: InspectorAction, size: Size): Inspection {
    let page: Page | undefined;
    const failure = this.session.examine(() => {
      page = this.inspector?.act(action, size);
    });
    return { page, failure };
  }

  closeInspector(): void {
    this.inspector = undefined;
  }

  hasFile(path: string): boolean {
    return this.session.interpreter.host.files?.find(path) !== undefined;
  }

  /** Writes the entries that stand as a script, after a comment. */
  save(path: string, comment: string): Failure | undefined {
    const { files } = this.session.interpreter.host;
    return this.session.examine(() => {
      if (!files) throw new XsError("io", "this interpreter has been given no files");
      files.replace(path, (writer) => writer.write(comment + this.session.script()));
    });
  }
}
