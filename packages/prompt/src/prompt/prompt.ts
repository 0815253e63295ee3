import { isUnfinished } from "@xs-lang/parser";
import type { Failure } from "@xs-lang/repl";
import { widthOf } from "@xs-lang/repl/internal";
import { History } from "../editor/history.js";
import { type Key, keymap } from "../editor/key.js";
import { Room } from "../layout/room.js";
import { frameOf, fullFrame, type Scene, type ScreenFrame } from "../layout/screen-frame.js";
import { openBrowser } from "../modes/browser.js";
import { openCompletion } from "../modes/completion.js";
import { openInspector } from "../modes/inspection.js";
import { openSave } from "../modes/save.js";
import { openSearch } from "../modes/search.js";
import { openStepper } from "../modes/stepper.js";
import { clip, lineWidth, piece, type Size } from "../text/line.js";
import type { Hint } from "../views/hints.js";
import { suggestionLines } from "../views/suggestions.js";
import { ColumnHelper } from "./column-helper.js";
import { Dialogue } from "./dialogue.js";
import { Entries } from "./entries.js";
import { type Evaluator, EvaluatorLost, type Surroundings } from "./ports.js";
import { Previewer } from "./previewer.js";
import { Task } from "./task.js";
import { type Work, Workspace } from "./workspace.js";

const HINTS: readonly Hint[] = [
  ["Tab", "complete"],
  ["F1", "help"],
  ["F2", "step"],
  ["Ctrl-O", "inspect"],
  ["Ctrl-Z", "undo"],
  ["Ctrl-R", "history"],
  ["Ctrl-S", "save"],
  ["F3", "preview"],
  ["Ctrl-D", "quit"],
];
/** No pane is wider. */
const LONGEST_MEASURED = 1000;

/** @internal The whole interface without a terminal: keys go in, and frames and lines of transcript come out. */
export class Prompt {
  /** What running programs print and ask. */
  readonly dialogue: Dialogue;
  private readonly workspace: Workspace;
  private readonly entries: Entries;
  private readonly room: Room;
  private keys: Key[] = [];
  private task: Task | undefined;
  private hasStarted = false;
  private hasLeft = false;

  private readonly commands = keymap<() => void>({
    enter: () => this.enter(),
    tab: () => openCompletion(this.workspace),
    "up ctrl-p": () => this.moveLine(-1),
    "down ctrl-n": () => this.moveLine(1),
    "ctrl-c": () => this.clearLine(),
    "ctrl-l": () => this.surroundings.clear(),
    "ctrl-r": () => openSearch(this.workspace),
    "ctrl-o": () => openInspector(this.workspace, this.entries),
    "ctrl-s": () => openSave(this.workspace),
    "ctrl-z": () => this.travel("undo"),
    "alt-z": () => this.travel("redo"),
    "ctrl-y": () => (this.entries.isUndoing ? this.travel("redo") : this.workspace.editor.press({ name: "ctrl-y" })),
    "f1 alt-h": () => openBrowser(this.workspace),
    "f2 alt-s": () => openStepper(this.workspace),
    "f3 alt-p": () => this.togglePreview(),
  });

  constructor(
    private readonly evaluator: Evaluator,
    private readonly surroundings: Surroundings,
    history: readonly string[],
    size: Size,
  ) {
    const columnHelper = new ColumnHelper();
    const previewer = new Previewer(
      evaluator,
      columnHelper,
      () => this.advance(),
      (error) => this.failed(error),
    );
    this.workspace = new Workspace(
      evaluator,
      surroundings,
      new History(history),
      previewer,
      columnHelper,
      this.begin.bind(this),
      size,
    );
    this.dialogue = new Dialogue(this.workspace, () => this.advance());
    this.entries = new Entries(this.workspace, this.dialogue, (status) => this.leave(status));
    this.room = new Room(size);
  }

  /** Whether the frame changes with time alone, so that `advance` should be called several times a second. */
  get isAnimated(): boolean {
    return this.task ? !this.dialogue.isAsking : this.workspace.previewer.isWaiting;
  }

  start(): void {
    const { workspace } = this;
    this.hasStarted = false;
    const load = async (): Promise<Failure | undefined> => {
      const { words, outcomes } = await this.evaluator.start();
      workspace.words = words;
      for (const outcome of outcomes) this.entries.report(outcome);
      if (!this.hasLeft) await workspace.refresh();
      this.hasStarted = true;
      return outcomes.find(({ failure }) => failure)?.failure;
    };
    this.begin(load, "starting");
  }

  /** Keys take effect in order. Those that edit do so even while an entry runs; the rest wait for it. */
  press(keys: readonly Key[]): void {
    this.keys = this.keys.concat(keys);
    if (this.task?.isStuck && keys.some(({ name }) => name === "ctrl-c")) this.evaluator.abandon();
    this.advance();
  }

  resize(size: Size): void {
    this.workspace.size = size;
    this.room.reset(size);
    if (!this.task) this.workspace.mode?.resized?.();
    this.advance();
  }

  /** The interpreter has died. */
  lost(reason: string): void {
    const { workspace } = this;
    this.dialogue.end();
    if (this.task?.isStopping) this.dropInterrupts();
    this.task = workspace.mode = undefined;
    workspace.previewer.forget(workspace.editor.text);
    const next = this.hasStarted ? "The stack and variables are lost; a new one has started." : "";
    this.surroundings.write([[piece("the interpreter died: ", "error"), piece(`${reason}. ${next}`)]]);
    if (this.hasStarted) this.start();
    else this.leave(1);
  }

