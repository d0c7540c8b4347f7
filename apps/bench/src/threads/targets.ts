import { showProgress } from '../output';
import { trialLauncher } from '../papers/launch-trial';
import { type Findings, type Paper, type PaperOptions, showRange, showTimes } from '../papers/paper';
import { treeSize } from '../workloads/trees';
import { trials } from './trials';

/** Each serial collector, its parallel form, and the multiple of `forest`'s heap that they get. */
const PAIRS = [
  ['mark-sweep', 'parallel-mark-sweep', 1],
  ['semispace', 'parallel-copy', 1.5],
  ['compressor', 'parallel-compressor', 1],
] as const;
const SHARED = ['mark-sweep', 'semispace', 'immix', 'gen-immix'];

const launch = trialLauncher<typeof trials>('threads');

/** Takes each measurement once a round, in turns, and returns the median of each figure. */
function medians<T extends Record<string, number>>(
  what: string,
  rounds: number,
  measurements: (() => T)[],
): T[] {
  const taken = Array.from({ length: rounds }, (_, round) => {
    showProgress(`${what}, round ${round + 1} of ${rounds}`);
    return measurements.map((measure) => measure());
  });
  return taken[0].map((first, i) => {
    const medianOf = (key: string): number =>
      taken.map((round) => round[i][key]).sort((a, b) => a - b)[rounds >> 1];
    return Object.fromEntries(Object.keys(first).map((key) => [key, medianOf(key)])) as T;
  });
}

function collection({ scale, rounds }: PaperOptions): Findings {
  const jobs = PAIRS.flatMap(([serial, parallel, room]) =>
    [serial, parallel].map((collector) => ({ collector, scale, room })),
  );
  const times = medians(
    'Parallel collection',
    rounds,
    jobs.map((job) => (): { traceMs: number; pauseMs: number } => launch('tracing', job)),
  );
  const rows = PAIRS.map(([, name], i) => {
    const [serial, parallel] = times.slice(2 * i);
    return [
      name,
      serial.traceMs,
      parallel.traceMs,
      serial.traceMs / parallel.traceMs,
      serial.pauseMs,
      parallel.pauseMs,
      serial.pauseMs / parallel.pauseMs,
    ];
  });
  const speedup = rows[0][3] as number;
  const columns = [
    'Collector',
    'Trace: serial',
    'parallel',
    'Speedup',
    'Pause: serial',
    'parallel',
    'Speedup',
  ];
  return {
    tables: [{ title: 'The median collection of forest, in ms', columns, rows }],
    claims: [
      {
        claim: 'Parallel marking is faster than serial marking',
        paper: '1.5x',
        ours: showTimes(speedup),
        holds: speedup >= 1.5,
      },
    ],
  };
}

function allocation({ scale, rounds }: PaperOptions): Findings {
  const jobs = SHARED.flatMap((collector) => [1, 2].map((threads) => ({ collector, threads, scale })));
  const measured = medians(
    'Two mutators',
    rounds,
    jobs.map((job) => (): { rate: number } => launch('allocation', job)),
  );
  const rates = SHARED.map((_, i) => ({ one: measured[2 * i].rate, two: measured[2 * i + 1].rate }));
  const gains = rates.map(({ one, two }) => two / one);
  const rows = rates.map(({ one, two }, i) => [SHARED[i], one, two, gains[i]]);
  return {
    tables: [
      {
        title: 'Millions of nodes allocated in a second',
        columns: ['Collector', 'One thread', 'Two', 'Speedup'],
        rows,
      },
    ],
    claims: [
      {
        claim: 'Two mutators allocate faster than one',
        paper: '1.5x',
        ours: showRange(gains, showTimes),
        holds: gains.every((gain) => gain >= 1.5),
      },
    ],
  };
}

function handover({ scale }: PaperOptions): Findings {
  showProgress('Handing a graph over');
  const depth = Math.min(Math.max(4, 19 + Math.round(Math.log2(scale))), 20);
  const { sharedMs, clonedMs } = launch('handover', { depth });
  const gain = clonedMs / sharedMs;
  const rows = [
    ['A shared root, and a message each way', sharedMs],
    ['structuredClone', clonedMs],
  ];
  return {
    tables: [
      {
        title: `Handing ${treeSize(depth).toLocaleString('en')} nodes to a worker, in ms`,
        columns: ['Way', 'Time'],
        rows,
      },
    ],
    claims: [
      {
        claim: 'Sharing a graph is faster than cloning it',
        paper: '100x',
        ours: `${gain.toFixed(0)}x`,
        holds: gain > 100,
      },
    ],
  };
}

export const threadTargets: Paper = {
  title: 'Threads',
  trials,
  rerun: (options): Findings[] => [collection(options), allocation(options), handover(options)],
};
