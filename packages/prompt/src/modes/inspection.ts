import type { Failure } from "@xs-lang/repl";
import { Editor } from "../editor/editor.js";
import { bindingName, type Key, keymap } from "../editor/key.js";
import type { Change, GridCommand } from "../inspector/exploration.js";
import type { InspectorAction, Page } from "../inspector/inspector.js";
import type { Motion } from "../inspector/view.js";
import { type FullScene, fullRoom } from "../layout/screen-frame.js";
import type { Entries } from "../prompt/entries.js";
import type { Mode, Workspace } from "../prompt/workspace.js";
import type { LineShare } from "../service.js";
import { faint, type Line, piece, type Size } from "../text/line.js";
import { echoLines } from "../views/code-lines.js";
import { fieldLine } from "../views/field.js";
import type { Hint } from "../views/hints.js";
import { openSave } from "./save.js";

const move = (motion: Motion): InspectorAction => ({ kind: "move", motion });

const ACTIONS = keymap<InspectorAction>({
  "up k ctrl-p": move("up"),
  "down j ctrl-n": move("down"),
  "left ctrl-b": move("left"),
  "right ctrl-f": move("right"),
  "pageup b": move("pageup"),
  "pagedown space": move("pagedown"),
  "home ctrl-a": move("home"),
  "end ctrl-e G": move("end"),
  enter: { kind: "open" },
  tab: { kind: "switch", by: 1 },
  "shift-tab": { kind: "switch", by: -1 },
  g: { kind: "grid" },
  t: { kind: "tree" },
  p: { kind: "plot" },
  h: { kind: "histogram" },
  z: { kind: "freeze" },
  "escape backspace": { kind: "back" },
});

/** The keys that write a line, and enter it. */
const COMMANDS = keymap<GridCommand>({
  "[": "ascend",
  "]": "descend",
  "=": "keep",
  "!": "omit",
  "-": "drop",
  f: "count",
  d: "describe",
});
const TRAVELS = keymap<"undo" | "redo">({ "ctrl-z": "undo", "ctrl-y alt-z": "redo" });

const TABLE_HINTS: readonly Hint[] = [
  ["[ ]", "sort"],
  ["=", "keep"],
  ["!", "omit"],
  ["-", "drop column"],
  ["f", "count"],
  ["d", "describe"],
  ["z", "freeze"],
];
const HINT_ROWS = 2;

/** Opens the values that the stack pane shows, those of a preview too. */
export function openInspector(workspace: Workspace, entries: Entries): void {
  const { editor, evaluator, previewer } = workspace;
  workspace.work(async () => {
    const text = previewer.isOn ? editor.text : "";
    const { page, failure, line } = await evaluator.call("openInspector", text, roomIn(workspace));
    if (page) workspace.mode = new Inspection(workspace, entries, page, line);
    else workspace.notice = failure?.reason ?? "nothing to inspect: the stack is empty";
    return failure;
  });
}

function roomIn({ size }: Workspace): Size {
  return fullRoom(size, HINT_ROWS);
}

