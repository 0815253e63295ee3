import type { Module } from "@xs-lang/core";
import { close, open, read, seek, write } from "./handles.js";
import { forget, keep, kept, recall } from "./kept/words.js";
import { gets, lines, puts, readl, writel } from "./lines.js";
import { loglevel, report } from "./logging.js";
import { args, argv, env, exit, opts } from "./process.js";

/** Files, standard streams, arguments and kept variables. */
export const io: Module = {
  name: "io",
  isStandard: true,
  summary: "Files, standard streams, arguments and kept variables.",
  words: [
    puts,
    gets,
    readl,
    writel,
    lines,
    open,
    read,
    write,
    seek,
    close,
    args,
    opts,
    argv,
    env,
    exit,
    report,
    loglevel,
    keep,
    recall,
    forget,
    kept,
  ],
};
