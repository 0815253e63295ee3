import { clip, type Line } from "@xs-lang/prompt";
import { Box, Text } from "ink";
import { createContext, memo, type ReactElement, useContext } from "react";
import { paint } from "../terminal/theme.js";

/** The cells that a row may take: the window's, or those inside a pane. */
export const RowWidth = createContext(Infinity);

/** Most rows are the same from one frame to the next, and Ink then has nothing to lay out again. */
const PaintedRow = memo(({ text }: { readonly text: string }) => (
  <Box height={1} flexShrink={0}>
    <Text wrap="truncate">{text}</Text>
  </Box>
));

/** One line of styled text, cut to fit. It takes its row even when empty. */
export function Row({ line }: { readonly line: Line }): ReactElement {
  return <PaintedRow text={paint(clip(line, useContext(RowWidth)))} />;
}

export function Rows({ lines }: { readonly lines: readonly Line[] }): ReactElement[] {
  return lines.map((line, row) => <Row key={row} line={line} />);
}
