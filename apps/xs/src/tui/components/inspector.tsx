import type { FullFrame } from "@xs-lang/prompt";
import { Spacer } from "ink";
import type { ReactElement } from "react";
import { Pane } from "./pane.js";
import { Row, Rows } from "./row.js";
import { Rule } from "./rule.js";
import { StatusLine } from "./status-line.js";

/** A page that fills the window, of a value or of the words. Under it are the last entry and what is selected. */
export function Inspector({ frame }: { readonly frame: FullFrame }): ReactElement {
  const { title, columns, rows, lines, caption, status, hints } = frame;
  return (
    <>
      <Pane title={title} columns={columns} rows={rows + 2}>
        <Rows lines={lines} />
        <Spacer />
        <Rule label={caption} />
        <Row line={status} />
      </Pane>
      {hints.map((row, index) => (
        <StatusLine key={index} hints={row} />
      ))}
    </>
  );
}
