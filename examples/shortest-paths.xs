! Shortest paths from one town on a random road map, by Dijkstra's method with a binary heap of [distance town] pairs.
!
!   xs examples/shortest-paths.xs

n:2000; seed:7;
random:(limit:; seed::(seed*48271) mod 2147483647; seed mod limit);
roads:(drop; (drop; [random n 1+random 100])'til 5)'til n;

heap:[];
push:(entry:; i:len heap; heap::heap,[entry];
  (if i>0 ((first entry)<first ((i-1)%2)@heap) (0b)) do (
    parent:(i-1)%2; heap::i put (parent@heap). heap; i::parent);
  heap::i put entry heap);
pop:(top:first heap; entry:last heap; heap::-1_heap; size:len heap; i:0; sinking:size>0;
  (sinking) do (child:1+2*i;
    when (child+1)<size (when ([child+1 0] at heap)<[child 0] at heap (child::child+1));
    if (if child<size (([child 0] at heap)<first entry) (0b)).
      (heap::i put (child@heap). heap; i::child)
      (heap::i put entry heap; sinking::0b));
  top);

far:1000000000; dist:0 put 0 n#far; push [0 0];
(0<len heap) do (
  [`d `town]:^pop;
  when d==town@dist (
    ([`next `miles]:^; when (d+miles)<next@dist (dist::next put d+miles dist; push [d+miles next])) each town@roads));
reached:(far>) filter dist;
towns:len reached; farthest:max reached;
puts fmt "{towns} towns reached, the farthest {farthest} miles away"
