import { Fn, List } from "@xs-lang/core";
import type { Body } from "./body.js";
import { call } from "./calls.js";
import { Join } from "./join.js";
import type { Operand } from "./operand.js";
import type { State } from "./state.js";

/** The function that an operand is known to be; otherwise the interpreter takes over in `before`. */
export function knownFunction(body: Body, { constant }: Operand, before: State): Fn {
  return constant instanceof Fn ? constant : body.giveUp(before);
}

/** `if`, `when` and `unless`. */
export function branch(
  body: Body,
  { ifTrue, ifFalse }: { readonly ifTrue?: number; readonly ifFalse?: number },
  args: readonly Operand[],
  before: State,
): void {
  const functions = args.slice(1).map((operand) => knownFunction(body, operand, before));
  const arm = (position: number | undefined) => (): void => {
    if (position !== undefined) call(body, { fn: functions[position - 1] });
  };
  const test = body.narrow(args[0], "bool", before);
  const end = new Join(body);
  pathIf(body, test, end, arm(ifTrue));
  end.path(arm(ifFalse));
  end.close();
}

/** `cond`. */
export function cases(body: Body, { constant }: Operand, before: State): void {
  const functions = constant instanceof List && constant.length % 2 === 1 ? [...constant] : body.giveUp(before);
  if (!functions.every((item) => item instanceof Fn)) body.giveUp(before);
  const end = new Join(body);
  end.path(() => {
    for (let tested = 0; tested + 1 < functions.length; tested += 2) {
      body.state.frames.push({ is: "cases", cases: functions, tested });
      call(body, { fn: functions[tested] });
      const test = takeVerdict(body);
      body.state.frames.pop();
      pathIf(body, test, end, () => call(body, { fn: functions[tested + 1] }));
    }
    call(body, { fn: functions[functions.length - 1] });
  });
  end.close();
}

/** Pops the boolean that a test has left. The frame that waits for it deals with anything else. */
export function takeVerdict(body: Body): Operand {
  const waiting = body.state.clone();
  body.need(1, waiting);
  return body.narrow(body.state.take(1)[0], "bool", waiting);
}

/** Translates a path that is taken if the test holds, and then goes on as if it had not. */
export function pathIf(body: Body, test: Operand, end: Join, translate: () => void): void {
  const otherwise = body.state.clone();
  body.emit(`if (${test.js} === 1) {`);
  end.path(translate);
  body.emit("}");
  body.state = otherwise;
}
