// The interpreter's insides, for the compiler. They may change in any release.

export type { Accelerator, PluggableCompiler, Shortcut } from "./accelerator.js";
export type { Code, Op } from "./calling/code.js";
export * from "./calling/feedback.js";
export { type LoadedWord, toResult } from "./calling/loaded-word.js";
export { columnVariables } from "./columns/column-names.js";
export type { Engine } from "./engine.js";
export { CasesFrame } from "./frames/cases-frame.js";
export { CheckedFrame } from "./frames/checked-frame.js";
export { CodeFrame } from "./frames/code-frame.js";
export { Frame } from "./frames/frame.js";
export { isIsolated, LoopFrame, type LoopStage, spliceInto } from "./frames/loop-frame.js";
export { OperatorFrame } from "./frames/operator-frame.js";
export { ResultFrame } from "./frames/result-frame.js";
export { TaskFrame } from "./frames/task-frame.js";
export type { Cell } from "./state/cell.js";
export type { Mark } from "./state/value-stack.js";
