import { Dict, List, Stream, show, type Value } from "@xs-lang/core";
import { gridOf, type Holdings, printable, summarize } from "@xs-lang/repl/internal";
import { seriesOf } from "@xs-lang/stdlib-plot/internal";
import { clip, type Line, piece, type Size } from "../text/line.js";
import { describeSize } from "../views/value-line.js";
import { ChartView } from "./chart-view.js";
import { GridView } from "./grid-view.js";
import { TextView } from "./text-view.js";
import { TreeView } from "./tree-view.js";
import type { Motion, Subject, View } from "./view.js";

export type InspectorAction =
  | { readonly kind: "move"; readonly motion: Motion }
  | { readonly kind: "find"; readonly query: string; readonly direction: 1 | -1 }
  | { readonly kind: "switch"; readonly by: 1 | -1 }
  | { readonly kind: "grid" | "tree" | "plot" | "histogram" | "open" | "back" | "redraw" };

/** One screenful. */
export interface Page {
  readonly title: string;
  readonly viewName: ViewName;
  readonly lines: readonly Line[];
  readonly status: Line;
  /** Going back stays in the inspector. */
  readonly canGoBack: boolean;
  readonly hasOthers: boolean;
}

type ViewName = "grid" | "tree" | "text" | "plot" | "histogram";

interface Level extends Subject {
  readonly viewName: ViewName;
  readonly view: View;
}

const ROWS_SAMPLED = 20;

/** Shows values in full, a screenful at a time: those on the stack from the top down, then the variables. */
export class Inspector {
  private position = 0;
  /** The value that was chosen, then what has been opened inside it. */
  private levels: Level[] = [];

  /** There must be a value or a variable. */
  constructor(private readonly holdings: Holdings) {}

  act(action: InspectorAction, size: Size): Page {
    if (this.levels.length === 0) this.choose(0);
    const problem = this.perform(action, size);
    const { levels } = this;
    const { value, view, viewName } = levels[levels.length - 1];
    const { lines, status } = view.draw(size);
    const path = levels.flatMap(({ name }) => name || []).join(" › ");
    return {
      title: `${path} · ${describeSize(summarize(value, null))}`,
      viewName,
      lines: lines.map((line) => clip(line, size.columns)),
      status: problem ? [piece(problem, "warning")] : status,
      canGoBack: levels.length > 1,
      hasOthers: this.count > 1,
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
        if (inner) levels.push(levelOf(inner));
        break;
      }
      case "back":
        if (levels.length > 1) levels.pop();
        break;
      case "grid":
      case "tree":
        if (level.view instanceof ChartView) levels.pop();
        else if (level.viewName === "text") return `only a list or a dictionary has a ${action.kind}`;
        if (levels.at(-1)?.viewName !== action.kind) levels.push(levelOf(levels.pop() as Level, action.kind));
        break;
      case "plot":
      case "histogram":
        return this.chart(action.kind);
    }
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
    const view = new ChartView(series, kind);
    levels[isChart ? levels.length - 1 : levels.length] = { ...subject, viewName: kind, view };
    return undefined;
  }

  private choose(position: number): void {
    const { stack, variables } = this.holdings;
    const [name, value] =
      position < stack.length
        ? [`stack ${position}`, stack[stack.length - 1 - position]]
        : [...variables].reverse()[position - stack.length];
    this.levels = [levelOf({ name: printable(name), value })];
    this.position = position;
  }
}

function levelOf({ name, value }: Subject, wanted?: "grid" | "tree"): Level {
  const grid = gridOf(value);
  if (!grid) return { name, value, viewName: "text", view: new TextView(fullText(value)) };
  let isNested = false;
  for (let row = 0; row < Math.min(grid.rows, ROWS_SAMPLED); row++) {
    for (let column = 0; column < Math.min(grid.columns, ROWS_SAMPLED); column++) {
      const cell = grid.cell(row, column);
      isNested ||= cell instanceof List || cell instanceof Dict;
    }
  }
  const isTree = grid.rows > 0 && (wanted ? wanted === "tree" : isNested);
  return { name, value, viewName: isTree ? "tree" : "grid", view: isTree ? new TreeView(value) : new GridView(grid) };
}

function fullText(value: Value): string {
  if (value instanceof Stream) return "<stream>\n\nLooking at a stream never reads it. 100# takes its first items.";
  return typeof value === "string" && value !== "" ? value : show(value, { digits: null });
}

/** Case counts only if the query has a capital. */
function matcher(query: string): (text: string) => boolean {
  return query === query.toLowerCase() ? (text) => text.toLowerCase().includes(query) : (text) => text.includes(query);
}
