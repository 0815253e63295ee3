import { testCases } from "@xs-lang/testing";

testCases(`
# It sees its own scope and those around it, and the hidden ones come back.
xs> (a:1; s:scope; (a:2; b:3; s within (a; defined \`b; a:4; b:5); a; b).; a; b).
5: 1
4: 0b
3: 2
2: 3
1: 4
0: 5
xs> x:0; (s:scope; (x:2; s within (x:1)).; x).; x
1: 1
0: 0
xs> (s:scope; x:1; (x:2; try (s within (x:3; raise "no")) (drop); x).; x).
1: 2
0: 3
xs> f def "-> r:Z" (r:1; s:scope; (r:2; s within (r:3; return)).; r:4); f
0: 3
# A scope that is hidden, or that a stream has left, is still open.
xs> r:ref 0n; (x:1; outer:scope; (x:2; r store scope; outer within (y:7; (deref r) within (x::x+y); x); x).).
1: 1
0: 9
xs> top:scope; r:ref 0n; (x:1; r store scope; top within ((deref r) within (x:2)); x).
0: 2
xs> (n:0; s:scope; drop \`L of (v:; v; s within (n::n+); 0)'1 upto 4; n).
0: 10
# A handle lasts as long as its scope does, however hot the code.
xs> sum (n:; s:scope; (n:0; s within (n::n+1)).; n)'til 1000
0: 500500
xs> f:(n:0; s:scope; 500 do (n:-1; s within (n::n+2)); n); f; f
1: 1000
0: 1000
# A later scope at the same depth is another one.
xs> s:(scope).; (s within (1)).
error: domain
xs> (scope==scope).; a:(scope).; a==(scope).
1: 1b
0: 0b
xs> "s:scope" writel "m.xs"; ("s"@require "m") within (1)
error: domain
xs> t:flip dict ["a" [1 2]]; (s:scope; (s within (p:1; q:2); b:a+q) derive t).
0: [dict ["a" 1 "b" 3] dict ["a" 2 "b" 4]]
xs> (ref 1) within (1)
error: type
`);
