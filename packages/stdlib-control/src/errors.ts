import {
  Dict,
  Exit,
  type Fn,
  type Machine,
  type Scheduled,
  show,
  textOf,
  type Word,
  word,
  XsError,
} from "@xs-lang/core";
import { describeSpan, Return, withoutTrace } from "@xs-lang/core/internal";
import { listAsTestHint } from "./hints.js";

function isCatchable(thrown: unknown): thrown is XsError {
  return thrown instanceof XsError && !thrown.fatal;
}

function toDict({ kind, message, span, raised }: XsError): Dict {
  return Dict.from([["kind", kind], ["message", message], ...describeSpan(span), ...(raised ?? [])]);
}

function toError(raised: string | Dict, span?: XsError["span"]): XsError {
  if (typeof raised === "string") return new XsError("user", raised, { span });
  const message = raised.get("message") ?? show(raised, { maxLength: 200 });
  return new XsError(textOf(raised.get("kind") ?? "user"), textOf(message), { raised, span, fatal: false });
}

function caughtAt(span: XsError["span"]): (raised: string | Dict) => Dict {
  const describe = (raised: string | Dict): Dict => toDict(withoutTrace(() => toError(raised, span)));
  const model = describe("");
  return (raised) => (typeof raised === "string" ? model.with("message", raised) : describe(raised));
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
  machine.stack.push(toDict(error));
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
    role: { is: "attempt" },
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
    role: { is: "fail", caughtAt },
    run(raised) {
      throw withoutTrace(() => toError(raised));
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
