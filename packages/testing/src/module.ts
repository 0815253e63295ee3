import type { Module } from "@xs-lang/core";
import { readSignature } from "@xs-lang/core/internal";
import { describe, expect, test } from "vitest";
import { asExample, outcomeOf } from "./outcome.js";

/** Declares tests that each word of a module is well described, and that its examples hold, compiled and not. */
export function testModule(module: Module): void {
  describe.each(module.words.map((word) => [word.name, word] as const))("%s", (_name, word) => {
    test("has a signature, a summary and an example", () => {
      expect(() => readSignature(word)).not.toThrow();
      expect(word.summary).not.toBe("");
      expect(word.examples.length).toBeGreaterThan(0);
    });
    for (const [program, result] of word.examples) {
      test(program, () => {
        for (const compile of [false, true]) {
          const outcome = outcomeOf(program, { modules: [module], compile });
          expect(asExample(outcome), outcome.error?.message).toBe(result);
        }
      });
    }
  });
}
