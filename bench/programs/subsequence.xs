! The longest common subsequence, with a memo table keyed by text.
seed:9; mk:(n:; "" sv (drop; seed::(seed*48271) mod 2147483647; (seed mod 4)@"acgt")'til n);
a:mk 800; b:mk 800; memo:dict [];
lcs:([`i `j]:; if (i==len a)||j==len b (0) (key:fmt "{i},{j}"; v:key@memo;
  if v==0n (r:if (i@a)==j@b (1+lcs i+1 j+1) (max [lcs i+1 j lcs i j+1]); memo::key put r memo; r) (v)));
puts lcs 0 0; puts len memo
