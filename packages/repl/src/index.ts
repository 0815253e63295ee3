export type { Candidate, Completion, ListFolder } from "./completion/completion.js";
export type { Failure, Place } from "./session/failure.js";
export type { NameHelp } from "./session/help.js";
export {
  type Outcome,
  type Overview,
  type Preview,
  type Result,
  Session,
  type SessionOptions,
} from "./session/session.js";
export type { Slot, StackView } from "./session/stack-view.js";
export type { Entry } from "./session/timeline.js";
export type { Step, Trail } from "./trials/trail.js";
export type { Guard } from "./trials/watchdog.js";
export type { Sample } from "./values/sample.js";
export type { Summary } from "./values/summary.js";
