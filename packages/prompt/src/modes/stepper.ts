import type { Step, Trail } from "@xs-lang/repl";
import { bindingName, type Key, keymap } from "../editor/key.js";
import type { Scene } from "../layout/screen-frame.js";
import type { Mode, Workspace } from "../prompt/workspace.js";
import { faint, type Line, piece, wrap } from "../text/line.js";
import { type Code, codeLines } from "../views/code-lines.js";
import { helpLines, reasonLines } from "../views/guidance.js";
import type { Hint } from "../views/hints.js";

/** One level of calls. At the outermost, the position after the last step is the end of the line. */
interface Level {
  readonly trail: Trail;
  position: number;
}

export function openStepper(workspace: Workspace): void {
  const { text } = workspace.editor;
  workspace.work(async () => {
    const trail = await workspace.evaluator.call("steps", text);
    const { steps, failure } = trail;
    if (steps.length > 0) workspace.mode = new Stepper(workspace, text, trail);
    else workspace.notice = failure?.reason ?? "type a line to step through, or bring one back with Up";
    return failure;
  });
}

/** Walks through a line, a token at a time, without running it for real. */
class Stepper implements Mode {
  private readonly levels: Level[];

  private readonly commands = keymap<() => void>({
    "right space f2 alt-s": () => this.forward(),
    left: () => this.back(),
    down: () => this.goIn(),
    up: () => this.goOut(),
    home: () => this.goTo(0),
    end: () => this.goTo(this.lastPosition),
    "escape ctrl-c ctrl-g": () => this.close(),
  });

  constructor(
    private readonly workspace: Workspace,
    private readonly text: string,
    trail: Trail,
  ) {
    this.levels = [{ trail, position: 0 }];
  }

  press(key: Key): boolean {
    const command = this.commands.get(bindingName(key));
    command?.();
    return command !== undefined;
  }

  scene(): Scene {
    const { step, levels } = this;
    const { trail, position } = this.level;
    const count = `${trail.steps.length}${trail.isCut ? "+" : ""}`;
    const depth = levels.length > 1 ? `, ${levels.length - 1} deep` : "";
    const hints: Hint[] = [
      ["→", "next"],
      ["←", "back"],
      ...(step?.hasInside ? [["↓", "into the function"] as const] : []),
      ...(levels.length > 1 ? [["↑", "out"] as const] : []),
      ["Enter", "run"],
      ["Esc", "leave"],
    ];
    return {
      title: step ? `step ${position + 1} of ${count}${depth}` : "end of the line",
      entry: (width, height) => this.sourceLines(width, height),
      note: (width, height) => this.explanation(width, height),
      stack: step?.view ?? trail.end ?? this.workspace.overview.view,
      stackState: step ? "before this step" : "at the end",
      hints,
    };
  }

  private get level(): Level {
    return this.levels[this.levels.length - 1];
  }

  private get step(): Step | undefined {
    return this.level.trail.steps[this.level.position];
  }

  private get lastPosition(): number {
    const { steps, end } = this.level.trail;
    return steps.length - (end ? 0 : 1);
  }

  /** At the end of a function, goes on with its caller's next step, unless there is none to go on with. */
  private forward(): void {
    const { levels } = this;
    const depth = levels.findLastIndex(({ trail, position }) => position < trail.steps.length - (trail.end ? 0 : 1));
    if (depth < 0) return;
    levels.length = depth + 1;
    this.level.position++;
  }

  private back(): void {
    if (this.level.position > 0) this.level.position--;
    else this.goOut();
  }

  private goTo(position: number): void {
    this.level.position = position;
  }

  private goIn(): void {
    const { step, workspace } = this;
    if (!step?.hasInside) return;
    workspace.work(async () => {
      const trail = await workspace.evaluator.call("steps", this.text, { ordinal: step.ordinal, depth: step.depth });
      if (trail.steps.length > 0) this.levels.push({ trail, position: 0 });
      return trail.failure;
    });
  }

  private goOut(): void {
    if (this.levels.length > 1) this.levels.pop();
  }

  private close(): void {
    this.workspace.mode = undefined;
  }

  /** The line, and under it the source of the running function if that was written elsewhere. */
  private sourceLines(width: number, height: number): Line[] {
    const { step, text } = this;
    const { names, prompt } = this.workspace;
    const inLine = this.levels
      .map(({ trail, position }) => trail.steps[position])
      .findLast((outer) => outer && outer.elsewhere === undefined);
    const draw = (prompt: Line, text: string, at: Step | undefined, rows: number): Line[] => {
      const marks: Code["marks"] = at ? [{ ...at.place, mark: at === step ? "selected" : "matched" }] : [];
      return codeLines({ prompt, text, names, focus: at?.place.start ?? 0, marks }, width, rows);
    };
    if (step?.elsewhere === undefined) return draw(prompt, text, inLine, height);
    const line = height > 1 ? draw(prompt, text, inLine, height >> 1) : [];
    return [...line, ...draw([faint(" in ")], step.elsewhere, step, Math.min(6, height - line.length))];
  }

  private explanation(width: number, height: number): Line[] {
    const { step, level } = this;
    const { failure, isCut } = level.trail;
    if (!step) return [[faint("nothing has run for real")]];
    if (level.position === this.lastPosition) {
      if (failure) return reasonLines(failure, width, height);
      if (isCut) return wrap([piece("later steps at this depth are not recorded", "warning")], width, height);
    }
    const { names } = this.workspace;
    const source = step.elsewhere ?? this.text;
    const tokenOf = ({ place }: Step): string => source.slice(place.start, place.end);
    const help = names.get(tokenOf(step));
    if (step.isLeftOperand) {
      const how = help || /^\p{L}/u.test(tokenOf(step)) ? "as a symbol, for the operator to look up" : "first";
      return wrap([faint(`an operator's left side is pushed ${how}`)], width, height);
    }
    return help ? helpLines(help, width, Math.min(3, height)) : [];
  }
}
