! The longest Collatz chain, with a memo table of integers.
memo:dict [1 0];
steps:(n:; k:n@memo; if k==0n (r:1+steps if 0==n mod 2 (n%2) (1+3*n); memo::n put r memo; r) (k));
best:0; arg:0;
(i:; s:steps i; when s>best (best::s; arg::i)) each 1 to 400000;
puts fmt "{arg} {best}"; puts len memo
