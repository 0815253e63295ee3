import type { Module } from "@xs-lang/core";
import { control } from "@xs-lang/stdlib-control";
import { data } from "@xs-lang/stdlib-data";
import { dicts } from "@xs-lang/stdlib-dicts";
import { io } from "@xs-lang/stdlib-io";
import { lists } from "@xs-lang/stdlib-lists";
import { math } from "@xs-lang/stdlib-math";
import { meta } from "@xs-lang/stdlib-meta";
import { plot } from "@xs-lang/stdlib-plot";
import { sets } from "@xs-lang/stdlib-sets";
import { streams } from "@xs-lang/stdlib-streams";
import { tables } from "@xs-lang/stdlib-tables";
import { text } from "@xs-lang/stdlib-text";
import { time } from "@xs-lang/stdlib-time";
import { types } from "@xs-lang/stdlib-types";

/** The standard library, in the order of the word reference. */
export const standardModules: readonly Module[] = [
  math,
  lists,
  sets,
  text,
  types,
  control,
  dicts,
  streams,
  io,
  data,
  plot,
  meta,
  time,
  tables,
];
