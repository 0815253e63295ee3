! Word ladders: how many steps of one letter lead from the first word of a random vocabulary to each other.
seed:9; letters:"abcdefghij";
random:(limit:; seed::(seed*48271) mod 2147483647; seed mod limit);
vocabulary:(drop; "" sv (drop; (random 10)@letters)'til 5)'til 40000;
known:freq vocabulary;
start:first vocabulary; steps:dict [start 0]; frontier:[start]; level:0;
(0<len frontier) do (
  found:[]; level::level+1;
  (word:;
    (i:;
      (letter:; other:(i#word),letter,(i+1)_word;
        unless 0n==other@known (when 0n==other@steps (steps::other put level steps; found::found,[other]))
      ) each letters) each til 5) each frontier;
  frontier::found; reached:len found; puts fmt "{level}: {reached}");
puts len steps
