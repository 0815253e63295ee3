import { type Hint, hintLine } from "@xs-lang/prompt";
import type { ReactElement } from "react";
import { Row } from "./row.js";

/** The keys that matter now, each with what it does. */
export function StatusLine({ hints }: { readonly hints: readonly Hint[] }): ReactElement {
  return <Row line={hintLine(hints)} />;
}
