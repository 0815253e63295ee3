import { testCases } from "@xs-lang/testing";

testCases(`
xs> a:ref 1; b:ref 1; a==b; a==a; a cmp b; len distinct [a b a]; type a
4: 0b
3: 1b
2: -1
1: 2
0: \`H
xs> r:ref 0; r store [r]; d:dict [r "key"]; r store 1; r@d; \`S of r
1: "key"
0: "<cell 1>"
xs> make:((ref 0) curry (deref)); len distinct [make make]
0: 2
xs> r:ref 0; try (r store 1; raise "no") (drop); deref r
0: 1
# Each group runs by itself, in order.
xs> r:ref 0; t:flip dict ["k" [7 8 7 9]]; "n"@"k" by (r store 1+deref r; n:deref r) t
0: [1 2 3]
xs> t:flip dict ["k" [7 8 7 9]]; len distinct "c"@"k" by (c:ref 0) t
0: 3
# A reduced map whose results change type is not run a second time.
xs> r:ref 0; sum (i:; r store 1+deref r; if i<4000 (1) (0.5))'til 5000; deref r
1: 4500.00000
0: 5000
xs> len distinct (drop; ref 0)'til 5000; ref 0
1: 5000
0: <cell 5001>
`);
