import { testCases, testModule } from "@xs-lang/testing";
import { data } from "./index.js";

testModule(data);

testCases(`
xs> t:[(dict [\`n 1 \`s "a,b"]). (dict [\`n 0N \`s "=c"]).];
... (path:; t save path; t==\`L of load path)'["t.csv" "t.TSV" "t.json" "t.jsonl" "t.yml"]
0: 11111b
xs> ["one" "two"] save "a.log"; type load "a.log"; last load "a.log"
1: \`T
0: "two"
xs> "as it is" save "a.txt"; load "a.txt"
0: "as it is"
# a failed save keeps the old file
xs> [1 2] save "a.json"; try ([3 (4)] save "a.json") ("kind"@); load "a.json"
1: "type"
0: [1 2]
# a stream may be saved over the file that it reads
xs> [1 2] save "a.jsonl"; s:1+load "a.jsonl"; s save "a.jsonl"; sum load "a.jsonl"
0: 5
xs> load "missing.jsonl"
error: io
xs> 1 save "a.xlsx"
error: domain
xs> tojson stream til 3
0: "[0,1,2]"
xs> tocsv []
0: ""
`);
