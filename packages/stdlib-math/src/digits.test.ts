import { testCases } from "@xs-lang/testing";

testCases(`
xs> digits 101
error: domain
xs> digits 0; 2.75
0: 3
`);
