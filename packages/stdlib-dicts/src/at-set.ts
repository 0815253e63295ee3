import {
  Dict,
  describeType,
  isNumeric,
  List,
  listOf,
  note,
  operator,
  refuse,
  resolved,
  show,
  toDouble,
  type Value,
} from "@xs-lang/core";
import {
  characterAt,
  characterCount,
  columnOf,
  putCharacter,
  replaceAt,
  wantsNote,
  withColumn,
  wrapIndex,
} from "@xs-lang/core/internal";

export const at = operator({
  name: "at",
  signature: "path:any at x:any -> any",
  summary:
    "Follows a list of keys and indices into nested dictionaries and lists; null if a key is missing. " +
    "Each step is one whole key, even a list.",
  examples: [
    ['["tags" -1] at dict ["tags" ["new" "sale"]]', '"sale"'],
    ['["owner" "name"] at dict []', "0N"],
    ["[1 0] at [[1 2] [3 4]]", "3"],
  ],
  effects: "none",
  role: { is: "follow" },
  run(path, root) {
    const steps = stepsOf(path);
    let value = root;
    for (let i = 0; i < steps.length; i++) value = stepInto(resolved(value), steps.at(i));
    return value;
  },
});

export const set = operator({
  name: "set",
  signature: "path:any set v:any x:any -> any",
  summary: "A copy with v at the end of a path, as `at` follows it. Dictionaries that are missing on the way are made.",
  examples: [
    ["[1 0] set 9 [[1 2] [3 4]]", "[[1 2] [9 4]]"],
    ['[1 0] set "#" [".." ".."]', '[".." "#."]'],
    ['["owner" "name"] set "Kim" dict []', 'dict ["owner" dict ["name" "Kim"]]'],
  ],
  effects: "none",
  role: { is: "replace" },
  run(path, value, root) {
    const steps = stepsOf(path);
    if (steps.length === 1) return replaceIn(resolved(root), steps.at(0), value);
    const containers = new Array<Value>(steps.length);
    for (let i = 0; i < steps.length; i++) {
      containers[i] = resolved(i === 0 ? root : stepInto(containers[i - 1], steps.at(i - 1)));
    }
    let changed = value;
    for (let i = steps.length - 1; i >= 0; i--) changed = replaceIn(containers[i], steps.at(i), changed);
    return changed;
  },
});

function stepsOf(path: Value): List {
  if (path instanceof List) return path;
  const steps = resolved(path);
  return steps instanceof List ? steps : listOf([steps]);
}

function stepInto(container: Value, step: Value): Value {
  if (container instanceof List) {
    return isNumeric(step) ? container.at(placeOf(step, container.length)) : columnOf(container, step);
  }
  if (container instanceof Dict) return container.get(step) ?? null;
  if (container === null) return null;
  if (typeof container === "string") return characterAt(container, placeOf(step, characterCount(container)));
  return refuseToEnter(container);
}

function replaceIn(container: Value, step: Value, value: Value): Value {
  if (container instanceof List) {
    if (isNumeric(step)) return replaceAt(container, placeOf(step, container.length), value);
    return withColumn(container, step, resolved(value));
  }
  if (container instanceof Dict) return container.with(step, value);
  if (typeof container === "string") return putCharacter(container, placeOf(step, characterCount(container)), value);
  return container === null ? Dict.from([[step, value]]) : refuseToEnter(container);
}

/** A negative index is a way to count from the end, but one past either end is a miscount. */
function placeOf(step: Value, length: number): number {
  if (typeof step === "number" && step >= 0 && step < length) return step;
  const place = wrapIndex(step, length);
  const index = isNumeric(step) ? toDouble(step) : 0;
  if ((index >= length || index < -length) && wantsNote()) {
    note(`the index ${show(step)} is past the end of ${length} items, so it goes round to ${place}`, {
      hint: "indices count from 0, and -1 is the last; head and tail never go round, and , adds an item",
      kind: "length",
    });
  }
  return place;
}

function refuseToEnter(value: Value): never {
  return refuse("type", `needs a dictionary or a list at each step of the path, not ${describeType(value)}`);
}
