! The game of life from an R-pentomino, counting neighbours in a dictionary of points.
live:[[0 1] [0 2] [1 0] [1 1] [2 1]];
around:[[-1 -1] [-1 0] [-1 1] [0 -1] [0 1] [1 -1] [1 0] [1 1]];
900 do (counts:dict []; alive:live keyed (len live)#1b;
  (p:; (d:; q:p+d; old:[q] at counts; counts::[q] set (if old==0n (1) (old+1)). counts) each around) each live;
  live::(p:; k:[p] at counts; (k==3)||(k==2)&&1b==[p] at alive) filter keys counts);
puts len live
