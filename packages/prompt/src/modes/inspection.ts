import { Editor } from "../editor/editor.js";
import { bindingName, type Key, keymap } from "../editor/key.js";
import type { InspectorAction, Page } from "../inspector/inspector.js";
import type { Motion } from "../inspector/view.js";
import type { Mode, Workspace } from "../prompt/workspace.js";
import { faint, piece } from "../text/line.js";
import { fieldLine } from "../views/field.js";
import type { Hint } from "../views/guidance.js";
import { type FullScene, fullRoom } from "../views/screen-frame.js";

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
  "escape backspace": { kind: "back" },
});

/** Opens the values that the stack pane shows, those of a preview too. */
export function openInspector(workspace: Workspace): void {
  const { editor, evaluator, previewer } = workspace;
  workspace.work(async () => {
    const text = previewer.isOn ? editor.text : "";
    const { page, failure } = await evaluator.call("openInspector", text, fullRoom(workspace.size));
    if (page) workspace.mode = new Inspection(workspace, page);
    else workspace.notice = failure?.reason ?? "nothing to inspect: the stack is empty";
    return failure;
  });
}

/** The keys and the frame of the inspector. The values stay with the evaluator, which sends a page for each key. */
class Inspection implements Mode {
  /** Set while a search is being typed. */
  private search: Editor | undefined;
  private query = "";

  constructor(
    private readonly workspace: Workspace,
    private page: Page,
  ) {}

  press(key: Key): boolean {
    if (this.search) {
      this.pressInSearch(key, this.search);
      return true;
    }
    const name = bindingName(key);
    const action = ACTIONS.get(name);
    if (name === "/") {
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
      status: this.search ? fieldLine([piece("search: ", "accent")], this.search, width) : status,
      hints: this.hints(),
    };
  }

  private hints(): Hint[] {
    if (this.search) {
      return [
        ["Enter", "find"],
        ["Esc", "cancel"],
      ];
    }
    const { viewName, hasOthers, canGoBack } = this.page;
    const hasItems = viewName === "grid" || viewName === "tree";
    const offers: [isOffered: boolean, ...Hint][] = [
      [hasItems || viewName === "text", "/", "search"],
      [this.query !== "", "n", "next"],
      [viewName !== "plot" && viewName !== "text", "p", "plot"],
      [viewName !== "histogram" && viewName !== "text", "h", "histogram"],
      [hasOthers, "Tab", "next value"],
      [hasItems, "Enter", viewName === "tree" ? "fold" : "open"],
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
      const { page, failure } = await workspace.evaluator.call("inspect", action, fullRoom(workspace.size));
      this.page = page ?? { ...this.page, status: [piece(failure?.reason ?? "", "warning")] };
      return failure;
    });
  }

  private close(): void {
    this.workspace.mode = undefined;
    this.workspace.evaluator.call("closeInspector").catch(() => {});
  }
}
