import { testCases } from "@xs-lang/testing";

const ROWS = "r:3 cut til 6001";

testCases(`
xs> ${ROWS}; (1+2*r)==(x:; 1+2*x)'r; (neg r*r)==(x:; neg x*x)'r; -2#r%%2
2: 1b
1: 1b
0: [[2998.50000 2999.00000 2999.50000] [3000.00000]]
xs> r:2000#[[1 0n 2.5] [4 5]]; 2#r+r; 2#r=4
1: [[2 0N 5.00000] [8 10]]
0: [000b 10b]
xs> ${ROWS}; last r*2**52; last r+til 2001; last (r,[[]])+1
2: [27021597764222976000]
1: [8000]
0: []
xs> ${ROWS}; s:r+1; 5 do (sum sum's; drop); 2#0 put 7 s; 2#s
1: [7 [4 5 6]]
0: [[1 2 3] [4 5 6]]
xs> ${ROWS}; r+rev r
error: length
xs> ${ROWS}; 1%r
error: domain
`);
