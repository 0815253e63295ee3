import type { Line } from "@xs-lang/prompt";
import { Box, Text } from "ink";
import type { ReactElement } from "react";
import { paint } from "../terminal/theme.js";

/** One line of styled text, which takes its row even when empty. */
export function Row({ line }: { readonly line: Line }): ReactElement {
  return (
    <Box height={1} flexShrink={0}>
      <Text wrap="truncate">{paint(line)}</Text>
    </Box>
  );
}
