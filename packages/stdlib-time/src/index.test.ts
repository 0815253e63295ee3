import { errorOf, evaluate, testCases, testModule } from "@xs-lang/testing";
import { expect, test, vi } from "vitest";
import { time } from "./index.js";

testModule(time);

testCases(`
# Lists, streams and nulls
xs> "day" dateadd [1 [2 0n]] ["2024-01-01" "2024-02-28"]
0: ["2024-01-02" ["2024-03-01" 0N]]
xs> "day" dateadd [1 2] ["2024-01-01"]
error: length
xs> "day" dateadd 0n "2024-01-01"; "day" datediff 0n ["2024-01-01"]; "UTC" inzone 0n
2: 0N
1: [0N]
0: 0N
xs> 2#"%a" strftime "week" dateadd (from 0). "2024-01-01"
0: ["Mon" "Mon"]
xs> "day" datediff stream ["2024-01-01"] stream ["2024-01-03"]
0: [2]
xs> ["Asia/Tokyo" "-03:30" "utc"] inzone "2024-01-01"
0: ["2024-01-01T09:00:00+09:00" "2023-12-31T20:30:00-03:30" "2024-01-01T00:00:00+00:00"]
# A second has up to a hundred decimals
xs> len "day" dateadd 1 "2024-01-01T00:00:00.",100 rep "1"
0: 120
xs> "day" dateadd 1 "2024-01-01T00:00:00.",101 rep "1"
error: domain
xs> todate "1 Jan 2024 00:00:00.",101 rep "1"
error: domain
xs> "%s.%f" strptime "-1.",101 rep "1"
error: domain
# The ends of the calendar
xs> "day" dateadd [1 36160] "0001-01-01"; "weekday" datepart "0001-01-01"
1: ["0001-01-02" "0100-01-02"]
0: 1
xs> "second" dateadd 1 "9999-12-31T23:59:59"
error: domain
xs> "year" dateadd 10**400 "2024-01-01"
error: domain
xs> "year" dateadd -1e12 "2024-01-01"
error: domain
xs> "America/Lima" inzone "0001-01-01"
error: domain
xs> "year" datepart "0000-01-01"
error: domain
# Times
xs> "days" dateadd 2.0 "2024-01-01 08:15"
0: "2024-01-03T08:15:00"
xs> "day" dateadd 0.5 "2024-01-01"
error: type
xs> "second" datediff "2024-01-01T00:00:00.5" ["2024-01-01T00:00:01.49" "2024-01-01T00:00:01.50" "2023-12-31T23:59:59.6"]
0: [0 1 0]
xs> "month" datediff "2024-01-31" ["2024-02-28" "2024-02-29"]
0: [0 1]
xs> "epoch" datepart ["1970-01-01T00:00:01.25Z" "1970-01-01T00:00:01.000Z"]
0: [1.25000 1]
xs> "second" datetrunc "2024-01-01T08:15:30.999Z"; "minute" datetrunc "2024-01-01"
1: "2024-01-01T08:15:30Z"
0: "2024-01-01T00:00:00"
xs> d:"Africa/Monrovia" inzone "1970-01-01"; d; "epoch" datepart d
1: "1969-12-31T23:15:30-00:44:30"
0: 0
xs> "BST" inzone "2024-07-01"
error: domain
xs> "constructor" datepart "2024-07-01"
error: domain
`);

test.each([
  ['"year" datepart ["2024-01-01" "3/1/2024"]', /^datepart .* not "3\/1\/2024", in row 2$/, /todate/],
  ['todate [["2024-01-01"] [0n "2023-02-29"]]', /"2023-02-29": February 2023 has 28 days, in row 2, item 2$/, /null/],
  ['last todate stream ["2024-01-01" 0n "soon"]', /^todate .*"soon".*, in row 3$/, /strptime/],
  ['"day" datediff ["2024-01-01" 7] 2#["2024-01-01"]', /an integer: 7, in row 2$/, /todate/],
  ['todate [0n "03-01-24"]', /"03-01-24", in row 2$/, /"%d-%m-%y" strptime/],
  [
    'todate ["3/25/24" "25/3/24"]',
    /month first in "3\/25\/24" but the day first in "25\/3\/24", in row 2$/,
    /strptime/,
  ],
  ["todate 1709303400000", /1709303400000: it is outside the years/, /milliseconds/],
  ['todate "1 Mar 2024 14:30 IST"', /IST is not/, /offset/],
  ['"decade" datetrunc "2024-01-01"', /"decade"/, /year, quarter/],
])("%s says what is wrong, where, and what to do", (program, message, hint) => {
  expect(errorOf(program)).toMatchObject({
    message: expect.stringMatching(message),
    hint: expect.stringMatching(hint),
  });
});

test("now reads the clock", () => {
  const clock = vi.spyOn(Date, "now").mockReturnValue(1_000_000_000_007);
  expect(evaluate("now")).toBe('"2001-09-09T01:46:40.007Z"');
  clock.mockRestore();
});

test("inzone asks Intl about once a day, not once a row", () => {
  const asked = vi.spyOn(Intl.DateTimeFormat.prototype, "format", "get");
  expect(evaluate('len "Europe/Lisbon" inzone "hour" dateadd til 8760 "2023-01-01"')).toBe("8760");
  expect(asked.mock.calls.length).toBeGreaterThan(0);
  expect(asked.mock.calls.length).toBeLessThan(365 + 50);
  asked.mockRestore();
});