  /** Handles the keys that can be handled now. */
  advance(): void {
    let handled = 0;
    while (handled < this.keys.length && !this.hasLeft && this.canTake(this.keys[handled])) {
      this.take(this.keys[handled++]);
    }
    this.keys.splice(0, handled);
    if (this.hasLeft) return;
    const interrupt = this.keys.findIndex(({ name }) => name === "ctrl-c");
    // Asked again on every tick, since the evaluator may still have been winding a preview up.
    if (interrupt >= 0 && this.task?.stop(interrupt === 0)) this.evaluator.interrupt();
    this.lookAhead();
    this.surroundings.redraw();
  }

  frame(): ScreenFrame {
    const { workspace, task } = this;
    const scene = workspace.mode?.scene() ?? this.scene();
    const progress = task?.progress();
    if ("lines" in scene) return fullFrame({ ...scene, status: progress ?? scene.status }, workspace.size);
    const busy = progress &&
      !this.dialogue.isAsking && {
        note: (width: number) => [clip(progress, width)],
        hints: [["Ctrl-C", task?.isStuck ? "again to give up the interpreter and its state" : "stop"] as const],
      };
    return frameOf({ ...scene, ...busy }, this.room, this.dialogue.unfinishedLine);
  }

  private lookAhead(): void {
    const { editor, names, previewer, columnHelper, prompt } = this.workspace;
    const { text, cursor } = editor;
    if (text === "" && !this.workspace.mode) this.room.reset();
    const widths = text.slice(0, LONGEST_MEASURED).split("\n").map(widthOf);
    this.room.fitLine(lineWidth(prompt) + Math.max(...widths) + 1);
    if (!this.task) previewer.show(text, this.room.forChart, columnHelper.questionFor(text, cursor, names));
  }

  private scene(): Scene {
    const { workspace, task } = this;
    if (this.dialogue.isAsking) return this.dialogue.scene();
    const hints: readonly Hint[] = this.entries.isUndoing ? [["Ctrl-Y", "redo"], ...HINTS] : HINTS;
    const scene = { ...workspace.lineScene(), hints };
    if (task?.progress())
      return { ...scene, stack: workspace.overview.view, chart: undefined, stackState: undefined, isStale: false };
    if (!this.entries.isFresh || !this.hasStarted || workspace.editor.text !== "" || workspace.notice) return scene;
    return { ...scene, note: (width) => suggestionLines(workspace.overview.view, workspace.names, width) };
  }

  private canTake(key: Key): boolean {
    if (!this.task || this.dialogue.isAsking) return !(this.task && key.name === "ctrl-c");
    return this.task.allowsTyping && this.workspace.editor.knows(key) && !this.isQuit(key);
  }

  private isQuit(key: Key): boolean {
    return key.name === "ctrl-d" && this.workspace.editor.text === "";
  }

  private take(key: Key): void {
    const { workspace } = this;
    workspace.notice = undefined;
    if (this.dialogue.isAsking) {
      this.dialogue.press(key);
    } else if (workspace.mode?.press(key)) {
      return;
    } else {
      const wasInMode = workspace.mode !== undefined;
      workspace.mode = undefined;
      if (this.isQuit(key)) this.leave(0);
      else if (this.commands.has(key.name)) this.commands.get(key.name)?.();
      // Esc and a quick letter look just like Alt with that letter.
      else if (wasInMode && /^alt-.$/u.test(key.name)) workspace.editor.insert(key.name.slice("alt-".length));
      else workspace.editor.press(key);
    }
  }

  private begin(work: Work, kind: Task["kind"] = "working"): void {
    const task = new Task(kind);
    this.task = task;
    this.workspace.previewer.yieldEvaluator();
    const { size } = this.workspace;
    work()
      .catch((error) => this.failed(error))
      .then((failure) => {
        if (this.task !== task) return;
        this.task = undefined;
        if (failure?.kind === "interrupt") this.dropInterrupts();
        if (size !== this.workspace.size) this.workspace.mode?.resized?.();
        this.advance();
      });
  }

  /** A fault of our own must not cost the user their values. */
  private failed(error: unknown): undefined {
    if (error instanceof EvaluatorLost) return;
    this.surroundings.write([[piece("internal error: ", "error"), piece((error as Error).message)]]);
  }

  /** The presses of Ctrl-C that stopped something have done their work, and must not clear the line too. */
  private dropInterrupts(): void {
    this.keys = this.keys.filter(({ name }) => name !== "ctrl-c");
  }

  private enter(): void {
    const { workspace, entries } = this;
    const { text } = workspace.editor;
    if (isUnfinished(text)) {
      workspace.editor.newLine();
      return;
    }
    entries.record(text);
    this.clearLine();
    if (text.trim() === "exit") this.leave(0);
    else if (text.trim() !== "") this.begin(async () => (await entries.run(text)).failure, "running");
  }

  private travel(direction: "undo" | "redo"): void {
    const { workspace } = this;
    this.begin(async () => {
      if (!(await this.entries.travel(direction))) workspace.notice = `nothing to ${direction}`;
    });
  }

  private moveLine(direction: 1 | -1): void {
    const { editor, history } = this.workspace;
    if (editor.moveLine(direction)) return;
    const entry = history.move(direction, editor.text);
    if (entry !== undefined) editor.reset(entry);
  }

  private clearLine(): void {
    this.workspace.editor.reset();
    this.workspace.history.rewind();
    this.room.reset();
  }

  private togglePreview(): void {
    this.workspace.previewer.isOn = !this.workspace.previewer.isOn;
  }

  private leave(status: number): void {
    if (!this.hasLeft) this.surroundings.leave(status);
    this.hasLeft = true;
  }
}
