import { testCases } from "@xs-lang/testing";

testCases(`
# An integer too large for a double is still finite.
xs> h:10**400; all:(b:; a:; [a=b a==b a ne b a<b a>b a lq b a gq b]); all inf h; all h inf; all (neg inf). neg h; all nan h
3: 0011010b
2: 0010101b
1: 0010101b
0: 0010000b
xs> h:10**400; xs:20#[h neg h]; sum xs<inf; sum xs=inf; sum xs>neg inf; sum (20#inf) lq h; [[h]]==[[inf]]
4: 20
3: 0
2: 20
1: 0
0: 0b
xs> h:10**400; len (n<inf; n ne inf) select flip dict ["n" [h 1 0n]]; h in [inf]; h==min [inf h]
2: 2
1: 0b
0: 1b
# Rounding is forgiven across the end of the doubles too.
xs> most:1.7976931348623157e308; most=2**1024; most<2**1024; most<2**1025
2: 1b
1: 0b
0: 1b
`);
