import { Exit, escapeControls, formatError, XsError } from "@xs-lang/core";
import { UsageError } from "../options/arguments.js";
import { showsColour } from "./terminal.js";

/** The status that the command ends with after something was thrown. */
export function statusOf(thrown: unknown): number {
  if (thrown instanceof Exit) return thrown.status;
  if (thrown instanceof UsageError) return 2;
  return isInterrupt(thrown) ? 130 : 1;
}

export function isInterrupt(thrown: unknown): boolean {
  return thrown instanceof XsError && thrown.kind === "interrupt";
}

/** What standard error is told about it, which is never a JavaScript trace. */
export function reportOf(thrown: unknown): string {
  if (thrown instanceof Exit) return "";
  const report = `${describe(thrown)}\n`;
  return showsColour(2) ? report.replace(/^[^:]*:/, "\x1b[1;31m$&\x1b[0m") : report;
}

/** The first line of a JavaScript exception. */
export function messageOf(thrown: unknown): string {
  return String(thrown instanceof Error ? thrown.message : thrown).split("\n")[0];
}

function describe(thrown: unknown): string {
  if (thrown instanceof XsError) return formatError(thrown);
  if (thrown instanceof UsageError) return `usage error: ${escapeControls(thrown.message)}\n  hint: ${thrown.hint}`;
  return `internal error: ${escapeControls(messageOf(thrown))}`;
}
