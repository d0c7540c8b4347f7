import { mebibytes, showProgress } from '../output';
import { workloads } from '../workloads';
import { type Failure, type Job, MAX_HEAP_BYTES, MIN_HEAP_BYTES, type Outcome, PEERS } from './job';
import { launch } from './launch';

const PRECISION = 1.01;
/** A heap in which a run takes so many times longer than in a roomy one counts as too small. */
const THRASHING = 30;
const START_MS = 2000;

export interface SmallestHeap {
  status: 'ok';
  heapBytes: number;
  /** The most that any full collection of the search found alive. The true peak may be a little higher. */
  liveBytes: number;
}

/** Bisects the heap size, with a fresh process and one run for each try. */
export function findSmallestHeap(job: Omit<Job, 'heapBytes' | 'runs'>): SmallestHeap | Failure {
  if (PEERS.includes(job.collector)) return { status: 'unavailable', message: 'A peer sizes its own heap' };
  const expectedBytes = workloads[job.workload].liveBytes(job.scale);
  let liveBytes = 0;
  const attempt = (heapBytes: number, limitMs?: number): Outcome => {
    showProgress(`${job.workload}: ${job.collector} in ${mebibytes(heapBytes)}`);
    const outcome = launch({ ...job, heapBytes, runs: 1 }, limitMs);
    showProgress('');
    liveBytes = Math.max(liveBytes, outcome.liveBytes ?? 0);
    return outcome;
  };

  let fits = Math.min(Math.max(Math.round(4 * expectedBytes), MIN_HEAP_BYTES), MAX_HEAP_BYTES);
  let roomy = attempt(fits);
  while (roomy.status === 'out-of-memory' && fits < MAX_HEAP_BYTES) {
    fits = Math.min(2 * fits, MAX_HEAP_BYTES);
    roomy = attempt(fits);
  }
  if (roomy.status !== 'ok') return roomy;

  const limitMs = START_MS + THRASHING * roomy.runs[0].timeMs;
  for (let fails = Math.max(expectedBytes / 2, MIN_HEAP_BYTES); fits > fails * PRECISION; ) {
    const middle = Math.round(Math.sqrt(fits * fails));
    const outcome = attempt(middle, limitMs);
    if (outcome.status === 'ok') fits = middle;
    else if (outcome.status === 'out-of-memory' || outcome.status === 'timed-out') fails = middle;
    else return outcome;
  }
  return { status: 'ok', heapBytes: fits, liveBytes: liveBytes || expectedBytes };
}
