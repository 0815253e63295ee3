! The best load for a knapsack, by recursion with a memo table keyed by [item room] pairs.
n:200;
weights:(i:; 3+(i*i*7) mod 41)'til n; values:(i:; 10+(i*i*i) mod 97)'til n;
memo:dict [];
best:([`i `room]:;
  if i==n (0) (
    known:[[i room]] at memo;
    if known==0n (
      result:best i+1 room;
      when (i@weights) lq room (result::result greater (i@values)+best i+1 room-i@weights);
      memo::[[i room]] set result memo;
      result) (known)));
puts best 0 2000; puts len memo
