// The interpreter's insides, for the compiler. They may change in any release.

export type { Accelerator, PluggableCompiler } from "./accelerator.js";
export type { Cell } from "./cell.js";
export type { Code, Op } from "./code.js";
export type { Engine } from "./engine.js";
export * from "./feedback.js";
export { CasesFrame } from "./frames/cases-frame.js";
export { CheckedFrame } from "./frames/checked-frame.js";
export { CodeFrame } from "./frames/code-frame.js";
export { isIsolated, LoopFrame, type LoopStage, spliceInto } from "./frames/loop-frame.js";
export { OperatorFrame } from "./frames/operator-frame.js";
export { type LoadedWord, toResult } from "./loaded-word.js";
export type { Mark } from "./value-stack.js";
