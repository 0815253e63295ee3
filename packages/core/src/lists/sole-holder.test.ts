import { expect, test } from "vitest";
import { Dict, makeList } from "../index.js";
import { appendAlone, replaceAt, SoleHolder, toArray } from "../internal.js";

const LENGTH = 2 ** 16;
/** It has a journal with room for thousands of edits, and another name. */
const sharedList = () =>
  replaceAt(
    makeList(LENGTH, () => 0),
    0,
    0,
  );

test("a run of edits that nothing looks at ends in a list that is held, and leaves the first as it was", () => {
  const holder = new SoleHolder();
  const first = sharedList();
  let list = first;
  for (let i = 0; i < 1000; i++) list = holder.edited(list, replaceAt(list, i, 1));
  expect(holder.held).toBe(list);
  expect(toArray(list).indexOf(0)).toBe(1000);
  expect(toArray(first)).not.toContain(1);
});

test("edits that are each looked at do not copy", () => {
  const holder = new SoleHolder();
  const first = sharedList();
  let list = first;
  for (let i = 0; i < 1000; i++) {
    list = holder.edited(list, replaceAt(list, i, 1));
    holder.held = undefined;
  }
  expect(list.editedBuffer).toBe(first.editedBuffer);
});

test.each([7, "a"])("a list of %s that is alone grows without becoming another", (item) => {
  const list = appendAlone(
    makeList(100, () => item),
    item,
    false,
  );
  expect(appendAlone(list, item, true)).toBe(list);
  expect(list.length).toBe(102);
});

test("a dictionary that gains a key in place leaves the one that shares its keys as it was", () => {
  const first = Dict.from(Array.from({ length: 100 }, (_, i) => [i, i]));
  const second = first.with(100, 0);
  expect(second.overwrite("new", 5)).toBe(true);
  expect([second.get("new"), second.size]).toEqual([5, 102]);
  expect([first.get("new"), first.size]).toEqual([undefined, 100]);
  expect(first.with("other", 1).keyAt(100)).toBe("other");
});
