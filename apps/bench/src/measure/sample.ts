import jStat from 'jstat';
import type { Sample } from '../results/schema';
import { encodePauses } from '../statistics/pause-histogram';
import { utilisation, windowsWithin, worstOf } from '../statistics/utilisation';
import type { RunSample, SpaceUse, Success } from './job';

const OCCUPANCY_SLICES = 100;

const pausedMs = (run: RunSample): number => run.pausesMs.reduce((sum, ms) => sum + ms, 0);
const rounded = (value: number): number => Number(value.toFixed(4));

/** Sums up the last `repetitions` runs of a process. Means, unlike medians, keep a rare full collection in the figure. */
export function sampleOf({ runs: all, peakBytes, counters }: Success, repetitions: number): Sample {
  const runs = all.slice(-repetitions);
  const mean = (figure: (run: RunSample) => number): number => rounded(jStat.mean(runs.map(figure)));
  const curves = runs.map((run) => utilisation(run, windowsWithin(run.timeMs)));
  return {
    result: all[0].result,
    runsMs: runs.map((run) => rounded(run.timeMs)),
    timeMs: mean((run) => run.timeMs),
    mutatorMs: mean((run) => Math.max(0, run.timeMs - pausedMs(run))),
    collectorMs: mean(pausedMs),
    cpuMs: mean((run) => run.cpuMs),
    coldMs: rounded(all[0].timeMs),
    maxPauseMs: mean((run) => run.pausesMs.reduce((most, ms) => Math.max(most, ms), 0)),
    ...spaceFigures(runs.flatMap((run) => run.space ?? [])),
    peakBytes,
    counters,
    pauses: encodePauses(runs.flatMap((run) => run.pausesMs)),
    utilisation: worstOf(curves).map(({ windowMs, minimum, bounded }) => ({
      windowMs,
      minimum: rounded(minimum),
      bounded: rounded(bounded),
    })),
  };
}

function spaceFigures(
  uses: SpaceUse[],
): Pick<Sample, 'allocatedBytes' | 'markCons' | 'fragmentation' | 'footprintBytes'> {
  const mean = (figure: keyof Omit<SpaceUse, 'occupancy'>): number | null => {
    const values = uses.map((use) => use[figure]).filter((value) => value !== null);
    return values.length === 0 ? null : rounded(jStat.mean(values));
  };
  // A collector that frees as it goes never shows its garbage in `usedBytes`, so its allocation is unknown.
  const allocatedBytes = mean('collections') ? mean('allocatedBytes') : null;
  return {
    allocatedBytes,
    markCons: allocatedBytes ? rounded(Number(mean('survivedBytes')) / allocatedBytes) : null,
    fragmentation: mean('fragmentation'),
    footprintBytes: mean('footprintBytes'),
  };
}

/** Keeps the highest and lowest point of each slice of the run, so a sawtooth keeps its outline. */
export function thinOccupancy({ space, timeMs }: RunSample): SpaceUse['occupancy'] | undefined {
  if (space === undefined) return undefined;
  const points = space.occupancy;
  const slices = new Map<number, { low: number; high: number }>();
  for (const [i, [ms, bytes]] of points.entries()) {
    const index = Math.floor((OCCUPANCY_SLICES * ms) / timeMs);
    const slice = slices.get(index) ?? { low: i, high: i };
    if (bytes < points[slice.low][1]) slice.low = i;
    if (bytes > points[slice.high][1]) slice.high = i;
    slices.set(index, slice);
  }
  const kept = new Set([...slices.values()].flatMap(({ low, high }) => [low, high]));
  return points.filter((_, i) => kept.has(i)).map(([ms, bytes]) => [rounded(ms), bytes]);
}
