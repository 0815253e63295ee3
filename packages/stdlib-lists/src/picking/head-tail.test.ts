import { testCases } from "@xs-lang/testing";

testCases(`
xs> 0 head [1]; 0 tail "a"; 0 tail dict ["a" 1]; 3 head []; 0 tail from 0
4: []
3: ""
2: dict []
1: []
0: []
xs> 2 head "é😀z"; 2 tail "é😀z"
1: "é😀"
0: "😀z"
xs> (10**400) head [1 2]; (10**400) tail stream [1 2]; 1.0 tail dict ["a" 1 "b" 2]
2: [1 2]
1: [1 2]
0: dict ["b" 2]
xs> "a"@10 tail flip dict ["a" til 20]
0: [10 11 12 13 14 15 16 17 18 19]
xs> p:pipe from 0; 2 head p; 0 head p; first p
2: [0 1]
1: []
0: 2
xs> -1 head [1 2]
error: domain
xs> 1.5 tail [1 2]
error: type
xs> 1 head 5
error: type
`);
