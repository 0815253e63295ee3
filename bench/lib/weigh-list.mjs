// Prints the bytes per item of the list that an xs program leaves in `v`: `node --expose-gc weigh-list.mjs PROGRAM`.

import { setTimeout } from "node:timers/promises";
import { createXs } from "../../packages/xs/dist/index.js";

/** Typed arrays are freed a moment after the collection that finds them dead. */
async function bytesInUse() {
  globalThis.gc();
  await setTimeout(50);
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const xs = createXs();
const before = await bytesInUse();
xs.run(process.argv[2]);
console.log(((await bytesInUse()) - before) / xs.evaluate("len v"));
