import type { ReplicatingOptions } from '@tricolor/replicating';
import { showProgress } from '../../output';
import { check, MIB } from '../../workloads/workload';
import { trialLauncher } from '../launch-trial';
import { type Claim, type Findings, type Paper, type PaperOptions, showPercent, showTimes } from '../paper';
import { runTwin, type Twin } from './native-twins';
import type { Sample, Setting } from './programs';
import { trials } from './trials';

const HEAP_BYTES = 512 * MIB;
/** A run has only a few collections, so a sample is the mean of several. */
const RUNS = { lists: 2, holes: 3, gcbench: 6 };
const TWINS: Twin[] = ['Boehm stop-and-go', 'Boehm incremental', 'Manual memory management'];
/** How much a collector thread copies depends on how it races the program, so these run in slices and do equal work. */
const ANALYSES: Record<string, ReplicatingOptions> = {
  Without: { threads: 1, purity: false },
  'With, nothing frozen': { threads: 1 },
  'With, every object guessed immutable': { threads: 1, guessAfter: 1 },
};

const launch = trialLauncher<typeof trials>('replicating');

/** The options take turns, so that a slow spell of the machine hits them alike. Each figure is the best of its rounds. */
function bestOfEach(setting: Setting, variants: ReplicatingOptions[], rounds: number): Sample[] {
  const taken = Array.from({ length: rounds }, () =>
    variants.map((options) => launch('program', { ...setting, options })),
  );
  return taken[0].map((first, i) => ({
    ...first,
    timeMs: Math.min(...taken.map((round) => round[i].timeMs)),
    collectorMs: Math.min(...taken.map((round) => round[i].collectorMs ?? 0)),
  }));
}

/** Only the twin that a claim rests on is worth every round. */
function bestTwin(twin: Twin, setting: Setting, rounds: number): Sample | undefined {
  const isClaimed = twin === TWINS[0];
  const taken = Array.from({ length: isClaimed ? rounds : 1 }, () =>
    runTwin(twin, isClaimed ? setting : { ...setting, runs: 1 }),
  );
  return taken.flatMap((sample) => sample ?? []).sort((a, b) => a.timeMs - b.timeMs)[0];
}

function compare(
  program: Setting['program'],
  name: string,
  inThesis: { table: string; againstBoehm: number; analysis?: { table: string; cost: number } },
  { scale, rounds }: PaperOptions,
): Findings {
  showProgress(name);
  const heapBytes = Math.max(32 * MIB, Math.floor(HEAP_BYTES * Math.min(1, scale)));
  const setting = { program, heapBytes, scale, runs: RUNS[program] };
  const [ours] = bestOfEach(setting, [{}], rounds);
  const twins = TWINS.map((twin) => bestTwin(twin, setting, rounds));
  for (const twin of twins) if (twin) check(`The result of ${name} in C`, twin.result, ours.result);
  const rowOf = (label: string, sample?: Sample): (string | number)[] =>
    sample
      ? [label, sample.timeMs, sample.collectorMs ?? '', sample.cycles]
      : [label, 'not installed', '', ''];
  const columns = ['', 'Running time (ms)', 'Collector time (ms)', 'Cycles'];
  const rows = [rowOf('replicating', ours), ...TWINS.map((twin, i) => rowOf(twin, twins[i]))];
  const tables = [{ title: `Table ${inThesis.table}: ${name}`, columns, rows }];
  const claims: Claim[] = [];
  if (twins[0]) {
    const ratio = ours.timeMs / twins[0].timeMs;
    const paper = showTimes(inThesis.againstBoehm);
    claims.push({ claim: `Less time than Boehm: ${name}`, paper, ours: showTimes(ratio), holds: ratio < 1 });
  }
  if (inThesis.analysis) {
    const samples = bestOfEach(setting, Object.values(ANALYSES), rounds);
    const [without] = samples;
    const labels = Object.keys(ANALYSES);
    const title = `Table ${inThesis.analysis.table}: ${name}, with and without the analysis`;
    tables.push({ title, columns, rows: labels.map((label, i) => rowOf(label, samples[i])) });
    for (const i of [1, 2]) {
      const cost = (samples[i].collectorMs ?? 0) / (without.collectorMs ?? 0) - 1;
      claims.push({
        claim: `The analysis adds at most 10% to collector time: ${name}${labels[i].slice('With'.length)}`,
        paper: showPercent(inThesis.analysis.cost),
        ours: Number.isFinite(cost) ? showPercent(cost) : 'no collection ran',
        holds: cost <= 0.1,
      });
    }
  }
  return { tables, claims };
}

function primes(options: PaperOptions): Findings {
  showProgress('the prime filter');
  const { serialMs, parallelMs, failingMs } = launch('primes', options);
  const [speedup, slowdown] = [serialMs / parallelMs, failingMs / serialMs - 1];
  const rows = [
    ['Serial loop', serialMs],
    ['Two threads, every guess right', parallelMs],
    ['Two threads, every guess wrong', failingMs],
  ];
  return {
    tables: [{ title: 'Table 7.7: the prime filter', columns: ['', 'Running time (ms)'], rows }],
    claims: [
      {
        claim: 'The prime filter is at least 1.6 times as fast on 2 cores',
        paper: '1.76x',
        ours: showTimes(speedup),
        holds: speedup >= 1.6,
      },
      {
        claim: 'It is at most 15% slower when every guess fails',
        paper: '11%',
        ours: showPercent(slowdown),
        holds: slowdown <= 0.15,
      },
    ],
  };
}

export const replicatingPaper: Paper = {
  title: 'A replicating collector that finds pure objects',
  trials,
  rerun: (options): Findings[] => [
    compare('lists', 'linked lists', { table: '7.1', againstBoehm: 16_929 / 17_123 }, options),
    compare(
      'holes',
      'gcbench with holes',
      { table: '7.2', againstBoehm: 1717 / 2555, analysis: { table: '7.5', cost: 425 / 403 - 1 } },
      options,
    ),
    compare(
      'gcbench',
      'gcbench',
      { table: '7.3', againstBoehm: 1296 / 1882, analysis: { table: '7.4', cost: 157 / 148 - 1 } },
      options,
    ),
    primes(options),
  ],
};
