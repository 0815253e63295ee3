export { createInterpreter } from "./create-interpreter.js";
export { EffectRefused } from "./errors/effect-refused.js";
export type { Compiler, Interpreter, InterpreterOptions, RunOptions, Snapshot } from "./interpreter.js";
