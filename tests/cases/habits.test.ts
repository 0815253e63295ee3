// What users of pandas, SQL and jq write first. None of it may be wrong in silence, and what is right earns no note.
import { formatNote } from "@xs-lang/core";
import { errorOf } from "@xs-lang/testing";
import { createXs } from "@xs-lang/xs";
import { describe, expect, test } from "vitest";

const tableOf = (count: number) => `t:flip dict [
"city" ${count}#["Oslo" "Bergen" "Oslo" "Rome"] "n" ${count}#[1 4 3 0n] "price" ${count}#[10.5 20.0 7.25 12.0]
"day" ${count}#["2024-01-15" "2024-02-10"] "zip" ${count}#["0150" "5003"] "tags" ${count}#[[1] 0n [1 2 3 4] []]
"name" ${count}#["Ann" 0n] "any" ${count}#[1 "2 kg"]]; t;\n`;

// Each length has its own storage and its own loops, and the longest is compiled and fused.
describe.each([4, 5000])("with %i rows", (count) => {
  function notes(program: string): string[] {
    const [interpreted, compiled] = [false, true].map((compile) => {
      const given: string[] = [];
      createXs({ compile, host: { note: (note) => given.push(formatNote(note)) } }).run(tableOf(count) + program);
      return given;
    });
    expect(compiled).toEqual(interpreted);
    return interpreted;
  }

  test.each([
    ['(city=="Oslo") select', /whole column.*= compares row by row/s],
    ['(not city=="Oslo") select', /whole column/],
    ['(((lower city)=="oslo")&&n>1) select', /whole column/],
    ["(n==0n) select", /whole column/],
    ["(x:choose n==1 2 3) derive", /whole column/],
    ['"city" by (x:n==1)', /whole column/],
    ['(r:; (city=="Oslo") select r)\'t', /whole column/],
    ["(n==price) select", /one boolean.*"n"/],
    ["(same:n==price) derive", /one boolean/],
    ["((len city)>4) select", /one boolean.*len'city/s],
    ['("Os" in city) select', /one boolean.*match/s],
    ['(x:fmt "{city}-{n}") derive', /\{city\} is a whole column.*'rows/s],
    ['"city" by (x:fmt "{city}")', /whole column/],
    ['(x:"-" sv [city n]) derive', /flip/],
    ["(x:max [n price]) derive", /greater/],
    ['"city" by (price:max price; low:min price)', /one value.*hides/s],
    ["(1<n<4) select", /do not chain/],
    ['(city in ["Oslo", "Rome"]) select', /spaces separate/],
    ["(n in [1,3]) select", /spaces separate/],
    ['(city in "Oslo") select', /characters.*\["Oslo"\]/s],
    ['(n in ["1" "3"]) select', /never equals/],
    ["(zip in [150 5003]) select", /never equals/],
    ['(n="1") select', /never equals/],
    ['((n+1) ne "2") select', /never equals/],
    ["(zip=5003) select", /never equals/],
    ["(day=2024-02-10) select", /takes quotes/],
    ['(day>"2024-2-1") select', /as text, not as dates/],
    ['(day lq "02/01/2024") select', /as text, not as dates/],
    ['(day="2024/02/10") select', /as text, not as dates/],
    ['("city"="Oslo") select', /the text "city", not that column/],
    ['(name ne "") select', /an empty cell is null/],
    ["todate [20240301]", /"%Y%m%d" strptime/],
    ["todate 202403", /"%Y%m" strptime/],
    ["todate [2023 0n 2024]", /"%Y" strptime/],
    ["todate [45352 45353]", /1899-12-30/],
  ])("%s earns one note", (program, pattern) => expect(notes(program)).toEqual([expect.stringMatching(pattern)]));

  test.each([
    '(city="Oslo"; n ne 1; (1<n)&&n<4; zip="0150") select',
    '(day>"2024-02"; day lq "2024-03-01T12:00:00"; day ne "2024-01-15") select',
    '(city in ["Oslo" "Rome"]; n in [1 3]; zip in ["0150"]) select',
    '((first\'city) in "OR") select',
    '(any="2 kg") select t; (any in [1 "2 kg"]) select',
    '(city ne ""; "Oslo"=city; ("" fill name)="") select',
    "((v:; v==0n)'tags) select",
    "(r:; (not (first tags)==0n) select r)'t",
    '"city" by (all:(first city)=="Oslo"; sorted:n==asc n; has:"Oslo" in city; names:"," sv city)',
    '"city" by (total:sum n; label:fmt "{total}"; top:max n; best:max flip [n price]; floor:max [0 (min n).])',
    '(x:(r:; r with (fmt "{city} {tags}"))\'rows; y:("-" sv)\'flip [city n]) derive',
    "all:1b; (all) select; (all; n>1) select; (2<len rows) select",
    '(yes:1b; kind:"=="; pairs:len [1,2 3,4]) derive',
    'n:[1 2]; n==1; fmt "{n}"; " " sv [n n]; max [n n]; max 3; n in ["1"]; n="1"; 1<n<4; [1,2]',
    "todate [0 86400 1709251200]; todate 2000; todate [43200]; todate [2000 7200]; todate 20241301",
  ])("%s earns none", (program) => expect(notes(program)).toEqual([]));
});

test.each([
  ["(price*n>30) select", "write (a*b)>30"],
  ['(n>1 && city="Oslo") select', "write (a>1)&&b<2"],
  ['(city="Oslo" || city="Rome") select', "write (a>1)||b<2"],
  ['(n>1 and city="Oslo") select', "write (a>1)&&b<2"],
  ["((n>1) & (n<4)) select", "did you mean &&?"],
  ["((n>1) | (n<4)) select", "(a>1)||b<2"],
  ["(n%2=0) select", "(n mod 2)=0"],
  ["(day>2024-02-01) select", "takes quotes"],
  ["(x:day+1) derive", "dateadd"],
  ["(x:year day) derive", '"year" datepart'],
  ['(x:if n>1 ("a") ("b")) derive', "choose"],
  ["(x:city+city) derive", "flip [a b]"],
  ["(x:city,zip) derive", "row by row"],
  ['"city" by (count:count n; x:count price)', "the result count hides the word count"],
  ['"city" by (price:sum price; x:avg price)', "price is now what was bound to it above"],
  ['"city" by "n"', "in brackets"],
  ["(n<>1) select", "write ne"],
  ["(n=>1) select", "write gq"],
  ["(isnull n) select", "0n="],
  ["(city='Oslo') select", "double quotes"],
  ["(day>'2024-02-01') select", "double quotes"],
  ["['city' 'n']#", "double quotes"],
  ["'city' by (x:sum n)", "double quotes"],
  ["(city=Oslo) select", 'the text "Oslo"'],
  ["(x:-n) derive", "write neg x"],
  ["(x:2*-n) derive", "write neg x"],
  ["x:1; -x", "write neg x"],
  ['["city" "n"] select', '["a" "b"]#'],
  ["(city) select", '["a" "b"]#'],
  ['["city", "n"] by (x:sum price)', "spaces separate"],
  ['"n" sort', '"n" order'],
  ['"city" merge t', "join"],
  ["city by (x:sum n)", 'as "city"'],
  ["[city n]#", 'as "n"'],
  ["(n>1) filter", 'as "n"'],
  ['"n desc" order', '"-n"'],
  ['(city match "^O") select', "on the left"],
  ["5 limit", "head"],
  ["# the first two\n2 head", "starts with !, not #"],
  ["2 head # first two", "starts with !, not #"],
  ["2 head // first two", "starts with !, not //"],
  ["-- sum", "starts with !, not --"],
])("the error of %s has the hint %s", (program, hint) => {
  expect(errorOf(tableOf(4) + program).hint).toContain(hint);
});

test.each(["len'rev'qqq", "(1+)'qqq; len'", "+'[1 2] qqq", "2 # qqq", "[1,2]; 1%0", "-/qqq"])(
  "the error of %s has no hint about other languages",
  (program) => expect(errorOf(program).hint).toBeUndefined(),
);
