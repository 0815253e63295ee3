import { Fn, type Machine, refuse, type Scheduled, type Word, word } from "@xs-lang/core";
import { Literal } from "@xs-lang/core/internal";
import type { Block, Node, Statement } from "@xs-lang/parser";

type Steps = Generator<Scheduled, void, void>;

/** A statement's tokens, with each `[ … ]` kept together. */
function termsOf(statement: Statement): Node[][] {
  const terms: Node[][] = [];
  let openLists = 0;
  for (const node of statement) {
    if (openLists > 0) terms[terms.length - 1].push(node);
    else terms.push([node]);
    if (node.kind === "name") openLists += Number(node.name === "[") - Number(node.name === "]");
  }
  return terms;
}

function functionNamedBy(term: readonly Node[], machine: Machine): Fn | undefined {
  const value = term.length === 1 && term[0].kind === "name" ? machine.variables.lookup(term[0].name) : undefined;
  return value instanceof Fn ? value : undefined;
}

function* runTerm(block: Block, term: readonly Node[], machine: Machine): Steps {
  const [first] = term;
  if (term.length === 1 && first.kind === "function") yield* runLeftToRight(first, machine);
  else yield machine.schedule(new Literal({ ...block, statements: [term] }), { inCurrentScope: true });
}

function* runLeftToRight(block: Block, machine: Machine): Steps {
  for (const statement of block.statements) {
    const terms = termsOf(statement);
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i];
      const isBetweenOperands = i > 0 && i + 1 < terms.length && !functionNamedBy(terms[i + 1], machine)?.isOperator;
      if (isBetweenOperands && functionNamedBy(term, machine)) {
        yield* runTerm(block, terms[++i], machine);
        for (const operand of machine.stack.take(2)) machine.stack.push(operand);
      }
      yield* runTerm(block, term, machine);
    }
  }
}

export const infix: Word = word({
  name: "infix",
  signature: "infix f:F -> ...",
  summary: "Runs a function's tokens from left to right, without precedence. Inner parentheses group, in the same way.",
  examples: [
    ["infix (20-5-3)", "12"],
    ["infix (1+2*(10-6))", "12"],
  ],
  effects: "machine",
  run(f, machine) {
    if (!(f instanceof Literal)) return refuse("domain", "needs a function that was written out, as in (1+2*3)");
    return machine.scheduleTask(runLeftToRight(f.block, machine));
  },
});
