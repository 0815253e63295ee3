import { testCases } from "@xs-lang/testing";

testCases(`
xs> h:10**30; h lesser [1 h+1]; h greater [1 h+1]
1: [1 1000000000000000000000000000000]
0: [1000000000000000000000000000000 1000000000000000000000000000001]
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
