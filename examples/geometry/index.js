import {
  broadcast1,
  broadcast2,
  isNumeric,
  List,
  operator,
  poll,
  Real,
  reduction,
  refuse,
  toDouble,
  word,
} from "@xs-lang/core";

const hypot = operator({
  name: "hypot",
  signature: "a:num hypot b:num -> R",
  summary: "The long side of a right triangle whose other sides are a and b.",
  examples: [
    ["5 hypot 12", "13.00000"],
    ["[6 15] hypot 8", "[10.00000 17.00000]"],
  ],
  effects: "none",
  run: broadcast2(Math.hypot),
});

const norm = word({
  name: "norm",
  signature: "norm xs:L|T -> R",
  summary: "The length of a vector. Like `sum`, it leaves out nulls.",
  examples: [
    ["norm [3 0n 4]", "5.00000"],
    ["norm 2*10000#1", "200.00000"],
    ["norm []", "0.00000"],
  ],
  effects: "none",
  run: reduction({ start: 0, ignoresZero: true, step: (total, x) => total + x * x, finish: broadcast1(Math.sqrt) }),
});

function toPoint(corner) {
  const isPoint = corner instanceof List && corner.length === 2 && [...corner].every(isNumeric);
  if (!isPoint) refuse("type", "needs each corner to be two numbers", "a corner is written [x y]");
  return Array.from(corner, toDouble);
}

const area = word({
  name: "area",
  signature: "area corners:L -> R",
  summary: "The area of a polygon, given its corners in order.",
  examples: [
    ["area [[0 0] [4 0] [0 3]]", "6.00000"],
    ["area [[0 0] [4 0]]", "error: length"],
    ["area [1 2 3]", "error: type"],
  ],
  effects: "none",
  run(corners) {
    if (corners.length < 3) refuse("length", `needs at least 3 corners, not ${corners.length}`);
    let doubled = 0;
    let [lastX, lastY] = toPoint(corners.at(corners.length - 1));
    for (const corner of corners) {
      poll();
      const [x, y] = toPoint(corner);
      doubled += lastX * y - x * lastY;
      [lastX, lastY] = [x, y];
    }
    // A bare 6 would be the integer 6.
    return new Real(Math.abs(doubled) / 2);
  },
});

export default { name: "geometry", summary: "Lengths and areas in the plane.", words: [hypot, norm, area] };
