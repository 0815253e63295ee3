import { evaluate, testModule } from "@xs-lang/testing";
import { expect, test } from "vitest";
import geometry from "./index.js";

testModule(geometry);

test("area is the same clockwise", () => {
  expect(evaluate("area rev [[0 0] [2 0] [2 2] [0 2]]", { modules: [geometry] })).toBe("4.00000");
});
