export type { ReadProgress } from "./descriptors/reader.js";
export { configFolder, stateFolder } from "./folders.js";
export { createNodeHost, type NodeHost, type NodeHostOptions } from "./host.js";
export { isEncoding } from "./text/encodings.js";
