import { testCases } from "@xs-lang/testing";

testCases(`
xs> h:10**30; h lesser [1 h+1]; h greater [1 h+1]
1: [1 1000000000000000000000000000000]
0: [1000000000000000000000000000000 1000000000000000000000000000001]
xs> h:10**400; h=(h lesser [inf nan]),([inf nan] lesser h),(h greater [1.5 neg inf]),1.5 greater h
0: 1111111b
xs> h:10**400; [(h-inf). (inf-h). (h%inf). (inf%neg h). (inf+neg h).]
0: [-inf inf 0.00000 -inf inf]
xs> h:neg 10**400; h=[(h lesser 1.5). (h greater neg inf).]
0: 11b
xs> h:10**400; h lesser [1.5 neg inf]; [inf nan] greater h; (10**20) lesser inf
2: [1.50000 -inf]
1: [inf nan]
0: 100000000000000000000.00000
xs> x:[1.0 0.0%0]; x lesser rev x; x greater rev x
1: [1.00000 1.00000]
0: [nan nan]
xs> ["a" 0n "😀"] greater [0n "b" "\uffff"]
0: [0N 0N "😀"]
xs> sum 10 lesser 5 greater til 2000; 3 head 1 greater from 0
1: 19960
0: [1 1 2]
xs> [1 2] lesser [1]
error: length
xs> (dict []) lesser 0n
error: type
`);
