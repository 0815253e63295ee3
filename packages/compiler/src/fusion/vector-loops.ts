// A generated loop is slow until V8 has warmed it up, and then takes one item at a time. So a long chain goes through
// vector loops instead, if they have all its operations. Each function gives `undefined` where they will not do.
import { integer, type List, listOfNumbers, type NumberArray, type Value } from "@xs-lang/core";
import {
  allocate,
  allocateBytes,
  boxNumber,
  type Fold,
  resized,
  runProgram,
  type VectorName,
  vectorNameOf,
  vectorsFor,
  widthOf,
} from "@xs-lang/core/internal";
import { Operation } from "@xs-lang/simd/internal";
import { Expression, type FoldStep, knownWidth } from "./expression.js";
import { VectorWriter } from "./vector-writer.js";

/** The operations of reductions that start with their first item, and of those that start at 0. */
const FROM_FIRST: Partial<Record<VectorName, Operation>> = {
  least: Operation.Least,
  greatest: Operation.Greatest,
};
const FROM_ZERO: Partial<Record<VectorName, Operation>> = { add: Operation.Sum, "add reals": Operation.SumOfReals };
const OF_BOOLEANS: Partial<Record<VectorName, Operation>> = { and: Operation.Least, or: Operation.Greatest };

export function listByVectors(expression: Expression): List | undefined {
  const { type, rounds } = expression;
  const vectors = vectorsFor(rounds);
  if (!vectors) return undefined;
  const writer = new VectorWriter();
  const column = writer.column(expression);
  // Counting a selection first costs less than the memory that cutting its list to size would touch.
  const length = column && (expression.isSelection ? countByVectors(selectionOf(expression)) : rounds);
  if (!column || length === undefined) return undefined;
  const { program } = writer;
  const width = knownWidth(expression) ?? 1;
  const values = program.output(column.values, width);
  const nulls = column.nulls && !column.tags ? program.output(column.nulls(), 1) : undefined;
  const tags = nulls ? allocateBytes(length) : column.tags;
  let data: NumberArray | undefined;
  let count = 0;
  const isDone = runProgram(vectors, program, rounds, () => {
    const chunk = vectors.chunk(values);
    data ??= allocate(widthOf(chunk), length);
    if (widthOf(chunk) > widthOf(data)) data = resized(data, count, widthOf(chunk), length);
    data.set(chunk, count);
    if (nulls) tags?.set(vectors.chunk(nulls), count);
    count += chunk.length;
    return true;
  });
  return isDone && data ? listOfNumbers({ type, data, tags }) : undefined;
}

export function countByVectors(expression: Expression): number | undefined {
  const vectors = vectorsFor(expression.rounds);
  if (!vectors) return undefined;
  const isMask = expression.operation.is === "where";
  const writer = new VectorWriter();
  const column = writer.column(isMask ? expression.terms[0] : expression);
  const step = column && writer.program.reduce(isMask ? Operation.Sum : Operation.Count, column.values);
  if (!step || !runProgram(vectors, writer.program, expression.rounds)) return undefined;
  return isMask ? Number(vectors.sum(step)) : vectors.count(step);
}

/** Also gives `undefined` for no items, where each word has an answer of its own. */
export function reduceByVectors(expression: Expression, step: FoldStep, { finish }: Fold): Value | undefined {
  const operation = operationFor(step);
  const vectors = operation === undefined ? undefined : vectorsFor(expression.rounds);
  if (operation === undefined || !vectors) return undefined;
  const writer = new VectorWriter();
  const column = writer.column(expression);
  const total = column && writer.program.reduce(operation, column.values, column.nulls?.());
  if (!total || !runProgram(vectors, writer.program, expression.rounds) || vectors.count(total) === 0) return undefined;
  const result =
    operation === Operation.Sum ? integer(vectors.sum(total)) : boxNumber(vectors.result(total), step.gives);
  return finish(result, vectors.count(total));
}

function operationFor({ apply, start, gives }: FoldStep): Operation | undefined {
  const name = vectorNameOf(apply);
  if (name === undefined) return undefined;
  if (start !== undefined) return Object.is(start, 0) ? FROM_ZERO[name] : undefined;
  return (gives === "bool" ? OF_BOOLEANS : FROM_FIRST)[name];
}

/** The `where` that decides how many items a selection has. */
function selectionOf(expression: Expression): Expression {
  const inner = expression.terms.find((term) => term instanceof Expression && term.isSelection);
  return inner ? selectionOf(inner as Expression) : expression;
}
