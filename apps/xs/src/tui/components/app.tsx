import type { ScreenFrame } from "@xs-lang/prompt";
import { Box } from "ink";
import type { ReactElement } from "react";
import { PaneBox } from "./pane-box.js";
import { Row } from "./row.js";

/** The live part of the screen: the panes, with the keys under them. */
export function App({ frame: { layout, panes, printing, hints } }: { readonly frame: ScreenFrame }): ReactElement {
  const [first, second] = panes;
  return (
    <Box flexDirection="column">
      {printing && <Row line={printing} />}
      <Box flexDirection={layout === "beside" ? "row" : "column"}>
        {layout === "bare" ? first.lines.map((line, row) => <Row key={row} line={line} />) : <PaneBox pane={first} />}
        {second && <PaneBox pane={second} />}
      </Box>
      <Row line={hints} />
    </Box>
  );
}
