import { join } from "node:path";
import { stateFolder } from "@xs-lang/host-node";
import { type Line, Prompt, piece, type Surroundings } from "@xs-lang/prompt";
import type { CommandLine } from "../cli/options/command-line.js";
import type { WorkerEvaluator } from "./evaluator/worker-evaluator.js";
import { HistoryFile } from "./history-file.js";
import { Renderer } from "./renderer.js";
import { scriptHeading } from "./script-heading.js";
import { Terminal } from "./terminal/terminal.js";
import { paint } from "./terminal/theme.js";

const TICK_MS = 80;
/** As after SIGHUP. */
const TERMINAL_GONE = 129;

/** Joins the prompt to the terminal, the evaluator and the history file. `onLeave` is called with the terminal restored. */
export function interact(
  evaluator: WorkerEvaluator,
  commandLine: CommandLine,
  onLeave: (status: number) => void,
): void {
  const terminal = new Terminal();
  const { screen } = terminal;
  const renderer = new Renderer();
  let hasLeft = false;
  let isFrameDue = false;
  let nextTick: NodeJS.Timeout | undefined;

  function draw(): void {
    isFrameDue = false;
    clearTimeout(nextTick);
    if (hasLeft) return;
    const frame = prompt.frame();
    screen.draw(renderer.rowsOf(frame, terminal.size), frame.layout === "full");
    evaluator.shown();
    if (prompt.isAnimated) nextTick = setTimeout(() => prompt.advance(), TICK_MS);
  }

  /** All that arrives together shares one frame. */
  function redraw(): void {
    if (!isFrameDue) setImmediate(draw);
    isFrameDue = true;
  }

  function write(lines: readonly Line[]): void {
    screen.append(lines.map(paint));
    redraw();
  }

  function leave(status: number): void {
    hasLeft = true;
    terminal.close();
    onLeave(status);
  }

  const history = new HistoryFile(join(stateFolder(), "history.jsonl"), (text) => write([[piece(text, "warning")]]));
  const surroundings: Surroundings = {
    write,
    redraw,
    leave,
    clear: () => screen.scrollAway(terminal.size.rows),
    remember: (entry) => history.add(entry),
    scriptHeading: (path, leavings) => scriptHeading(commandLine, path, leavings),
  };
  const prompt = new Prompt(evaluator, surroundings, history.read(), terminal.size);

  terminal.open({
    keys: (keys) => prompt.press(keys),
    resized: () => prompt.resize(terminal.size),
    closed: () => leave(TERMINAL_GONE),
  });
  evaluator.listen({
    print: (text) => prompt.dialogue.print(text),
    note: (text) => prompt.dialogue.note(text),
    ask: () => prompt.dialogue.ask(),
    lost: (reason) => hasLeft || prompt.lost(reason),
  });
  prompt.start();
}
