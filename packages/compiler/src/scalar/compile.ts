// Compiled code does only the common case. It keeps the stack and the variables in JavaScript locals, with numbers
// unboxed, and checks each assumption where it is made. When one fails (another type, an overflow, an error, a
// limit, Ctrl-C) it does not handle that: it rebuilds the frames, scopes and stack that the
// interpreter would have had at that very token, and lets the interpreter go on. So the interpreter raises every
// error and alone defines what a program means.

import { type Scheduled, type Value, XsError } from "@xs-lang/core";
import { settleLayouts } from "@xs-lang/core/internal";
import type { Engine } from "@xs-lang/runtime/internal";
import type { Allowance } from "./allowance.js";
import { Body, type Later } from "./model/body.js";
import { hasType, type Operand, type Shape, shapeOfValue, unboxed } from "./model/operand.js";
import { Plan, Replan } from "./model/plan.js";
import { type ExitSite, Unit } from "./model/unit.js";
import { profileOf } from "./profile.js";
import { checkFreeNames, translateProcedure } from "./translate/procedures.js";
import type { Root } from "./translate/roots.js";
import { asCell, asStackItems, globals, globalsOf } from "./typed-source.js";

const MAX_ATTEMPTS = 64;
const MAX_DEPTH = 100_000;

/** One generated function's handing back. */
export interface TakenExit {
  readonly site: ExitSite;
  readonly values: readonly unknown[];
  readonly error: unknown;
}

/**
 * Gives `undefined` if its assumptions do not hold. Otherwise it has run, and gives a lone result or `SCHEDULED`, which
 * says to look on the stack. It adds any exits to the list that it was compiled with, innermost first.
 */
export interface Entry {
  (at: unknown, second?: Value): Value | Scheduled | undefined;
  /** Whether it edits an outer variable in place. */
  readonly isEditor?: boolean;
}

/**
 * Gives `undefined` if no plan settles. Without a list for its exits, the entry declines instead of handing back, and
 * code that would have changed anything by then is not compiled.
 */
export function compile(engine: Engine, allowance: Allowance, root: Root, taken?: TakenExit[]): Entry | undefined {
  settleLayouts();
  const plan = new Plan();
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const unit = new Unit(engine, plan, taken !== undefined);
    try {
      return translate(unit, root, taken);
    } catch (thrown) {
      // Reading code that has not run yet can pass a limit, which is no error until the program gets there.
      if (thrown instanceof XsError) return undefined;
      if (!(thrown instanceof Replan)) throw thrown;
    } finally {
      allowance.charge(unit.size);
    }
  }
  return undefined;
}

function translate(unit: Unit, root: Root, taken: TakenExit[] | undefined): Entry | undefined {
  const { engine } = unit;
  const main = new Body(unit);
  const guards: string[] = [];
  const inputs = Array.from({ length: unit.plan.inputs }, (_, i): Operand => {
    return { ...shapeOfValue(engine.stack.peek(i)), js: unit.freshName() };
  });
  main.state.stack.push(...inputs.toReversed());
  main.reaches(() => root.translate(main, guards));
  const bodies = [main];
  const procedures: Later[] = [];
  for (const procedure of unit.procedures) {
    const [body, source] = translateProcedure(unit, procedure);
    bodies.push(body);
    procedures.push(source);
  }
  checkFreeNames(bodies);
  if (!taken && (unit.changesState || unit.countsSteps)) return undefined;

  const source = assemble(
    unit,
    main,
    inputs,
    guards,
    procedures.map((write) => write()),
  );
  const entry = unit.constants.evaluate<Entry>(source, { ...globalsOf(engine), taken, sites: unit.exits });
  for (const procedure of unit.procedures) profileOf(engine.linker.codeOf(procedure.fn)).procedure = procedure;
  const holders = [...unit.holders.values(), ...unit.textReaders.values()];
  if (holders.length === 0 && !root.isUnfinished) return entry;
  const isEditor = [...unit.holders.keys()].some((cell) => unit.variables.has(cell));
  return Object.assign(throughStretches(entry, root, holders, taken), { isEditor });
}

