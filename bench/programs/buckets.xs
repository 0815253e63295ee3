! Cheapest ways across a grid, with a bucket of [row column] pairs for each cost.
n:300; seed:5;
cost:(r:; (c:; seed::(seed*48271) mod 2147483647; 1+seed mod 9)'til n)'til n;
best:[[0 0]] set 0 dict []; buckets:(20*n)#[[]]; buckets::0 put [[0 0]] buckets; d:0; done:0;
(d<len buckets) do (
  (p:; [`r `c]:^p;
    when d==[p] at best (done::done+1;
      (s:; [`y `x]:^p+s;
        when (y gq 0)&&(x gq 0)&&(y<n)&&x<n (
          e:d+[y x] at cost; old:[[y x]] at best;
          when (if old==0n (1b) (e<old)). (best::[[y x]] set e best; buckets::e amend (b:; b,[[y x]]) buckets))
      ) each [[0 1] [1 0] [0 -1] [-1 0]])) each d@buckets;
  d::d+1);
puts done; puts [[n-1 n-1]] at best
