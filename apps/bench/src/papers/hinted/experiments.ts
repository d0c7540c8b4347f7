import type { HintedOptions } from '@tricolor/hinted';
import { showProgress } from '../../output';
import { MIB } from '../../workloads/workload';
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
import { scalingShapes, tableShapes } from './heap-shapes';
import { type ShapeSample, trials } from './trials';

/** The columns of Table 2.2. `both` is the default of `hinted`, and `header` that of the thesis. */
const VARIANTS: Record<string, HintedOptions> = {
  base: { edgeFilter: 'none', objectCombining: false },
  'no-oc': { edgeFilter: 'header', objectCombining: false },
  'no-ef': { edgeFilter: 'none' },
  header: { edgeFilter: 'header' },
  range: { edgeFilter: 'range' },
  both: {},
};
const BASELINE = 'mark-sweep';
const HINTING_WORKLOADS = ['gcbench', 'gcold', 'splay', 'cycles', 'fragment', 'large-arrays', 'raytrace'];

/** By collector, then by shape: those of the tables, then those of the figure. */
type Samples = Record<string, ShapeSample[]>;

const launch = trialLauncher<typeof trials>('hinted');
const favourable = tableShapes.flatMap((shape, i) => (shape.favourable ? [i] : []));
const speedup = (samples: Samples, i: number, of = 'both', over = BASELINE): number =>
  samples[over][i].markMs / samples[of][i].markMs;

function measureShapes({ scale, rounds }: PaperOptions): Samples {
  const collectors = Object.entries({ ...VARIANTS, [BASELINE]: null });
  const measured = Array.from({ length: rounds }, (_, round) =>
    collectors.map(([name, options]) => {
      showProgress(`Heap shapes, round ${round + 1} of ${rounds}: ${name}`);
      return launch('shapes', { options, scale, scaling: name === BASELINE || name === 'both' });
    }),
  );
  const bestOf = (c: number): ShapeSample[] =>
    measured[0][c].map((first, i) => ({
      ...first,
      markMs: Math.min(...measured.map((round) => round[c][i].markMs)),
      pauseMs: Math.min(...measured.map((round) => round[c][i].pauseMs)),
    }));
  return Object.fromEntries(collectors.map(([name], c) => [name, bestOf(c)]));
}

function timesOf(samples: Samples, i: number): number[] {
  const [theirs, ours] = [samples[BASELINE][i], samples.both[i]];
  return [theirs.pauseMs, ours.pauseMs, theirs.markMs, ours.markMs, speedup(samples, i)];
}

const TIME_COLUMNS = ['Pause: mark-sweep', 'hinted', 'Marking: mark-sweep', 'hinted', 'Speedup'];

function overall(samples: Samples): Findings {
  const speedups = favourable.map((i) => speedup(samples, i));
  const freeing = samples.both.filter(({ deadHintedBytes }) => deadHintedBytes > 0);
  const shares = freeing.map(({ reclaimedBytes, deadHintedBytes }) => reclaimedBytes / deadHintedBytes);
  const wrong = tableShapes.flatMap(({ name }, i) =>
    name.endsWith('(live, hinted)') ? [speedup(samples, i)] : [],
  );
  return {
    tables: [
      {
        title: 'Table 2.1: one collection of a fragmented heap, in ms',
        columns: ['Shape', ...TIME_COLUMNS, 'In the paper'],
        rows: tableShapes.map(({ name, paperSpeedup }, i) => [
          name,
          ...timesOf(samples, i),
          paperSpeedup ?? 'n/a',
        ]),
      },
    ],
    claims: [
      {
        claim: 'Live, unhinted shapes are marked at least 1.4 times as fast',
        paper: '1.41x to 1.67x',
        ours: showRange(speedups, showTimes),
        holds: speedups.every((each) => each >= 1.4),
      },
      {
        claim: 'With every hint wrong, marking is at least 0.9 times as fast',
        paper: '0.99x to 1.00x',
        ours: showRange(wrong, showTimes),
        holds: wrong.every((each) => each >= 0.9),
      },
      {
        claim: 'All exactly hinted garbage is reclaimed',
        paper: '100%',
        ours: showRange(shares, showPercent),
        holds: shares.every((share) => share === 1),
      },
    ],
  };
}

