export { countByte } from "./search";

/** The first address that the module itself does not use. */
export function firstFree(): usize {
  return __heap_base;
}
