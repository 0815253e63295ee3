// The numbers that a sort would put at some ranks, mostly found without sorting.
import { allocateNumbers, listOfNumbers, type NumberArray, poll, type Real } from "@xs-lang/core";
import { rankedByVectors, sorted } from "@xs-lang/core/internal";

/** More ranks than this are found by sorting. */
const FEW_RANKS = 8;
/** The same where there are vector loops. */
const MANY_RANKS = 32;

/** Gives the numbers at a rank, and at `next`, which is that rank or the one after it. */
type RankFinder = (rank: number, next: number) => [number, number];

/** For about `wanted` calls. Nan sorts last. */
export function rankFinder(doubles: NumberArray, wanted: number): RankFinder {
  let slowly: RankFinder | undefined;
  return (rank, next) => {
    const quickly = slowly || wanted > MANY_RANKS ? undefined : rankedByVectors(doubles, rank, next);
    if (quickly) return quickly;
    slowly ??= wanted > FEW_RANKS ? bySorting(withoutNan(doubles)) : bySelecting(withoutNan(doubles));
    return slowly(rank, next);
  };
}

function withoutNan(doubles: NumberArray): Float64Array {
  const room = allocateNumbers(doubles.length);
  let count = 0;
  for (let i = 0; i < doubles.length; i++) if (!Number.isNaN(doubles[i])) room[count++] = doubles[i];
  return count === room.length ? room : room.subarray(0, count);
}

function bySorting(doubles: Float64Array): RankFinder {
  const inOrder = sorted(listOfNumbers({ type: "real", data: doubles }), false);
  const at = (rank: number): number => (rank < inOrder.length ? (inOrder.at(rank) as Real).value : Number.NaN);
  return (rank, next) => [at(rank), at(next)];
}

function bySelecting(doubles: Float64Array): RankFinder {
  return (rank, next) => {
    if (rank >= doubles.length) return [Number.NaN, Number.NaN];
    moveIntoPlace(doubles, rank);
    let above = next < doubles.length ? doubles[next] : Number.NaN;
    if (next > rank) for (let i = next + 1; i < doubles.length; i++) if (doubles[i] < above) above = doubles[i];
    return [doubles[rank], above];
  };
}

/** Quickselect: puts at `rank` the number that a sort would, with none greater before it and none less after it. */
function moveIntoPlace(doubles: Float64Array, rank: number): void {
  let first = 0;
  let last = doubles.length - 1;
  while (first < last) {
    // A random pivot changes only the time taken, and no order of the data is bad for it.
    const pivot = doubles[first + Math.floor(Math.random() * (last - first + 1))];
    let left = first;
    let right = last;
    while (left <= right) {
      while (doubles[left] < pivot) left++;
      while (doubles[right] > pivot) right--;
      if (left > right) break;
      const moved = doubles[left];
      doubles[left++] = doubles[right];
      doubles[right--] = moved;
    }
    if (rank <= right) last = right;
    else if (rank >= left) first = left;
    else return;
    poll();
  }
}
