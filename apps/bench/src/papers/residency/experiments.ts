import type { ResidencyOptions } from '@tricolor/residency';
import { showProgress } from '../../output';
import { trialLauncher } from '../launch-trial';
import {
  type Claim,
  type Findings,
  type Paper,
  type PaperOptions,
  showPercent,
  showRange,
  showTimes,
} from '../paper';
import { trials } from './trials';

const WORKLOADS = ['raytrace', 'splay', 'gcbench', 'gcold'];
/** As multiples of the live data. */
const HEAPS = [1.25, 1.5, 2, 3, 5];
const thresholds = (evacuation: number, allocation: number): ResidencyOptions => ({
  evacuationThreshold: evacuation / 100,
  allocationThreshold: allocation / 100,
});
const SETTINGS = [
  thresholds(90, 90),
  thresholds(100, 0),
  thresholds(0, 100),
  { reserve: 'worst-case' } as const,
];
/** The text of the paper does not name the six settings of its Figure 3. */
const NEARBY = [
  [80, 80],
  [80, 90],
  [90, 80],
  [90, 95],
  [95, 90],
  [95, 95],
];
const EVACUATION_THRESHOLDS = [0, 50, 90];
const ALLOCATION_THRESHOLDS = [25, 50, 75, 90, 100];

const launch = trialLauncher<typeof trials>('residency');
/** A run that ran out of memory took for ever. */
const timeOf = (ms: number | null): number => ms ?? Number.POSITIVE_INFINITY;
/** Two runs without a collection are as good as each other. */
const ratioOf = (ms: number | null, other: number): number => (timeOf(ms) === other ? 1 : timeOf(ms) / other);

function heapSizes({ scale, rounds }: PaperOptions): Findings {
  const points = WORKLOADS.flatMap((workload) => {
    showProgress(`Figure 2: ${workload}`);
    const job = { workload, scale, heaps: HEAPS };
    const semispace = launch('times', { ...job, settings: [null], rounds: 1 });
    return launch('times', { ...job, settings: SETTINGS, rounds }).map(
      ([hybrid, copying, marking, worstCase], h) => {
        const better = Math.min(timeOf(copying), timeOf(marking));
        const [ratio, worstCaseRatio] = [ratioOf(hybrid, better), ratioOf(worstCase, better)];
        const row = [
          `${workload} ${HEAPS[h]}x`,
          semispace[h][0],
          copying,
          marking,
          hybrid,
          ratio,
          worstCase,
          worstCaseRatio,
        ];
        return { workload, ratio, worstCaseRatio, hybrid, semispace: semispace[h][0], row };
      },
    );
  });
  const nearTheBetter = (which: string, ratios: number[]): Claim => ({
    claim: `90/90 is within 15% of the better extreme at every size: ${which}`,
    paper: 'close to it',
    ours: showRange(ratios, showTimes),
    holds: ratios.every((ratio) => ratio <= 1.15),
  });
  const tooSmall = points.filter(({ semispace }) => semispace === null);
  const finished = tooSmall.filter(({ hybrid }) => hybrid !== null).length;
  return {
    tables: [
      {
        title: 'Figure 2: time in collections, in ms, by heap size as a multiple of the live data',
        columns: [
          'Workload',
          'semispace',
          '100/0',
          '0/100',
          '90/90',
          'vs better',
          "90/90, paper's reserve",
          'vs better',
        ],
        rows: points.map(({ row }) => row),
      },
    ],
    claims: [
      ...WORKLOADS.map((workload) =>
        nearTheBetter(
          workload,
          points.flatMap((point) => (point.workload === workload ? [point.ratio] : [])),
        ),
      ),
      nearTheBetter(
        "all four, with the paper's reserve",
        points.map(({ worstCaseRatio }) => worstCaseRatio),
      ),
      {
        claim: '90/90 runs in heaps where semispace cannot',
        paper: 'yes',
        ours: `in ${finished} of ${tooSmall.length}`,
        holds: finished > 0 && finished === tooSmall.length,
      },
    ],
  };
}

function nearbyThresholds({ scale, rounds }: PaperOptions): Findings {
  showProgress('Figure 3: gcold');
  const settings = [[90, 90], ...NEARBY].map(([evacuation, allocation]) =>
    thresholds(evacuation, allocation),
  );
  const differences = launch('times', { workload: 'gcold', scale, heaps: HEAPS, settings, rounds }).map(
    ([hybrid, ...others]) => others.map((ms) => ratioOf(ms, timeOf(hybrid)) - 1),
  );
  return {
    tables: [
      {
        title: 'Figure 3: time in collections on gcold, in % above that of 90/90',
        columns: ['Heap', ...NEARBY.map((pair) => pair.join('/'))],
        rows: differences.map((row, h) => [`${HEAPS[h]}x`, ...row.map((difference) => 100 * difference)]),
      },
    ],
    claims: [
      {
        claim: 'Nearby thresholds differ by under 8%',
        paper: 'under 8%',
        ours: showRange(differences.flat(), showPercent),
        holds: differences.flat().every((difference) => Math.abs(difference) < 0.08),
      },
    ],
  };
}

function allocationCost({ scale }: PaperOptions): Findings {
  showProgress('Figure 4: splay');
  const pairs = EVACUATION_THRESHOLDS.flatMap((e) => ALLOCATION_THRESHOLDS.map((a) => [e, a]));
  const settings = pairs.map(([evacuation, allocation]) => thresholds(evacuation, allocation));
  const samples = launch('gaps', { workload: 'splay', scale, heap: HEAPS[0], settings });
  const perRequest = samples.map((sample) => sample && sample.gapsTried / sample.requests);
  const most = Math.max(...perRequest.map(timeOf));
  return {
    tables: [
      {
        title: `Figure 4: gaps tried on splay, in ${HEAPS[0]} times the live data`,
        columns: ['Thresholds', 'For each request', 'For each gap used'],
        rows: samples.map((sample, i) => [
          pairs[i].join('/'),
          perRequest[i],
          sample && sample.gapsTried / Math.max(1, sample.gapsUsed),
        ]),
      },
    ],
    claims: [
      {
        claim: 'At most 1.13 gaps are tried for each request',
        paper: '1.13',
        ours: most.toFixed(2),
        holds: most <= 1.13,
      },
    ],
  };
}

export const residencyPaper: Paper = {
  title:
    'Spoonhower, Blelloch and Harper, Using Page Residency to Balance Tradeoffs in Tracing Garbage Collection',
  trials,
  rerun: (options): Findings[] => [heapSizes(options), nearbyThresholds(options), allocationCost(options)],
};
