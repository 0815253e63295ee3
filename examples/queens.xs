! N-queens by backtracking. The marks are passed down as values, so nothing is undone.
!
!   xs examples/queens.xs

n:8;
place:([`r `cols `up `down]:;
  if r==n (1) (sum (c:;
    if (c@cols)||((r+c)@up)||(n+r-c)@down (0)
      (place r+1 c put 1b cols (r+c) put 1b up (n+r-c) put 1b down))'til n));
puts place 0 n#0b (2*n)#0b (2*n)#0b
