import { createXs } from "@xs-lang/xs";
import { expect, test } from "vitest";

test.each(["x:[1]; 20 do (x::[x x]); x+1", "x:1; 4 do (x::40#[x]); x+1", 'x:"ab"; 3 do (x::100#[x]); upper x'])(
  "a tree of small lists asks for its memory as it is made: %s",
  (program) => {
    const xs = createXs({ host: { hasRoom: (bytes) => bytes === 0 } });
    expect(() => xs.run(program)).toThrow("not enough memory");
  },
);
