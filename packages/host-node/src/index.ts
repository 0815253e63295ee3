export { configFolder, stateFolder } from "./folders.js";
export { createNodeHost, type NodeHost, type NodeHostOptions } from "./host.js";
export type { ReadProgress } from "./reader.js";
export { isEncoding } from "./text/encodings.js";
