const WARM_UP_RUNS = 2;
const REPETITIONS = 5;

/** The median time of some work, after two runs to warm up, or more until `warmUpMs` have passed. */
export async function timeOf(work: () => unknown, warmUpMs = 0): Promise<number> {
  const warmMs = performance.now() + warmUpMs;
  for (let run = 0; run < WARM_UP_RUNS || performance.now() < warmMs; run++) await work();
  const timesMs: number[] = [];
  while (timesMs.length < REPETITIONS) {
    const startMs = performance.now();
    await work();
    timesMs.push(performance.now() - startMs);
  }
  return timesMs.sort((a, b) => a - b)[REPETITIONS >> 1];
}
