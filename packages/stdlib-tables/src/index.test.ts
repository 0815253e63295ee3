import { errorOf, testModule } from "@xs-lang/testing";
import { expect, test } from "vitest";
import { tables } from "./index.js";

testModule(tables);

test("select refuses text", () => {
  expect(errorOf('select "five"').kind).toBe("type");
});
