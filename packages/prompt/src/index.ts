// All of this is for the xs command, and is marked @internal: it may change in any release.

export type { Key } from "./editor/key.js";
export { SIDES } from "./layout/room.js";
export type { FullFrame, LineFrame, PromptFrame, ScreenFrame, StackFrame } from "./layout/screen-frame.js";
export { type Evaluator, EvaluatorLost, type Leavings, type Started, type Surroundings } from "./prompt/ports.js";
export { Prompt } from "./prompt/prompt.js";
export { Service } from "./service.js";
export {
  clip,
  dimmed,
  faint,
  type Line,
  lineWidth,
  type Mark,
  type Piece,
  piece,
  type Size,
  type Tone,
} from "./text/line.js";
export { type Hint, hintLine } from "./views/hints.js";
