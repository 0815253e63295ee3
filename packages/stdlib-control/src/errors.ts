import {
  Dict,
  Exit,
  type Fn,
  listOf,
  type Machine,
  type Scheduled,
  show,
  textOf,
  type Word,
  word,
  XsError,
} from "@xs-lang/core";
import { describeSpan, type Failure, Return, toArray, withoutTrace } from "@xs-lang/core/internal";
import { listAsTestHint } from "./hints.js";

function isCatchable(thrown: unknown): thrown is XsError {
  return thrown instanceof XsError && !thrown.fatal;
}

function caughtAt(span: XsError["span"]): (failure: Failure) => Dict {
  const model = Dict.from([["kind", null], ["message", null], ...describeSpan(span)]);
  const place = toArray(model.values).slice(2);
  return ({ kind, message, raised }) => {
    const caught = model.withValues(listOf([kind, message, ...place]));
    return raised ? Dict.from([...caught, ...raised]) : caught;
  };
}

function failureOf(raised: string | Dict): Failure {
  if (typeof raised === "string") return { kind: "user", message: raised, raised: undefined };
  const message = raised.get("message") ?? show(raised, { maxLength: 200 });
  return { kind: textOf(raised.get("kind") ?? "user"), message: textOf(message), raised };
}

/** Runs `f`. If it throws something that `handles` accepts, gives that, with the stack as it was before an error. */
function* attempt(f: Fn, machine: Machine, handles: (thrown: unknown) => boolean): Generator<Scheduled, unknown, void> {
  const before = machine.stack.checkpoint();
  try {
    yield machine.schedule(f);
    return undefined;
  } catch (thrown) {
    if (!handles(thrown)) throw thrown;
    if (thrown instanceof XsError) before.restore();
    return thrown;
  } finally {
    before.release();
  }
}

function* tryWith(f: Fn, handler: Fn, machine: Machine): Generator<Scheduled, void, void> {
  const error = yield* attempt(f, machine, isCatchable);
  if (!isCatchable(error)) return;
  machine.stack.push(caughtAt(error.span)(error));
  yield machine.schedule(handler);
}

function* andFinally(f: Fn, cleanUp: Fn, machine: Machine): Generator<Scheduled, void, void> {
  const deservesCleanUp = (thrown: unknown): boolean =>
    isCatchable(thrown) || thrown instanceof Return || thrown instanceof Exit;
  const thrown = yield* attempt(f, machine, deservesCleanUp);
  yield machine.schedule(cleanUp);
  if (thrown !== undefined) throw thrown;
}

export const errorWords: readonly Word[] = [
  word({
    name: "try",
    signature: "try f:F handler:F -> ...",
    summary:
      "Calls `f`. On an error it restores the stack and calls `handler` with a dictionary: `kind`, `message`, `file`, `line`, `column` and any raised keys.",
    examples: [
      ['try (`Z of "ten") (drop; 0)', "0"],
      ['try (7%0) ("kind"@)', '"domain"'],
    ],
    effects: "machine",
    role: { is: "attempt", caughtAt },
    run: (f, handler, machine) => machine.scheduleTask(tryWith(f, handler, machine)),
  }),
  word({
    name: "finally",
    signature: "finally f:F cleanup:F -> ...",
    summary: "Calls `f` and then `cleanup`, even if `f` fails, returns or exits. An interrupt skips it.",
    examples: [['finally (raise "no") (puts "tidied")', "tidied\nerror: user"]],
    effects: "machine",
    run: (f, cleanUp, machine) => machine.scheduleTask(andFinally(f, cleanUp, machine)),
  }),
  word({
    name: "raise",
    signature: "raise e:S|D ->",
    summary:
      "Fails with a message, or with a dictionary whose keys `try` passes on. Its `kind` is `user` unless given.",
    examples: [['try (raise dict ["message" "sold out" "item" 7]) (["kind" "item"]@)', '["user" 7]']],
    effects: "none",
    role: { is: "fail", failureOf },
    run(given) {
      const { kind, message, raised } = failureOf(given);
      throw withoutTrace(() => new XsError(kind, message, { raised, fatal: false }));
    },
  }),
  word({
    name: "assert",
    signature: "assert test:B ->",
    summary: "Fails with an `assert` error unless the test holds.",
    examples: [
      ['assert 2<3; "fine"', '"fine"'],
      ["assert 3<2", "error: assert"],
    ],
    hint: listAsTestHint,
    effects: "none",
    run(test) {
      if (!test) throw new XsError("assert", "the assertion does not hold");
    },
  }),
];