/** Enters again and again with no interpreter in between, so that what is held stays so until the end. */
function throughStretches(
  entry: Entry,
  root: Root,
  holders: readonly { release(): void }[],
  taken: TakenExit[] | undefined,
): Entry {
  const { isUnfinished } = root;
  const release = (): void => {
    for (const holder of holders) holder.release();
  };
  return (at, second) => {
    // A run that was stopped from outside has not released them.
    release();
    try {
      const result = entry(at, second);
      let latest = result;
      while (latest !== undefined && taken?.length === 0 && isUnfinished?.(at)) latest = entry(at);
      return result;
    } finally {
      release();
    }
  };
}

function assemble(
  unit: Unit,
  main: Body,
  inputs: readonly Operand[],
  rootGuards: string[],
  procedures: string[],
): string {
  const { constants } = unit;
  const { engine, stack, budget, variables } = globals;
  const items = asStackItems("items");
  const outer = Array.from(unit.variables, ([cell, variable]) => ({
    ...variable,
    cell: asCell(constants.nameOf(cell)),
  }));
  const input = (i: number): string => `${items}[${items.length} - ${i + 1}]`;
  const fits = (js: string, { type, constant }: Shape): string =>
    constant === undefined ? hasType(js, type) : `${js} === ${constants.nameOf(constant)}`;
  const unsealed = Array.from(unit.written, (cell) => `!${asCell(constants.nameOf(cell)).sealed}`);
  const guards = [
    `${budget.limits.steps} ${unit.countsSteps ? "<" : "==="} Infinity`,
    ...rootGuards,
    ...(inputs.length > 0 ? [`${stack.depth} >= ${inputs.length}`] : []),
    ...inputs.map((shape, i) => fits(input(i), shape)),
    `(${engine.frames.length} + ${unit.maxFrames} < ${budget.limits.depth} || ${engine.roomForCalls()} >= ${unit.maxFrames})`,
  ];
  const variableGuards = [
    `${budget.limits.bits} >= ${unit.minBits} && ${budget.limits.items} >= ${unit.minItems}`,
    ...Array.from(
      unit.functions,
      ([cell, fn]) => `${asCell(constants.nameOf(cell)).value} === ${constants.nameOf(fn)}`,
    ),
    ...outer.map(({ cell, type }) => (type === "any" ? `${cell.value} !== undefined` : hasType(`${cell.value}`, type))),
    ...outer
      .filter(({ isAssigned }) => isAssigned)
      .map(({ cell }) => `${cell.depth} !== ${variables.locals.capturedDepth}`),
    `(${variables.sealCount} === 0 || (${[...unsealed, "true"].join(" && ")}))`,
  ].join(" &&\n");
  // Procedures share the outer variables, which is slower than their being the entry's own.
  const declarations = outer.map(({ js }) => `var ${js} = 0;`).join(" ");
  return `
    var hasLeft = false;
    const more = [];
    var maxDepth = 0;
    ${procedures.length > 0 ? declarations : ""}
    function leave(site, error, ...values) {
      hasLeft = true;
      if (taken === undefined) return undefined;
      taken.push({ site: sites[site], values, error });
      return 0;
    }
    ${procedures.join("\n")}
    const variablesHold = () => ${unit.callsOut ? variableGuards : "true"};
    return function entry(at, second) {
      const ${items} = ${stack.items};
      if (!(${[...guards, variableGuards].join(" &&\n")})) return undefined;
      ${procedures.length > 0 ? `const depth = 0; maxDepth = Math.min(${MAX_DEPTH}, ${engine.roomForCalls()} / ${unit.maxFrames} - 1) | 0;` : declarations}
      ${unit.loadVariables()}
      var isOut = false;
      ${inputs.length > 0 ? `${stack.need(inputs.length)};` : ""}
      ${inputs.map(({ js, type }) => `var ${js} = ${unboxed(items.pop(), type)};`).join(" ")}
      ${procedures.length > 0 ? "hasLeft = false;" : ""}
      ${engine.isInCompiledCode} = true;
      try {
        ${main.source}
      } finally {
        ${engine.isInCompiledCode} = false;
        ${unit.onLeaving.join(" ")}
        if (!isOut) { ${unit.storeVariables()} }
        ${outer.map(({ js }) => `${js} = 0;`).join(" ")}
      }
    };`;
}
