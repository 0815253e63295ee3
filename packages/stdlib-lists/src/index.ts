import type { Module } from "@xs-lang/core";
import { amend, put } from "./change.js";
import { cut } from "./cut.js";
import { drop } from "./drop.js";
import { flip } from "./flip.js";
import { head, tail } from "./head-tail.js";
import { first, index, last, where } from "./indexing.js";
import { cat, cats, cons, join } from "./join.js";
import { lag } from "./lag.js";
import { enumerate, len, shape } from "./measure.js";
import { til, to, until } from "./ranges.js";
import { pad, rep } from "./repeat.js";
import { rev } from "./reverse.js";
import { delist, enlist } from "./stack.js";
import { take } from "./take.js";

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
