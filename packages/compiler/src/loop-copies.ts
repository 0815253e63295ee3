import { canGenerate, numberOf } from "./generate.js";

/** More copies of one loop than this are a sign of functions that are made afresh for each call. */
const MAX_COPIES = 64;

/** Copies of the loops that core passes to `specialised`, one for each mix of arrays and functions that they are given. */
export class LoopCopies {
  private readonly copies = new WeakMap<object, Map<number | string, object>>();

  copyFor<Loop extends object>(loop: Loop, args: readonly unknown[]): Loop {
    let known = this.copies.get(loop);
    if (known === undefined) {
      known = new Map();
      this.copies.set(loop, known);
    }
    const key = keyOf(args);
    let copy = known.get(key);
    if (copy === undefined) {
      if (known.size === MAX_COPIES || !canGenerate()) return loop;
      // V8 pools what it learns about equal sources, hence the comment.
      copy = new Function(`"use strict";\n// ${key}\nreturn ${loop};`)() as object;
      known.set(key, copy);
    }
    return copy as Loop;
  }
}

function keyOf(args: readonly unknown[]): number | string {
  let kinds = 0;
  let callees = "";
  for (const arg of args) {
    if (typeof arg === "function") callees += `${numberOf(arg)} `;
    else if (typeof arg === "boolean") kinds = kinds * 10 + Number(arg);
    else if (typeof arg !== "number")
      kinds = kinds * 10 + (arg === undefined ? 0 : ((arg as Uint8Array).BYTES_PER_ELEMENT ?? 9));
  }
  return callees === "" ? kinds : callees + kinds;
}
