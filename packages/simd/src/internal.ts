export { BLOCK, Operation } from "./arrays/operation.js";
export { Program, type Step } from "./arrays/program.js";
export { Vectors } from "./arrays/vectors.js";
export { binary as ARRAY_LOOPS } from "./compiled/arrays.js";
export { binary as TEXT_LOOPS, type Exports as TextLoops } from "./compiled/text.js";
export type { Instance } from "./instance.js";
export { type Binary, LazyModule, mayRepay, onPath, type Path } from "./module.js";
export * from "./text-layout.js";
