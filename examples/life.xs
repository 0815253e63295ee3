! Conway's Game of Life on a small board whose edges wrap round. A glider crosses it.
!
!   xs examples/life.xs

! A list turned by n places. Indices wrap, so nothing falls off.
turn:(n:; xs:; (n+til len xs)@xs);

! Each item added to its two neighbours. On a board, the items are whole rows.
spread:(xs:; sum (n:; turn n xs)'[-1 0 1]);

! A cell lives if its 3 by 3 block holds three live cells, or four with itself among them.
step:(board:;
  block:spread'spread board;
  (block=3)||board&&block=4
);

draw:(board:; (row:; cat row@".#")'board);

glider:"#"=(`L of)'[
  ".#....."
  "..#...."
  "###...."
  "......."
  "......."
];

! Five generations side by side: flip gathers the same row of each.
generations:5#step iterate glider;
puts each ("  " sv)'flip draw'generations;