function variants(samples: Samples): Findings {
  const names = Object.keys(VARIANTS);
  const pays = (what: string, paper: string, of: string, over: string): Claim => {
    const logs = favourable.map((i) => Math.log(speedup(samples, i, of, over)));
    const mean = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
    return { claim: `${what} (${of} against ${over})`, paper, ours: showTimes(mean), holds: mean > 1 };
  };
  return {
    tables: [
      {
        title: 'Table 2.2: marking by the variants of hinted collection, in ms',
        columns: ['Shape', ...names],
        rows: tableShapes.map(({ name }, i) => [name, ...names.map((variant) => samples[variant][i].markMs)]),
      },
    ],
    // The paper's figures are the geometric means of the same eight rows of its table.
    claims: [
      pays('The header filter pays', '1.18x', 'header', 'no-ef'),
      pays('The range filter pays', '1.26x', 'range', 'no-ef'),
      pays('Object combining pays', '1.33x', 'header', 'no-oc'),
      pays('Filters and combining pay together', '1.59x', 'both', 'base'),
    ],
  };
}

function scaling(samples: Samples): Findings {
  const indices = scalingShapes.map((_, i) => tableShapes.length + i);
  const savings = indices.map((i) => 1 - samples.both[i].pauseMs / samples[BASELINE][i].pauseMs);
  return {
    tables: [
      {
        title: 'Figure 2.4: one collection of a wide, shallow tree, in ms. Sizes are at a scale of 1',
        columns: ['Allocated', ...TIME_COLUMNS],
        rows: scalingShapes.map(({ name }, i) => [name, ...timesOf(samples, indices[i])]),
      },
    ],
    claims: [
      {
        claim: 'Pauses are at least 20% shorter at every size',
        paper: 'about 20%',
        ours: showRange(savings, showPercent),
        holds: savings.every((saving) => saving >= 0.2),
      },
    ],
  };
}

function parallel({ scale, rounds }: PaperOptions): Findings {
  const settings = [true, false].flatMap((hints) => [1, 2].map((threads) => ({ hints, threads, scale })));
  const measured = Array.from({ length: rounds }, (_, round) =>
    settings.map((setting) => {
      showProgress(`Parallel collection, round ${round + 1} of ${rounds}`);
      return launch('parallelShapes', setting);
    }),
  );
  const times = tableShapes.map((_, i) =>
    settings.map((_, c) => Math.min(...measured.map((round) => round[c][i].markMs))),
  );
  const gains = favourable.map((i) => times[i][0] / times[i][1]);
  const leads = favourable.map((i) => times[i][3] / times[i][1]);
  const meanLead = Math.exp(leads.reduce((sum, lead) => sum + Math.log(lead), 0) / leads.length);
  return {
    tables: [
      {
        title: 'Table 3.1: marking on one thread and on two, in ms',
        columns: ['Shape', 'hinted: 1', '2', 'Speedup', 'mark-sweep: 1', '2', 'Speedup'],
        rows: tableShapes.map(({ name }, i) => {
          const [hintedOne, hintedTwo, tracedOne, tracedTwo] = times[i];
          return [
            name,
            hintedOne,
            hintedTwo,
            hintedOne / hintedTwo,
            tracedOne,
            tracedTwo,
            tracedOne / tracedTwo,
          ];
        }),
      },
    ],
    // The thesis has four threads on two cores. Its figures are those of the same eight rows.
    claims: [
      {
        claim: 'Threads speed up hinted marking of each live, unhinted shape',
        paper: '1.04x to 1.81x',
        ours: showRange(gains, showTimes),
        holds: gains.every((gain) => gain > 1),
      },
      {
        claim: 'On threads, hinted marking beats tracing, in geometric mean',
        paper: '1.21x',
        ours: showTimes(meanLead),
        holds: meanLead > 1,
      },
    ],
  };
}

function accuracy({ scale }: PaperOptions): Findings {
  const results = HINTING_WORKLOADS.map((workload) => {
    showProgress(`Hints in ${workload}`);
    const { hintedBytes, reclaimedBytes, leakedBytes } = launch('accuracy', { workload, scale });
    const [reclaimed, leaked] = [reclaimedBytes / hintedBytes, leakedBytes / (leakedBytes + reclaimedBytes)];
    return { reclaimed, row: [workload, hintedBytes / MIB, 100 * reclaimed, 100 * leaked] };
  });
  const shares = results.map(({ reclaimed }) => reclaimed);
  return {
    tables: [
      {
        title: "Table 2.3: what becomes of the workloads' hints",
        columns: ['Workload', 'MiB hinted', '% reclaimed', '% leaked'],
        rows: results.map(({ row }) => row),
      },
    ],
    claims: [
      {
        claim: 'Programs get back at least 90% of the bytes that they hint',
        paper: 'in 9 of 10',
        ours: showRange(shares, showPercent),
        holds: shares.every((share) => share >= 0.9),
      },
    ],
  };
}

export const hintedPaper: Paper = {
  title: 'Reames, Hinted Collection',
  trials,
  rerun(options): Findings[] {
    const samples = measureShapes(options);
    return [overall(samples), variants(samples), scaling(samples), parallel(options), accuracy(options)];
  },
};
