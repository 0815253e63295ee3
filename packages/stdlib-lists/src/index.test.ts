import { testCases, testModule } from "@xs-lang/testing";
import { lists } from "./index.js";

testModule(lists);

testCases(`
# Ranges
xs> 9007199254740990 to 9007199254740993
0: [9007199254740990 9007199254740991 9007199254740992 9007199254740993]
xs> len 1 to 1e3; 0 to -9; 2 to 2; 2 until 2
3: 1000
2: [0 -1 -2 -3 -4 -5 -6 -7 -8 -9]
1: [2]
0: []
xs> ord (chr 55295) to chr 57344; "😂" to "😀"
1: [55295 57344]
0: ["😂" "😁" "😀"]
xs> 1 to "a"
error: type
xs> 1 to 2.5
error: type
xs> "ab" to "c"
error: domain
xs> 0 to 2**70
error: limit

# Indices wrap exactly, whatever their size
xs> (1+2**70)@til 7; (neg 2**70)@til 7; 2.0@"abc"; -3@[1 2 3]; 1b@[5 6]
4: 3
3: 5
2: "c"
1: 1
0: 6
xs> (-5 to 5)@til 3
0: [1 2 0 1 2 0 1 2 0 1 2]
xs> 0.5@[1]
error: type
xs> "k"@[1]
error: type
xs> "k"@"abc"
error: type
xs> []@[]; []@""
1: []
0: []
xs> d:dict [[0 1] "x" 2 "y"]; (keys d)@d; ["a" "b"]@0n
1: ["x" "y"]
0: [0N 0N]
xs> where [1b 2.0 0]
0: [0 1 1]
xs> where [[1]]
error: type

# Taking and reshaping
xs> -20#til 9; 11#10b; 10#[1 0n 2.5]
2: [7 8 0 1 2 3 4 5 6 7 8 0 1 2 3 4 5 6 7 8]
1: 10101010101b
0: [1 0N 2.50000 1 0N 2.50000 1 0N 2.50000 1]
xs> 5#"a😀"; -3#"a😀"; 0#""; 2#0n
3: "a😀a😀a"
2: "😀a😀"
1: ""
0: [0N 0N]
xs> [2 2]#"abc"; [2 0]#[]; [0 2]#1; [2 1 2]#til 4; []#5
4: ["ab" "ca"]
3: [[] []]
2: []
1: [[[0 1]] [[2 3]]]
0: 5
xs> [2 -1]#0
error: domain
xs> "k"#"abc"
error: type
xs> [1e5 1e5]#0
error: limit
xs> [1e10 0]#0
error: limit
xs> 1e5#[til 1e5]
error: limit
xs> 1e9 rep "ab"
error: limit
xs> 0 rep [1]; 3 rep []; 1e30 rep ""
2: []
1: []
0: ""
xs> -1 rep [1]
error: domain
xs> 0 pad ["a" "bc"]
error: type
xs> shape []; shape [[] []]; shape [[[1] [2]] [[3] [4 5]]]; shape [[1] 2]
3: [0]
2: [2 0]
1: [2 2]
0: [2]

# Cutting
xs> 2 cut "a😀b"; [] cut til 3; [3] cut til 3
2: ["a😀" "b"]
1: []
0: [[]]
xs> [2 1] cut til 3
error: domain
xs> [4] cut til 3
error: domain

# Joining
xs> cat [5]; cat ["a" "b" 1 "c"]; cat ["a" ["b"]]; 1b,til 9
3: 5
2: ["ab" 1 "c"]
1: ["a" "b"]
0: [1b 0 1 2 3 4 5 6 7 8]
xs> (dict ["a" 1]),[dict ["a" 2]]; (dict []),1
1: [dict ["a" 1] dict ["a" 2]]
0: [dict [] 1]
xs> cats til 1e5
error: limit

# Flipping
xs> flip ["a😀" "bc"]; flip [[1 2] "ab"]; flip [[] []]; flip [1 "ab"]
3: ["ab" "😀c"]
2: [[1 "a"] [2 "b"]]
1: []
0: [[1] ["ab"]]
xs> flip [[1] 2]
error: type
xs> flip ["ab" "c"]
error: length
xs> flip dict ["a" [1] "b" [1 2]]
error: length

# Changing
xs> 0 put [7] [1 2]; [0] put [[7]] [1 2]; [[0 1] [2]] put [8 [9]] til 3; [] put 0 []
3: [[7] 2]
2: [[7] 2]
1: [8 8 9]
0: []
xs> [0 -1] put "*" "a😀b"; [0 1] put "xy" "abc"; 1 put "--" "a😀b"; [0 2] amend (upper) "abc"
3: "*😀*"
2: "xyc"
1: "a--b"
0: "AbC"
xs> s:[1 -1 0 1] put ["p" "q" "--" "😀😀"] 3000#"a😀"; 6#s; -2#s; len s; 4#[2 0 2] amend (c:; c,c) 3000#"ab"
3: "--😀😀a😀"
2: "aq"
1: 3002
0: "aaba"
xs> 3#[0 1] put ["" "x"] 3000#"abc"
0: "xca"
xs> [0 1] put ["x" 2] 3000#"abc"
error: type
xs> ["a" [0 1]] put [1 2] dict []; (\`a) put 3 dict ["a" 1]
1: dict ["a" 1 [0 1] 2]
0: dict ["a" 3]
xs> [0 1] put [1 2 3] [0 0]
error: length
xs> 0 put 1 []
error: domain
xs> 0 put 1 "a"
error: type
xs> 0 amend (dup) [1]
error: stack

# Tables
xs> t:flip dict ["a" [1 2]]; flip "b" put 0 t; flip ["a" "b"] put [[5 6] "x"] t; "a"@"a" amend (sums) t
2: dict ["a" [1 2] "b" [0 0]]
1: dict ["a" [5 6] "b" ["x" "x"]]
0: [1 3]
xs> "b" put [1] flip dict ["a" [1 2]]
error: length
xs> t:flip dict ["a" [1 2] "b" [3 4]]; ["b" "a"]@t; "z"@t; ["z" "b" "b"]#t; []#t
3: [[3 4] [1 2]]
2: [0N 0N]
1: [dict ["b" 3] dict ["b" 4]]
0: [dict [] dict []]
xs> t:flip dict ["a" til 20]; keys 0#t; flip 20_t; keys flip dict ["a" []]
2: []
1: []
0: []
xs> "a"_[dict ["a" 1 "b" 2] 0n]; flip [0n dict ["a" 1]]
1: [dict ["b" 2] 0N]
0: dict ["a" [0N 1]]
xs> d:freq [3 1 3]; 3_d; [1]#d; 1#d; -1#d; 9#d
4: dict [1 1]
3: dict [1 1]
2: dict [3 2]
1: dict [1 1]
0: dict [3 2 1 1]

# Streams
xs> s:stream til 5; -2#s; \`L of -2_s; \`L of 9_s; -9#s; 7@s; -1@s
5: [3 4]
4: [0 1 2]
3: []
2: [0 1 2 3 4]
1: 2
0: 4
xs> [3 1]@from 10; [2 2]#from 0; 2#-3_from 0; 2#[1 3 4] cut from 0
3: [13 11]
2: [[0 1] [2 3]]
1: [0 1]
0: [[1 2] [3]]
xs> s:stream til 5; \`L of 2 cut s; \`L of [1 -2] cut s; rev s; ^2_s
5: [[0 1] [2 3] [4]]
4: [[1 2] [3 4]]
3: [4 3 2 1 0]
2: 4
1: 3
0: 2
xs> \`L of [1 9] cut stream til 5
error: domain
xs> s:stream [dict ["a" 1 "b" 2]]; type "a"_s; first "a"_s; ["a"]#s
2: \`T
1: dict ["b" 2]
0: [dict ["a" 1]]
xs> s:stream []; 20000 do (s::s,1); sum s
0: 20000
xs> 3#"ab",[1],from 5; 2#cat [[0] from 5]
1: ["ab" 1 5]
0: [0 5]
`);
