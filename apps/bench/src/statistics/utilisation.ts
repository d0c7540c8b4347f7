/* Minimum mutator utilisation (Cheng and Blelloch, 2001) and bounded (Sachindran and others, 2004), both exact. */

/** A run from 0 to `timeMs`. Its pauses are in order, and do not overlap. */
export interface Timeline {
  timeMs: number;
  pauseStartsMs: number[];
  pausesMs: number[];
}

export interface Utilisation {
  windowMs: number;
  /** The program's least share of any window of this length. */
  minimum: number;
  /** Its least share of any window of this length or longer. */
  bounded: number;
}

/** Five windows to each power of ten, from 0.01 ms up to `timeMs`. */
export function windowsWithin(timeMs: number): number[] {
  const windows = Array.from({ length: 46 }, (_, step) => Number((10 ** (step / 5 - 2)).toPrecision(2)));
  return windows.filter((windowMs) => windowMs <= timeMs);
}

export function utilisation(timeline: Timeline, windowsMs: number[]): Utilisation[] {
  const pausedBefore = [0];
  for (const [i, ms] of timeline.pausesMs.entries()) pausedBefore.push(pausedBefore[i] + ms);
  return windowsMs.map((windowMs) => {
    const share = mostPaused(timeline, pausedBefore, windowMs) / windowMs;
    const longer = densestStretch(timeline, pausedBefore, windowMs, share);
    return { windowMs, minimum: Math.max(0, 1 - share), bounded: Math.max(0, 1 - longer) };
  });
}

/**
 * Some worst window starts with a pause. One that sticks out past the end of the run holds no more than the last
 * whole window does, so it needs no special case.
 */
function mostPaused(
  { pauseStartsMs: starts, pausesMs }: Timeline,
  pausedBefore: number[],
  windowMs: number,
): number {
  let most = 0;
  for (let first = 0, last = 0; first < starts.length; first++) {
    const endMs = starts[first] + windowMs;
    while (last + 1 < starts.length && starts[last + 1] < endMs) last++;
    const ofLast = Math.min(pausesMs[last], endMs - starts[last]);
    most = Math.max(most, pausedBefore[last] - pausedBefore[first] + ofLast);
  }
  return most;
}

/**
 * A longer window is worse only if it reaches from the start of a pause to the end of one. Dinkelbach's method finds
 * the worst in a few linear passes: each takes the share of the stretch that most exceeds the share so far.
 */
function densestStretch(
  { pauseStartsMs: starts, pausesMs }: Timeline,
  pausedBefore: number[],
  windowMs: number,
  knownShare: number,
): number {
  for (let share = knownShare; ; ) {
    const excessAt = (pause: number): number => pausedBefore[pause] - share * starts[pause];
    let [greatestExcess, next] = [0, share];
    for (let last = 0, candidate = 0, first = -1; last < starts.length; last++) {
      const endMs = starts[last] + pausesMs[last];
      for (; candidate <= last && starts[candidate] <= endMs - windowMs; candidate++)
        if (first < 0 || excessAt(candidate) < excessAt(first)) first = candidate;
      if (first < 0) continue;
      const excess = pausedBefore[last + 1] - share * endMs - excessAt(first);
      if (excess <= greatestExcess) continue;
      greatestExcess = excess;
      next = (pausedBefore[last + 1] - pausedBefore[first]) / (endMs - starts[first]);
    }
    if (next <= share) return share;
    share = next;
  }
}

/** The lowest of several runs' curves, as far as the shortest reaches. */
export function worstOf(curves: Utilisation[][]): Utilisation[] {
  const length = Math.min(...curves.map((curve) => curve.length));
  return curves[0].slice(0, length).map(({ windowMs }, i) => ({
    windowMs,
    minimum: Math.min(...curves.map((curve) => curve[i].minimum)),
    bounded: Math.min(...curves.map((curve) => curve[i].bounded)),
  }));
}
