import type { Module } from "@xs-lang/core";
import { til, to, until } from "./building/ranges.js";
import { pad, rep } from "./building/repeat.js";
import { delist, enlist } from "./building/stack.js";
import { amend, put } from "./change.js";
import { cat, cats, cons, join } from "./joining/join.js";
import { enumerate, len, shape } from "./measure.js";
import { cut } from "./picking/cut.js";
import { drop } from "./picking/drop.js";
import { head, tail } from "./picking/head-tail.js";
import { first, index, last, where } from "./picking/indexing.js";
import { take } from "./picking/take.js";
import { flip } from "./rearranging/flip.js";
import { lag } from "./rearranging/lag.js";
import { rev } from "./rearranging/reverse.js";

/** Building, indexing and reshaping lists. */
export const lists: Module = {
  name: "lists",
  isStandard: true,
  summary: "Building, indexing and reshaping lists.",
  words: [
    enlist,
    delist,
    til,
    to,
    until,
    len,
    shape,
    enumerate,
    first,
    last,
    head,
    tail,
    index,
    where,
    take,
    drop,
    cut,
    join,
    cons,
    cat,
    cats,
    rep,
    pad,
    rev,
    lag,
    flip,
    put,
    amend,
  ],
};
