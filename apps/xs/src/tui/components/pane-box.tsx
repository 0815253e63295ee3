import { faint, fit, type Pane } from "@xs-lang/prompt";
import { Box } from "ink";
import type { ReactElement } from "react";
import { Row } from "./row.js";
import { TitledBorder } from "./titled-border.js";

/** A pane's lines in a rounded box. */
export function PaneBox({ pane: { title, width, lines } }: { readonly pane: Pane }): ReactElement {
  return (
    <Box flexDirection="column" width={width} flexShrink={0}>
      <TitledBorder title={title} width={width} />
      {lines.map((line, row) => (
        <Row key={row} line={[faint("│ "), ...fit(line, width - 4), faint(" │")]} />
      ))}
      <Row line={[faint(`╰${"─".repeat(width - 2)}╯`)]} />
    </Box>
  );
}
