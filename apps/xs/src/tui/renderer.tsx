import { EventEmitter } from "node:events";
import type { ScreenFrame, Size } from "@xs-lang/prompt";
import { type Instance, render } from "ink";
import { App } from "./components/app.js";

/** Has Ink turn frames into rows of text, which it leaves to the screen to show. */
export class Renderer {
  private output = "";
  private ink: Instance | undefined;
  /** Stands in for the terminal. In its debug mode Ink writes each frame whole, at once, and nothing else. */
  private readonly canvas = Object.assign(new EventEmitter(), {
    columns: 0,
    write: (output: string): void => {
      this.output = output;
    },
  });

  rowsOf(frame: ScreenFrame, size: Size): string[] {
    const stream = this.canvas as unknown as NodeJS.WriteStream & NodeJS.ReadStream;
    const app = <App frame={frame} columns={size.columns} />;
    this.canvas.columns = size.columns;
    this.ink?.rerender(app);
    this.ink ??= render(app, {
      stdout: stream,
      stdin: stream,
      debug: true,
      patchConsole: false,
      isScreenReaderEnabled: false,
    });
    return this.output.split("\n").slice(0, Math.max(1, size.rows - 1));
  }
}
