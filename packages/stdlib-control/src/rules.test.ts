import { testCases } from "@xs-lang/testing";

testCases(`
# Items are never looked up or called
xs> ,/[\`a \`b]; , each [\`c] \`d; , each stream [\`e] \`f
2: [\`a \`b]
1: [\`c \`d]
0: [\`e \`f]
xs> (+)/[]; (*)/stream []
1: 0
0: 1

# A wrong number of results
xs> (dup)/[1 2]
error: stack
xs> (dup)'dict ["a" 1]
error: stack
xs> cond [(1) (2) (3)]
error: type
xs> k:0; (k::k+1; if k<3 (1b) (5)) do ()
error: type

# Streams
xs> \`L of (v:; when v>1 (v v))'stream [1 2 3]; (v:; stream til v)|[1 2]
1: [2 2 3 3]
0: [0 0 1]
xs> k:1; s:(k*)'from 1; k::10; (k:100; 2#s).
0: [10 20]
xs> make:(k:; (v:; w:k*v; w)'from 1); a:make 2; b:make 3; 2#(v:; v+first b)'a
0: [5 7]
xs> n:0; s:(v:; n::n+1; v<2) takewhile from 0; \`L of s; n
1: [0 1]
0: 3

# try and finally
xs> try (drop drop; try (drop; 9; raise "a") (drop; drop; raise "b")) (drop) 1 2 3
2: 3
1: 2
0: 1
xs> [try ([1 raise "x" 2]) (drop; 5) 6]
0: [5 6]
xs> try ((v:; v%0)'[1 2]) (drop; depth) 7
1: 7
0: 1
xs> try (finally (raise "first") (raise "second")) ("message"@)
0: "second"
xs> f def "-> r:Z" (finally (r::1; return) (r::r+1); r::9); f
0: 2
xs> finally (exit 0) (puts "bye")
| bye
xs> try (
... 1 nope) (["line" "column"]@)
0: [2 3]
xs> raise dict ["kind" "http" "message" "gone"]
error: http
`);
