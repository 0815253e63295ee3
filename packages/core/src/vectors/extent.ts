import { Operation, Program } from "@xs-lang/simd/internal";
import type { Numbers } from "../storage/views.js";
import { runProgram, vectorsFor } from "./start.js";

/** The least and the greatest of some integers, or of the first of them to lie `limit` apart. One must not be null. */
export function extentByVectors({ data, tags }: Numbers, limit: number): { least: number; most: number } | undefined {
  const vectors = vectorsFor(data.length);
  if (!vectors) return undefined;
  const program = new Program();
  const [items, nulls] = [program.input(data), tags && program.input(tags)];
  const least = program.reduce(Operation.Least, items, nulls);
  const most = program.reduce(Operation.Greatest, items, nulls);
  const isTooWide = (): boolean => vectors.result(most) - vectors.result(least) >= limit;
  if (!runProgram(vectors, program, data.length, () => !isTooWide()) && !isTooWide()) return undefined;
  return { least: vectors.result(least), most: vectors.result(most) };
}
