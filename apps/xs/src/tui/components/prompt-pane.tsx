import type { PromptFrame } from "@xs-lang/prompt";
import { Box, Spacer } from "ink";
import type { ReactElement } from "react";
import { Pane } from "./pane.js";
import { Rows } from "./row.js";

/** The line that is being typed with any menu, and under them help, a note or what is wrong. */
export function PromptPane({
  prompt,
  isBare,
}: {
  readonly prompt: PromptFrame;
  readonly isBare: boolean;
}): ReactElement {
  const { title, columns, rows, entry, note, isNoteNear } = prompt;
  const content = (
    <>
      <Rows lines={entry} />
      {isNoteNear ? <Box height={Math.min(1, rows - entry.length - note.length)} /> : <Spacer />}
      <Rows lines={note} />
    </>
  );
  if (isBare) return content;
  return (
    <Pane title={title} columns={columns} rows={rows}>
      {content}
    </Pane>
  );
}
