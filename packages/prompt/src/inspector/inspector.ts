import { List, Stream, show, type Value } from "@xs-lang/core";
import { gridOf, type Holdings, isTree, printable, summarize } from "@xs-lang/repl/internal";
import { seriesOf } from "@xs-lang/stdlib-plot/internal";
import type { Origin } from "../table-steps/origin.js";
import { clip, joined, type Line, piece, type Size } from "../text/line.js";
import { describeSize } from "../views/value-line.js";
import { ChartView } from "./chart-view.js";
import { Counts } from "./counts.js";
import { GridView } from "./grid-view.js";
import { TextView } from "./text-view.js";
import { TreeView } from "./tree-view.js";
import type { Motion, Subject, View } from "./view.js";

export type InspectorAction =
  | { readonly kind: "move"; readonly motion: Motion }
  | { readonly kind: "find"; readonly query: string; readonly direction: 1 | -1 }
  | { readonly kind: "switch"; readonly by: 1 | -1 }
  | { readonly kind: "grid" | "tree" | "plot" | "histogram" | "freeze" | "open" | "back" | "redraw" };

/** One screenful. */
export interface Page {
  readonly title: string;
  readonly viewName: ViewName;
  readonly lines: readonly Line[];
  readonly status: Line;
  /** Going back stays in the inspector. */
  readonly canGoBack: boolean;
  readonly hasOthers: boolean;
  /** Set if the keys for tables work. In `counts`, a row stands for rows of another table. */
  readonly table?: "plain" | "counts";
}

type ViewName = "grid" | "tree" | "text" | "plot" | "histogram";

interface Level extends Subject {
  readonly origin: Origin;
  readonly viewName: ViewName;
  readonly view: View;
}

/** Where in the values the inspector is. */
export interface Bookmark {
  readonly position: number;
  readonly levels: readonly Level[];
}

/** Shows values in full, a screenful at a time: those on the stack from the top down, then the variables. */
export class Inspector {
  private position = 0;
  /** The value that was chosen, then what has been opened inside it. */
  private levels: Level[] = [];
  /** The names of the columns that the user froze, for the tables that follow too. */
  private frozen: readonly Value[] = [];

  /** There must be a value or a variable. */
  constructor(
    public holdings: Holdings,
    private readonly counts = new Counts(),
  ) {}

  /** The table that is in a grid, if one is. */
  get table(): { readonly origin: Origin; readonly value: Value; readonly view: GridView } | undefined {
    const level = this.levels.at(-1);
    return level?.view instanceof GridView && level.view.grid.kind === "table"
      ? { ...level, view: level.view }
      : undefined;
  }

  get bookmark(): Bookmark {
    return { position: this.position, levels: [...this.levels] };
  }

  /** Goes on with other values: where a bookmark was made in them, or else at the top of their stack. */
  moveTo(holdings: Holdings, bookmark?: Bookmark): void {
    const wanted = this.table && "grid";
    this.holdings = holdings;
    if (bookmark) [this.position, this.levels] = [bookmark.position, [...bookmark.levels]];
    else this.choose(0, wanted);
    const { table } = this;
    if (table && !this.counts.has(table.value)) table.view.freeze(this.frozen);
  }

  act(action: InspectorAction, size: Size): Page {
    if (this.levels.length === 0) this.choose(0);
    const problem = this.perform(action, size);
    const { levels, table } = this;
    const { value, view, viewName } = levels[levels.length - 1];
    const { lines, status, extent } = view.draw(size);
    const path = levels.flatMap(({ name }) => name || []).join(" › ");
    return {
      title: `${path} · ${describeSize(summarize(value, null))}${extent ? ` · ${extent}` : ""}`,
      viewName,
      lines: lines.map((line) => clip(joined(line), size.columns)),
      status: problem ? [piece(problem, "warning")] : status,
      canGoBack: levels.length > 1,
      hasOthers: this.count > 1,
      table: table && (this.counts.has(value) ? "counts" : "plain"),
    };
  }

  private get count(): number {
    return this.holdings.stack.length + this.holdings.variables.size;
  }

