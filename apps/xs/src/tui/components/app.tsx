import type { LineFrame, ScreenFrame } from "@xs-lang/prompt";
import { Box } from "ink";
import type { ReactElement } from "react";
import { Inspector } from "./inspector.js";
import { PromptPane } from "./prompt-pane.js";
import { Row, RowWidth } from "./row.js";
import { StackPane } from "./stack-pane.js";
import { StatusLine } from "./status-line.js";

/** The live part of the screen. */
export function App({ frame, columns }: { readonly frame: ScreenFrame; readonly columns: number }): ReactElement {
  return (
    <RowWidth value={columns}>
      <Box flexDirection="column">
        {frame.layout === "full" ? <Inspector frame={frame} /> : <Workbench frame={frame} />}
      </Box>
    </RowWidth>
  );
}

/** The prompt with the stack beside it, or above it in a narrow window. */
function Workbench({ frame: { layout, printing, prompt, stack, hints } }: { readonly frame: LineFrame }): ReactElement {
  return (
    <>
      {printing && <Row line={printing} />}
      <Box flexDirection={layout === "beside" ? "row" : layout === "stacked" ? "column-reverse" : "column"}>
        <PromptPane prompt={prompt} isBare={layout === "bare"} />
        {stack && <StackPane stack={stack} />}
      </Box>
      <StatusLine hints={hints} />
    </>
  );
}
