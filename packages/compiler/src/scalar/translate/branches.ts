import { Fn, List } from "@xs-lang/core";
import type { Body } from "../model/body.js";
import { Join } from "../model/join.js";
import type { Operand } from "../model/operand.js";
import type { State } from "../model/state.js";
import { call } from "./calls.js";
import { collectIfLast, takeVerdict } from "./collect.js";

/** `if`, `when` and `unless`. */
export function branch(
  body: Body,
  { ifTrue, ifFalse }: { readonly ifTrue?: number; readonly ifFalse?: number },
  args: readonly Operand[],
  before: State,
): void {
  const arm = (position: number | undefined) => (): void => {
    takeBranch(body, position === undefined ? undefined : (args[position].constant as Fn));
  };
  const test = body.narrow(args[0], "bool", before);
  const end = new Join(body);
  pathIf(body, `${test.js} === 1`, end, arm(ifTrue));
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
      pathIf(body, `${test.js} === 1`, end, () => takeBranch(body, functions[tested + 1]));
    }
    takeBranch(body, functions[functions.length - 1]);
  });
  end.close();
}

function takeBranch(body: Body, fn: Fn | undefined): void {
  if (fn) call(body, { fn });
  collectIfLast(body);
}

/** Translates a path that is taken if the condition holds, and then goes on as if it had not. */
export function pathIf(body: Body, condition: string, end: Join, translate: () => void): void {
  const otherwise = body.state.clone();
  body.emit(`if (${condition}) {`);
  end.path(translate);
  body.emit("}");
  body.state = otherwise;
}
