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
  type Table,
} from '../paper';
import { type Program, programs } from './programs';
import { type TimeSample, trials } from './trials';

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
const GAP_HEAP_BYTES = 256 * 1024;
const EVACUATION_THRESHOLDS = [0, 50, 90];
const ALLOCATION_THRESHOLDS = [25, 50, 75, 90, 100];

const launch = trialLauncher<typeof trials>('residency');
const inEveryHeap = (workload: string, scale: number): Program[] =>
  HEAPS.map((times) => programs[workload](scale, times));
/** A run that ran out of memory took for ever. */
const timeOf = (sample: TimeSample | null): number => sample?.overheadMs ?? Number.POSITIVE_INFINITY;
/** Two runs without a collection are as good as each other. */
const ratioOf = (ms: number, other: number): number => (ms === other ? 1 : ms / other);

/** One program in one heap. */
interface Point {
  workload: string;
  ratio: number;
  worstCaseRatio: number;
  semispaceFinishes: boolean;
  hybridFinishes: boolean;
  row: Table['rows'][number];
}

function pointsOf(workload: string, { scale, rounds }: PaperOptions): Point[] {
  const programs = inEveryHeap(workload, scale);
  showProgress(`Figure 2: ${workload}`);
  const semispace = launch('semispace', programs);
  return launch('times', { programs, settings: SETTINGS, rounds }).map((samples, h) => {
    const [hybrid, copying, marking, worstCase] = samples;
    const better = Math.min(timeOf(copying), timeOf(marking));
    const [ratio, worstCaseRatio] = [hybrid, worstCase].map((sample) => ratioOf(timeOf(sample), better));
    const row = [
      `${workload} ${HEAPS[h]}x`,
      semispace[h] ? 'runs' : null,
      ...[copying, marking, hybrid].map((sample) => sample?.overheadMs ?? null),
      ...(hybrid ? [ratio, 100 * hybrid.evacuatedShare] : [null, null]),
      worstCase && worstCaseRatio,
    ];
    return {
      workload,
      ratio,
      worstCaseRatio,
      semispaceFinishes: semispace[h],
      hybridFinishes: hybrid !== null,
      row,
    };
  });
}

function heapSizes(options: PaperOptions): Findings {
  const byProgram = Object.keys(programs).map((workload) => pointsOf(workload, options));
  const points = byProgram.flat();
  const nearTheBetter = (which: string, ratios: number[]): Claim => ({
    claim: `90/90 is within 15% of the better extreme: ${which}`,
    paper: 'close to it',
    ours: showRange(ratios, showTimes),
    holds: ratios.every((ratio) => ratio <= 1.15),
  });
  const tooSmall = points.filter(({ semispaceFinishes }) => !semispaceFinishes);
  const finished = tooSmall.filter(({ hybridFinishes }) => hybridFinishes).length;
  return {
    tables: [
      {
        title:
          'Figure 2: ms in collections for each 100 MiB allocated, by heap size as a multiple of the live data',
        columns: [
          'Workload',
          'semispace',
          '100/0',
          '0/100',
          '90/90',
          'vs better',
          '% evacuated',
          "With the paper's reserve",
        ],
        rows: points.map(({ row }) => row),
      },
    ],
    claims: [
      ...byProgram.map((each) =>
        nearTheBetter(
          each[0].workload,
          each.map(({ ratio }) => ratio),
        ),
      ),
      nearTheBetter(
        "all, with the paper's reserve",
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
  const differences = launch('times', { programs: inEveryHeap('gcold', scale), settings, rounds }).map(
    ([hybrid, ...others]) => others.map((sample) => ratioOf(timeOf(sample), timeOf(hybrid)) - 1),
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
  const samples = launch('gaps', {
    program: { ...programs.splay(scale, 1), heapBytes: GAP_HEAP_BYTES },
    settings,
  });
  const perRequest = samples.map((sample) => sample && sample.gapsTried / sample.requests);
  const most = Math.max(...perRequest.map((gaps) => gaps ?? Number.POSITIVE_INFINITY));
  return {
    tables: [
      {
        title: 'Figure 4: gaps tried on splay, in a heap of 256 KiB',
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
