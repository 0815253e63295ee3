import { faint, type Line, SIDES, type Size } from "@xs-lang/prompt";
import { Box, type BoxProps } from "ink";
import type { ReactElement, ReactNode } from "react";
import { paint } from "../terminal/theme.js";
import { RowWidth } from "./row.js";
import { Rule } from "./rule.js";

/** Ink's `borderDimColor` goes by standard output, which need not be the terminal, so the theme paints the border. */
const SIDE = paint([faint("│")]);
const BORDER: BoxProps["borderStyle"] = {
  ...{ left: SIDE, right: SIDE },
  ...{ top: "", topLeft: "", topRight: "", bottom: "", bottomLeft: "", bottomRight: "" },
};

interface PaneProps extends Size {
  readonly title: Line;
  readonly children: ReactNode;
}

/** A rounded box with a title. `columns` and `rows` are the room inside it. */
export function Pane({ title, columns, rows, children }: PaneProps): ReactElement {
  return (
    <RowWidth value={columns + SIDES}>
      <Box flexDirection="column" width={columns + SIDES} flexShrink={0}>
        <Rule label={title} stroke="─" ends={["╭", "╮"]} />
        <Box
          flexDirection="column"
          height={rows}
          paddingX={1}
          borderStyle={BORDER}
          borderTop={false}
          borderBottom={false}
        >
          <RowWidth value={columns}>{children}</RowWidth>
        </Box>
        <Rule stroke="─" ends={["╰", "╯"]} />
      </Box>
    </RowWidth>
  );
}
