import type { Role } from "@xs-lang/core/internal";
import type { LoadedWord } from "@xs-lang/runtime/internal";
import type { Body } from "../model/body.js";
import { boxed, type Operand } from "../model/operand.js";
import type { State } from "../model/state.js";
import { asWord, globals } from "../typed-source.js";
import { attempt } from "./attempt.js";

/** `fmt`. Says whether the template is known, so that its names can be resolved now. */
export function fillTemplate(
  body: Body,
  role: Extract<Role, { is: "template" }>,
  { constant }: Operand,
  before: State,
): boolean {
  const { constants, engine } = body.unit;
  const pieces = typeof constant === "string" ? role.read(constant) : undefined;
  if (!pieces) return false;
  const [first = '""', ...rest] = pieces.map((piece) => {
    if (typeof piece === "string") return constants.nameOf(piece);
    const value = body.lookUp(engine.variables.cell(piece.name)) ?? body.giveUp(before, { isSurprise: true });
    return `${constants.nameOf(piece.write)}(${boxed(value)})`;
  });
  const joined = rest.reduce((text, piece) => globals.joinText(text, piece), first);
  body.state.stack.push({ ...attempt(body, joined, before), type: "text" });
  return true;
}

/** `puts`. Making the text can be tried again, but printing it cannot, so an error from that is passed on as it is. */
export function print(
  body: Body,
  word: LoadedWord,
  role: Extract<Role, { is: "print" }>,
  value: Operand,
  before: State,
): void {
  const { constants } = body.unit;
  const { engine } = globals;
  body.unit.changesState = true;
  body.exitIf(`${engine.refusesEffects}`, before);
  const text = attempt(body, `${constants.nameOf(role.text)}(${boxed(value)})`, before);
  const failure = body.exit(body.state, { throws: asWord(constants.nameOf(word)).blame("error") });
  body.emit(`try { ${engine.print(text.js)}; } catch (error) { ${failure} }`);
}
