// A column goes by its name, with `_` for each run of characters that a name cannot hold. Elsewhere `_` is an operator,
// so a table function is read again with those names put together.
import { type Dict, type Fn, textOf, type Value } from "@xs-lang/core";
import { Chain, Literal } from "@xs-lang/core/internal";
import type { Block, Node, Statement } from "@xs-lang/parser";

// Functions, since making a pattern with Unicode classes would slow every start.
const notInAName = (): RegExp => /[^\p{L}\p{M}\p{Nd}]+/u;
const startsAName = (): RegExp => /^\p{L}/u;

const variablesByKeys = new WeakMap<object, { size: number; positions: Map<string, number> }>();
const reread = new WeakMap<Fn, Fn>();

/** The position of the column that each variable stands for. Of two, the one spelled exactly so wins, or else the first. */
export function columnVariables(columns: Dict): ReadonlyMap<string, number> {
  const known = variablesByKeys.get(columns.index);
  if (known?.size === columns.size) return known.positions;
  const positions = new Map<string, number>();
  for (let position = 0; position < columns.size; position++) {
    const key = columns.keyAt(position);
    const name = variableFor(key);
    if (startsAName().test(name) && (name === key || !positions.has(name))) positions.set(name, position);
  }
  variablesByKeys.set(columns.index, { size: columns.size, positions });
  return positions;
}

/** The function, and those written inside it, with each name such as `temp_max` as one token. */
export function withColumnNames(fn: Fn): Fn {
  let result = reread.get(fn);
  if (result === undefined) {
    if (fn instanceof Literal) result = new Literal(rereadBlock(fn.block));
    else if (fn instanceof Chain)
      result = new Chain(fn.links.map((link) => ("call" in link ? { call: withColumnNames(link.call) } : link)));
    else result = fn;
    reread.set(fn, result);
  }
  return result;
}

/** The statements of a function and of those written inside it. */
export function* statementsIn(fn: Fn): Generator<Statement> {
  const blocks = fn instanceof Literal ? [fn.block] : [];
  for (const { statements } of blocks) {
    for (const statement of statements) {
      yield statement;
      for (const node of statement) if ("statements" in node) blocks.push(node);
    }
  }
}

function variableFor(key: Value): string {
  return textOf(key).split(notInAName()).filter(Boolean).join("_");
}

function rereadBlock(block: Block): Block {
  return { ...block, statements: block.statements.map(rereadStatement) };
}

function rereadStatement(statement: Statement): Statement {
  const nodes: Node[] = [];
  for (let i = 0; i < statement.length; i++) {
    let node = statement[i];
    if ("statements" in node) node = rereadBlock(node);
    if ("name" in node && startsAName().test(node.name)) {
      const first = node;
      let { end } = first;
      for (let taken = continuation(statement, i, false); taken > 0; taken = continuation(statement, i, true)) {
        i += taken;
        end = statement[i].end;
      }
      node = { ...first, end, name: first.name + first.source.text.slice(first.end, end) };
    }
    nodes.push(node);
  }
  return nodes;
}

/** How many of the tokens after `i` carry its name on. Once it has a `_`, so may one such as the `st` of `a_1st`. */
function continuation(statement: Statement, i: number, isJoined: boolean): number {
  const touching = (at: number): string | undefined => {
    const node = statement[at];
    return node && node.start === statement[at - 1].end ? node.source.text.slice(node.start, node.end) : undefined;
  };
  const isWordy = (text: string | undefined): boolean => text !== undefined && !notInAName().test(text);
  if (touching(i + 1) === "_") return isWordy(touching(i + 2)) ? 2 : 0;
  return isJoined && isWordy(touching(i + 1)) ? 1 : 0;
}
