// `+/xs` and `greater\xs` need no call for each item. Each function gives `undefined` unless the list is numbers of one
// type whose running results all keep that type, and so cannot fail.
import { type List, MODEST_LIST } from "../storage/list.js";
import type { Numbers } from "../storage/views.js";
import { inRuns, specialised } from "../supervisor.js";
import type { Value } from "../values/value.js";
import { foldOf, scanNumbers, stepFor } from "./fold.js";
import { INTEGER_LOOPS, REAL_LOOPS } from "./fold-loops.js";
import { boxNumber, type Kernel } from "./kernel.js";

export function foldByKernel(kernel: Kernel, list: List): Value | undefined {
  const numbers = plainNumbers(list);
  const step = numbers && numbers.type !== "mixed" ? stepFor(foldOf({ step: kernel }), numbers.type) : undefined;
  if (!numbers || !step) return undefined;
  const { data, tags } = numbers;
  const isWhole = step.gives === "int";
  const loop = (isWhole ? INTEGER_LOOPS : REAL_LOOPS).plain;
  let total = data[0];
  inRuns(data.length - 1, (start, end) => {
    if (isWhole && Number.isNaN(total)) return;
    total = specialised(loop, end - start, step.apply, total, data, tags as Uint8Array, start + 1, end + 1);
  });
  return isWhole && Number.isNaN(total) ? undefined : boxNumber(total, step.gives);
}

export function scanByKernel(kernel: Kernel, list: List): List | undefined {
  const numbers = plainNumbers(list);
  return numbers && scanNumbers(foldOf({ step: kernel }), numbers);
}

function plainNumbers(list: List): Numbers | undefined {
  const numbers = list.length > MODEST_LIST ? list.viewNumbers() : undefined;
  return numbers?.tags ? undefined : numbers;
}
