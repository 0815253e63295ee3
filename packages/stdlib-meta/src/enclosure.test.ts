import { testCases } from "@xs-lang/testing";

testCases(`
xs> "n:0; next:(n::n+1; n)" writel "m.xs"; a:"next"@module "m"; b:"next"@module "m"; n:50; a; a; b; n
3: 1
2: 2
1: 1
0: 50
# A callback comes back into the module.
xs> "n:0; bump:(n::n+1); around:(f:; bump; f; bump; n)" writel "m.xs"; m:module "m"; up:"bump"@m; go:"around"@m; go (up; up)
0: 4
xs> "n:0; fail:(n::n+1; 1%0); seen:(n)" writel "m.xs"; import ["fail" "seen"]#module "m"; try (fail) (drop); seen; defined \`n
1: 1
0: 0b
xs> "k:10; plus:{a:..; b:; k+a+b}" writel "m.xs"; import ["plus"]#module "m"; k:1; k plus 2; j:1; (j+1) plus 2; source \`plus
2: 13
1: 14
0: "{a:..; b:; k+a+b}"
xs> q:chr 34; (fmt "k:10; add def {q}a:Z b:Z -> r:Z{q} {{r:k+a+b}}") writel "m.xs"; import ["add"]#module "m"; k:1; (k+1) add 2
0: 14
xs> "k:3; scaled:((k*)'stream)" writel "m.xs"; import ["scaled"]#module "m"; k:0; \`L of scaled [1 2]
0: [3 6]
xs> "k:3; f:(k*)" writel "m.xs"; import module "m"; seal \`k; seal \`f; sum f'til 1000; sealed \`k
1: 1498500
0: 1b
`);
