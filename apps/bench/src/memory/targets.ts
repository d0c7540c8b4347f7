import { showProgress } from '../output';
import { trialLauncher } from '../papers/launch-trial';
import {
  type Claim,
  type Findings,
  type PaperOptions,
  showPercent,
  showRange,
  showTimes,
} from '../papers/paper';
import { MIB } from '../workloads/workload';
import type { trials } from './trials';

export interface MemoryOptions extends PaperOptions {
  collector: string[];
  /** The occupancies of the sweep, in percent. */
  live: number[];
}

const BASELINES = ['compressor', 'mark-sweep'];
/** The sweep's claim covers the occupancies up to the first of these. The others are the ratios that the claims allow. */
const MOST = { occupancy: 0.9, ofBaseline: 2, ofNearlyFull: 5, ofLive: 1.5 };

const launch = trialLauncher<typeof trials>('memory');

/** The best round of each collector, which take turns. One that ran out of memory in any round has `null`. */
function bestRounds<T>(
  what: string,
  collectors: string[],
  rounds: number,
  run: (collector: string) => T | null,
  cost: (result: T) => number,
): (T | null)[] {
  const results: (T | null)[][] = collectors.map(() => []);
  for (let round = 1; round <= rounds; round++) {
    for (const [index, collector] of collectors.entries()) {
      showProgress(`${what}, ${collector}, round ${round} of ${rounds}`);
      results[index].push(run(collector));
    }
  }
  return results.map((all) =>
    all.reduce((best, next) => best && next && (cost(next) < cost(best) ? next : best)),
  );
}

function claimOf(claim: string, ratios: (number | null)[], most: number): Claim {
  const known = ratios.filter((ratio) => ratio !== null);
  const range = known.length === 0 ? [] : [showRange(known, showTimes)];
  const ours = [...range, ...(known.length < ratios.length ? ['out of memory'] : [])].join(', or ');
  return {
    claim,
    paper: showTimes(most),
    ours,
    holds: ratios.every((ratio) => ratio !== null && ratio <= most),
  };
}

function measureOccupancy({ collector: chosen, live, scale, rounds }: MemoryOptions): Findings {
  const collectors = [...BASELINES, ...chosen];
  const lines = live.map((percent) => {
    const occupancy = percent / 100;
    const best = bestRounds(
      `${showPercent(occupancy)} live`,
      collectors,
      rounds,
      (collector) => launch('occupancy', { collector, scale, occupancy }),
      ({ ms }) => ms,
    );
    const baselineMs = best.slice(0, BASELINES.length).map((result) => result?.ms ?? null);
    const betterMs = Math.min(...baselineMs.filter((ms) => ms !== null));
    const own = best
      .slice(BASELINES.length)
      .map((result) => result && { ...result, ratio: result.ms / betterMs });
    return { occupancy, baselineMs, own };
  });
  const judged = lines.filter(({ occupancy }) => occupancy <= MOST.occupancy);
  return {
    tables: chosen.map((collector, index) => ({
      title: `${collector}: a cache of mixed sizes, in ms`,
      columns: ['Live', ...BASELINES, 'Its time', 'To the better', 'Its full collections'],
      rows: lines.map(({ occupancy, baselineMs, own }) => {
        const result = own[index];
        const figures = result
          ? [result.ms, result.ratio || '-', `${result.fullCollections}`]
          : [null, null, null];
        return [`${Math.round(100 * occupancy)}%`, ...baselineMs, ...figures];
      }),
    })),
    claims: chosen.map((collector, index) =>
      claimOf(
        `${collector}: up to 90% live, it keeps near the better of ${BASELINES.join(' and ')}`,
        judged.map(({ own }) => own[index]?.ratio ?? null),
        MOST.ofBaseline,
      ),
    ),
  };
}

function measureLeak({ collector: collectors, scale, rounds }: MemoryOptions): Findings {
  const lines = bestRounds(
    'leak',
    collectors,
    rounds,
    (collector) => launch('leak', { collector, scale }),
    ({ errorMs }) => errorMs,
  )
    .filter((result) => result !== null)
    .map((result, index) => ({
      ...result,
      collector: collectors[index],
      ratio: result.nearlyFullMs && result.errorMs / result.nearlyFullMs,
    }));
  return {
    tables: [
      {
        title: 'A leak, in ms',
        columns: ['Collector', 'To 80% live', 'To the error', 'Ratio', 'Live at the error'],
        rows: lines.map(({ collector, nearlyFullMs, errorMs, ratio, share }) => [
          collector,
          nearlyFullMs ?? '-',
          errorMs,
          ratio ?? '-',
          showPercent(share),
        ]),
      },
    ],
    claims: lines.flatMap(({ collector, ratio }) =>
      ratio
        ? claimOf(
            `${collector}: a leak gets its error soon after the heap is 80% full`,
            [ratio],
            MOST.ofNearlyFull,
          )
        : [],
    ),
  };
}

function measureSpike({ collector: collectors, scale }: MemoryOptions): Findings {
  const lines = collectors.map((collector) => {
    showProgress(`spike, ${collector}`);
    const result = launch('spike', { collector, scale });
    return { ...result, collector, ratio: result.trimmedBytes / result.liveBytes };
  });
  return {
    tables: [
      {
        title: 'Resident memory above that at the start, in MiB',
        columns: ['Collector', 'At the spike', 'After trim', 'Live', 'Ratio', 'Trim, in ms'],
        rows: lines.map(({ collector, peakBytes, trimmedBytes, liveBytes, ratio, trimMs }) => [
          collector,
          peakBytes / MIB,
          trimmedBytes / MIB,
          liveBytes / MIB,
          ratio,
          trimMs,
        ]),
      },
    ],
    claims: lines.map(({ collector, ratio }) =>
      claimOf(
        `${collector}: after trim, the process holds little more than the live data`,
        [ratio],
        MOST.ofLive,
      ),
    ),
  };
}

export function measureMemory(options: MemoryOptions): Findings[] {
  return [measureOccupancy(options), measureLeak(options), measureSpike(options)];
}
