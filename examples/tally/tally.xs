#!/usr/bin/env xs
! Adds up one column of a CSV, JSON or YAML table for each value of another.
!
!   examples/tally/tally.xs --by=city --sum=amount [--top=3] sales.csv

import require "totals";

usage:"usage: tally.xs --by=COLUMN --sum=COLUMN [--top=N] FILE";
options:(dict ["top" "10"]),opts;

unless (1=len args)&&every ["by" "sum"] in keys options (`error report usage; exit 2);

main:(
  sums:totals "by"@options "sum"@options load first args;
  puts each layout largest `Z of "top"@options sums
);

! Whatever fails, the user gets one line and the shell a status.
try (main) (problem:; `error report "message"@problem; exit 1);
