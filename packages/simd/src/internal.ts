export { binary as TEXT_LOOPS, type Exports as TextLoops } from "./compiled/text.js";
export type { Instance } from "./instance.js";
export { type Binary, LazyModule, onPath, type Path } from "./module.js";