  /** Gives what kept it from being done, if anything did. */
  private perform(action: InspectorAction, size: Size): string | undefined {
    const { levels } = this;
    const level = levels[levels.length - 1];
    switch (action.kind) {
      case "move":
        level.view.move?.(action.motion, size);
        break;
      case "find":
        if (level.view.find?.(matcher(action.query), action.direction)) break;
        return `nothing matches ${printable(action.query)}`;
      case "switch":
        this.choose((this.position + action.by + this.count) % this.count);
        break;
      case "open": {
        const inner = level.view.open?.();
        if (inner) levels.push(this.levelIn(level, inner));
        break;
      }
      case "back":
        if (levels.length > 1) levels.pop();
        break;
      case "freeze":
        if (!(level.view instanceof GridView)) return "only a grid has columns to freeze";
        this.frozen = level.view.toggleFreeze();
        break;
      case "grid":
      case "tree":
        return this.reshape(action.kind);
      case "plot":
      case "histogram":
        return this.chart(action.kind);
    }
    return undefined;
  }

  private reshape(kind: "grid" | "tree"): string | undefined {
    const { levels } = this;
    const level = levels[levels.length - 1];
    if (level.viewName === "text") return `only a list or a dictionary has a ${kind}`;
    const selection = kind === "grid" && level.view instanceof TreeView ? level.view.selection : undefined;
    if (selection && gridOf(selection.value, 1)?.kind === "table") levels.push(this.levelIn(level, selection, "grid"));
    if (level.view instanceof ChartView) levels.pop();
    const shown = levels[levels.length - 1];
    if (shown.viewName !== kind) levels[levels.length - 1] = this.levelOf(shown, shown.origin, kind);
    return undefined;
  }

  private chart(kind: "plot" | "histogram"): string | undefined {
    const { levels } = this;
    const level = levels[levels.length - 1];
    const isChart = level.view instanceof ChartView;
    const isFlat = level.viewName === "grid" && gridOf(level.value, 1)?.kind === "list";
    const subject = isChart ? level : isFlat ? { name: "", value: level.value } : level.view.numbers?.();
    const series = subject?.value instanceof List ? seriesOf(subject.value) : undefined;
    if (!subject || !series) return `a ${kind} needs numbers: select a column or a list of them`;
    const view = new ChartView(subject.value as List, series, kind);
    levels[isChart ? levels.length - 1 : levels.length] = { ...subject, origin: level.origin, viewName: kind, view };
    return undefined;
  }

  private choose(position: number, wanted?: "grid"): void {
    const { stack, variables } = this.holdings;
    const [root, value]: [number | string, Value] =
      position < stack.length
        ? [position, stack[stack.length - 1 - position]]
        : [...variables].reverse()[position - stack.length];
    const name = typeof root === "string" ? printable(root) : `stack ${root}`;
    this.levels = [this.levelOf({ name, value }, { root, path: [] }, wanted)];
    this.position = position;
  }

  private levelIn({ origin }: Level, inner: Subject, wanted?: "grid"): Level {
    return this.levelOf(inner, { root: origin.root, path: [...origin.path, ...(inner.keys ?? [])] }, wanted);
  }

  private levelOf({ name, value }: Subject, origin: Origin, wanted?: "grid" | "tree"): Level {
    const grid = gridOf(value);
    const subject = { name, value, origin };
    if (!grid) return { ...subject, viewName: "text", view: new TextView(fullText(value)) };
    return grid.rows > 0 && (wanted ? wanted === "tree" : isTree(value))
      ? { ...subject, viewName: "tree", view: new TreeView(value) }
      : { ...subject, viewName: "grid", view: new GridView(grid, this.counts.of(value)) };
  }
}

function fullText(value: Value): string {
  if (value instanceof Stream) return "<stream>\n\nLooking at a stream never reads it. 100# takes its first items.";
  return typeof value === "string" && value !== "" ? value : show(value, { digits: null });
}

/** Case counts only if the query has a capital. */
function matcher(query: string): (text: string) => boolean {
  return query === query.toLowerCase() ? (text) => text.toLowerCase().includes(query) : (text) => text.includes(query);
}
