import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { prints, Workspace, xs } from "../apps/xs/test/command.js";

const example = (name) => fileURLToPath(new URL(name, import.meta.url));
const fails = (status, message) => ({ stdout: "", stderr: `error: ${message}\n`, status });

describe.each([[[]], [["--no-compile"]]])("with flags %j", (flags) => {
  it("primes.xs", async () => {
    expect(await xs([...flags, example("primes.xs")])).toEqual(
      prints(
        "2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71 73 79 83 89 97",
        "twins: 3 and 5, 5 and 7, 11 and 13, 17 and 19, 29 and 31, 41 and 43, 59 and 61, 71 and 73",
        "below a million: 78498",
        "600851475143 = 71 * 839 * 1471 * 6857",
      ),
    );
  });

  it("life.xs", async () => {
    expect(await xs([...flags, example("life.xs")])).toEqual(
      prints(
        ".#.....  .......  .......  .......  .......",
        "..#....  #.#....  ..#....  .#.....  ..#....",
        "###....  .##....  #.#....  ..##...  ...#...",
        ".......  .#.....  .##....  .##....  .###...",
        ".......  .......  .......  .......  .......",
      ),
    );
  });

  it("shortest-paths.xs", async () => {
    expect(await xs([...flags, example("shortest-paths.xs")])).toEqual(
      prints("1991 towns reached, the farthest 352 miles away"),
    );
  });

  it("calculator.xs", async () => {
    expect(await xs([...flags, example("calculator.xs")])).toEqual(
      prints(
        '1+2*3 = 7, from ["+" 1 ["*" 2 3]]',
        '(10-4)*7 = 42, from ["*" ["-" 10 4] 7]',
        '9-3-2 = 4, from ["-" ["-" 9 3] 2]',
      ),
    );
  });

  it("queens.xs", async () => {
    expect(await xs([...flags, example("queens.xs")])).toEqual(prints("92"));
  });

  it("wordcount.xs", async () => {
    const workspace = new Workspace({
      "story.txt": "The café didn't open.\n\nThe cat didn't mind; the CAFÉ was warm, the cat was not.\n",
      "empty.txt": "",
    });
    const count = (...args) => workspace.xs([...flags, example("wordcount.xs"), ...args]);
    expect(await count("story.txt", "3")).toEqual(
      prints("the    #################### 4", "café   ########## 2", "didn't ########## 2", "16 words, 9 different"),
    );
    expect(await count("empty.txt")).toEqual(prints("0 words, 0 different"));
    expect(await count()).toEqual(fails(2, "usage: wordcount.xs FILE [HOW-MANY]"));
  });
});

describe("tally.xs, run by its #! line", () => {
  const tally = (args) =>
    new Workspace({ "sales.csv": "city,amount\nRome,5.5\nOslo,3\nSão Paulo,1\nOslo,4\n" }).sh(
      `"${example("tally/tally.xs")}" ${args}`,
    );

  it.each([
    ["--by=city --sum=amount sales.csv", prints("Oslo       7.00", "Rome       5.50", "São Paulo  1.00")],
    ["sales.csv --top=1 --by=city --sum=amount", prints("Oslo  7.00")],
    ["--by=town --sum=amount sales.csv", fails(1, "there is no column called town")],
    ["--by=city --sum=amount --top=0 sales.csv", fails(1, "largest needs n:positive, but got an integer, 0")],
    ["--by=city sales.csv", fails(2, "usage: tally.xs --by=COLUMN --sum=COLUMN [--top=N] FILE")],
  ])("%s", async (args, expected) => {
    expect(await tally(args)).toEqual(expected);
  });
});
