/** Work is repeated for this long, within these counts. time-python.py does the same. */
const BUDGET = 600;
const MIN_RUNS = 3;
const MAX_RUNS = 30;

/** Times `work` in milliseconds, and notes the most memory that this process has had, in megabytes. */
export function timeRuns(work) {
  const times = [];
  const deadline = performance.now() + BUDGET;
  let result;
  while (times.length < MIN_RUNS || (times.length < MAX_RUNS && performance.now() < deadline)) {
    const start = performance.now();
    result = work();
    times.push(performance.now() - start);
  }
  return {
    result: Number(result),
    first: times[0],
    best: Math.min(...times),
    peak: process.resourceUsage().maxRSS / 1024,
  };
}
