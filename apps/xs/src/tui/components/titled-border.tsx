import { faint, type Line, lineWidth } from "@xs-lang/prompt";
import type { ReactElement } from "react";
import { Row } from "./row.js";

/** The top edge of a pane. Ink's own borders cannot hold a title. */
export function TitledBorder({ title, width }: { readonly title: Line; readonly width: number }): ReactElement {
  const label = lineWidth(title) > 0 ? [faint("─ "), ...title, faint(" ")] : [];
  return <Row line={[faint("╭"), ...label, faint(`${"─".repeat(Math.max(0, width - 2 - lineWidth(label)))}╮`)]} />;
}
