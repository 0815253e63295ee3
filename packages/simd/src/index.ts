import { binary } from "./compiled/text.js";
import { LazyModule } from "./module.js";

/** Whether this host lets xs use vector instructions. Without them it gives the same results, more slowly. */
export function hasSimd(): boolean {
  return new LazyModule(binary, 0).start() !== undefined;
}
