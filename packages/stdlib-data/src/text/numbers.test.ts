import { showReal } from "@xs-lang/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../../test/support.js";
import { exactReal } from "./numbers.js";

test("a real is spelled as xs spells it", () => {
  const short = fc.integer({ min: -2e12, max: 2e12 }).map((thousandths) => thousandths / 1000);
  const agrees = fc.property(fc.oneof(short, fc.double()), (double) => {
    expect(exactReal(double)).toBe(showReal(double, null));
  });
  fc.assert(agrees, { ...SEEDED, numRuns: 3000 });
});
