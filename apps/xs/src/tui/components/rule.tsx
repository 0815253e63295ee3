import { clip, faint, type Line, lineWidth } from "@xs-lang/prompt";
import { type ReactElement, useContext } from "react";
import { Row, RowWidth } from "./row.js";

interface RuleProps {
  readonly label?: Line;
  readonly stroke?: string;
  readonly ends?: readonly [string, string];
}

/** A line across, with a label near its start. Ink's own borders cannot hold one. */
export function Rule({ label = [], stroke = "╌", ends = ["", ""] }: RuleProps): ReactElement {
  const width = useContext(RowWidth) - ends.join("").length;
  const text = lineWidth(label) > 0 && width > 4 ? [faint(`${stroke} `), ...clip(label, width - 4), faint(" ")] : [];
  return <Row line={[faint(ends[0]), ...text, faint(stroke.repeat(Math.max(0, width - lineWidth(text))) + ends[1])]} />;
}
