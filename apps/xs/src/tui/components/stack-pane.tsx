import { dimmed, faint, piece, type StackFrame } from "@xs-lang/prompt";
import type { ReactElement } from "react";
import { Pane } from "./pane.js";
import { Rows } from "./row.js";
import { Rule } from "./rule.js";

/** The stack with the variables under it, or else the chart that the line would print. */
export function StackPane({ stack }: { readonly stack: StackFrame }): ReactElement {
  const { columns, rows, values, variables, chart, state, isStale } = stack;
  const title = [
    piece(chart ? "plot" : "stack"),
    ...(state ? [faint(" · "), piece(state, isStale ? "faint" : "accent")] : []),
  ];
  const hasRoomForRule = variables.length > 0 && values.length + variables.length < rows;
  return (
    <Pane title={title} columns={columns} rows={rows}>
      {chart && <Rows lines={isStale ? chart.map(dimmed) : chart} />}
      <Rows lines={values} />
      {hasRoomForRule && <Rule />}
      <Rows lines={variables} />
    </Pane>
  );
}
