! What tally.xs does with a table. `def` checks what goes into each word and what comes out.

! A type can be any test that has a name.
positive:(0<);

! The sum of one column for each value of another, as a dictionary.
totals def "by:S amount:S rows:L -> result:D" (
  missing:[by amount] except keys rows;
  when 0<len missing (raise "there is no column called ",first missing);
  result:(sum amount@)'by groupby rows
);

! The n entries with the largest values, or all of them if there are fewer.
largest def "n:positive d:D -> result:D" (
  result:n#dsc d
);

! A line for each entry, with the names padded to one width.
layout def "d:D -> result:L" (
  names:" " pad `S of keys d;
  result:(name:; value:; fmt "{name}  {value:.2}")''names vals d
);