/** The keys and the frame of the inspector. The values stay with the evaluator, which sends a page for each key. */
class Inspection implements Mode {
  /** Set while a search is being typed. */
  private search: Editor | undefined;
  private query = "";
  /** The last entry that was written or taken back here, since the transcript is out of sight. */
  private caption: Line | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly entries: Entries,
    private page: Page,
    private line: LineShare,
  ) {}

  press(key: Key): boolean {
    if (this.search) {
      this.pressInSearch(key, this.search);
      return true;
    }
    const name = bindingName(key);
    const action = ACTIONS.get(name);
    const command = name === "enter" && this.page.table === "counts" ? "rows" : COMMANDS.get(name);
    const direction = TRAVELS.get(name);
    if (command) {
      this.workspace.work(() => this.write(command));
    } else if (direction) {
      this.workspace.work(() => this.travel(direction));
    } else if (name === "ctrl-s") {
      this.save();
    } else if (name === "/") {
      this.search = new Editor();
    } else if (name === "n" || name === "N") {
      this.find(name === "n" ? 1 : -1);
    } else if (["q", "ctrl-c", "ctrl-o", "ctrl-d"].includes(name) || (name === "escape" && !this.page.canGoBack)) {
      this.close();
    } else if (action) {
      this.act(action);
    } else if (/^(alt-.|f1|paste)$/u.test(name)) {
      this.close();
      return false;
    }
    return true;
  }

  resized(): void {
    this.act({ kind: "redraw" });
  }

  scene(): FullScene {
    const { title, viewName, lines, status } = this.page;
    const width = fullRoom(this.workspace.size).columns;
    return {
      title: [piece(viewName, "accent"), faint(" · "), piece(title)],
      lines,
      caption: this.caption,
      status: this.search ? fieldLine([piece("search: ", "accent")], this.search, width) : status,
      hints: this.page.table && !this.search ? [TABLE_HINTS, this.hints()] : [this.hints(), []],
    };
  }

  private hints(): Hint[] {
    if (this.search) {
      return [
        ["Enter", "find"],
        ["Esc", "cancel"],
      ];
    }
    const { viewName, hasOthers, canGoBack, table } = this.page;
    const hasItems = viewName === "grid" || viewName === "tree";
    const offers: [isOffered: boolean, ...Hint][] = [
      [table === "counts", "Enter", "its rows"],
      [this.entries.isUndoing, "Ctrl-Y", "redo"],
      [this.caption !== undefined, "Ctrl-Z", "undo"],
      [this.caption !== undefined, "Ctrl-S", "save"],
      [hasItems || viewName === "text", "/", "search"],
      [this.query !== "", "n", "next"],
      [viewName !== "plot" && viewName !== "text", "p", "plot"],
      [viewName !== "histogram" && viewName !== "text", "h", "histogram"],
      [hasOthers, "Tab", "next value"],
      [hasItems && table !== "counts", "Enter", viewName === "tree" ? "fold" : "open"],
      [viewName === "grid", "t", "tree"],
      [viewName === "tree", "g", "grid"],
      [true, "Esc", canGoBack ? "back" : "close"],
    ];
    return offers.filter(([isOffered]) => isOffered).map(([, ...hint]) => hint);
  }

  private pressInSearch(key: Key, search: Editor): void {
    if (["enter", "escape", "ctrl-c"].includes(key.name)) this.search = undefined;
    else search.press(key);
    if (key.name !== "enter") return;
    this.query = search.text || this.query;
    this.find(1);
  }

  private find(direction: 1 | -1): void {
    if (this.query !== "") this.act({ kind: "find", query: this.query, direction });
  }

  private act(action: InspectorAction): void {
    const { workspace } = this;
    workspace.work(async () => {
      const { page, failure } = await workspace.evaluator.call("inspect", action, roomIn(workspace));
      if (page) this.page = page;
      return this.warn(failure?.reason, failure);
    });
  }

  private async write(command: GridCommand): Promise<Failure | undefined> {
    const { editor, evaluator } = this.workspace;
    if (this.line === "part") return this.warn("this is a preview of part of the line: Esc, and finish that first");
    const { line, problem, failure } = await evaluator.call("lineFor", command);
    if (line === undefined) return this.warn(problem ?? failure?.reason, failure);
    // The step is meant for what the line leaves, so the line has to come first.
    if (this.line === "whole") {
      const earlier = await this.enter(editor.text);
      if (earlier) return earlier;
      editor.reset();
      this.line = "none";
    }
    return (await this.enter(line)) ?? this.follow("step");
  }

  private async enter(text: string): Promise<Failure | undefined> {
    const { entries, workspace } = this;
    [this.caption] = echoLines(workspace.prompt, text, workspace.names);
    entries.record(text);
    const { failure } = await entries.run(text);
    return this.warn(failure?.reason, failure);
  }

  private async travel(direction: "undo" | "redo"): Promise<Failure | undefined> {
    const told = await this.entries.travel(direction);
    if (!told) return this.warn(`nothing to ${direction}`);
    this.caption = told;
    this.line = "none";
    return this.follow(direction);
  }

  /** With no page, what is on the screen no longer stands. */
  private async follow(change: Change): Promise<Failure | undefined> {
    const { workspace } = this;
    const { page, failure } = await workspace.evaluator.call("follow", change, roomIn(workspace));
    if (page) this.page = page;
    else this.close();
    workspace.notice = failure?.reason;
    return failure;
  }

  private save(): void {
    openSave(this.workspace, (saved) => {
      this.workspace.mode = this;
      this.caption = saved ?? this.caption;
    });
  }

  private warn(problem: string | undefined, failure?: Failure): Failure | undefined {
    if (problem) this.page = { ...this.page, status: [piece(problem, "warning")] };
    return failure;
  }

  private close(): void {
    this.workspace.mode = undefined;
    this.workspace.evaluator.call("closeInspector").catch(() => {});
  }
}
