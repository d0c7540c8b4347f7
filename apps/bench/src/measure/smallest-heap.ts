import { showProgress } from '../output';
import { mebibytes } from '../sizes';
import { loadWorkload } from '../workloads/load';
import {
  type Failure,
  type Job,
  MAX_HEAP_BYTES,
  MIN_HEAP_BYTES,
  nearestHeap,
  type Outcome,
  PEERS,
} from './job';
import { launch } from './launch';

const PRECISION = 1.01;
/** A heap in which a run costs so many times more than in a roomy one counts as too small. */
const THRASHING = 30;
const START_MS = 2000;

export interface SmallestHeap {
  status: 'ok';
  heapBytes: number;
  /** The most that any full collection of the search found alive. The true peak may be a little higher. */
  liveBytes: number;
}

export interface Search {
  /** What a run's cost is counted in. Collections give the same answer on every machine, if all are full ones. */
  cost: 'time' | 'collections';
  timeoutMs: number;
}

/** Bisects the heap size, with a fresh process and one run for each try. */
export async function findSmallestHeap(
  job: Omit<Job, 'heapBytes' | 'runs'>,
  { cost, timeoutMs }: Search,
): Promise<SmallestHeap | Failure> {
  if (PEERS.includes(job.collector)) return { status: 'unavailable', message: 'A peer sizes its own heap' };
  const expectedBytes = (await loadWorkload(job.workload)).liveBytes(job.scale);
  let liveBytes = 0;
  const attempt = async (
    heapBytes: number,
    limitMs = timeoutMs,
    maxCollections?: number,
  ): Promise<Outcome> => {
    showProgress(`The smallest heap for ${job.workload}: ${job.collector} in ${mebibytes(heapBytes)}`);
    const outcome = await launch({ ...job, heapBytes, runs: 1, maxCollections }, limitMs);
    showProgress('');
    liveBytes = Math.max(liveBytes, outcome.liveBytes ?? 0);
    return outcome;
  };

  let fits = nearestHeap(4 * expectedBytes);
  let roomy = await attempt(fits);
  while (roomy.status === 'out-of-memory' && fits < MAX_HEAP_BYTES) {
    fits = nearestHeap(2 * fits);
    roomy = await attempt(fits);
  }
  if (roomy.status !== 'ok') return roomy;

  const [{ timeMs, space }] = roomy.runs;
  const limitMs = cost === 'time' ? Math.min(timeoutMs, START_MS + THRASHING * timeMs) : timeoutMs;
  const maxCollections = cost === 'time' ? undefined : THRASHING * (1 + (space?.collections ?? 0));
  // A workload may overstate its live data, so the lower bound holds only once a try has failed.
  let fails = nearestHeap(expectedBytes / 2);
  for (let hasFailed = false; fits > fails * PRECISION; ) {
    const middle = Math.round(Math.sqrt(fits * fails));
    const outcome = await attempt(middle, limitMs, maxCollections);
    if (outcome.status === 'ok') fits = middle;
    else if (outcome.status === 'out-of-memory' || outcome.status === 'timed-out')
      [fails, hasFailed] = [middle, true];
    else return outcome;
    if (!hasFailed && fits <= fails * PRECISION) fails = MIN_HEAP_BYTES;
  }
  return { status: 'ok', heapBytes: fits, liveBytes: liveBytes || expectedBytes };
}
