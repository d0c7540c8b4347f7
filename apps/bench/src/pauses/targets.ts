import { showProgress } from '../output';
import { trialLauncher } from '../papers/launch-trial';
import { type Claim, type Findings, type PaperOptions, showTimes } from '../papers/paper';
import { longestInAll, longestOf } from './gaps';
import { type Round, rows, type trials } from './trials';

export interface PauseOptions extends PaperOptions {
  collector: string[];
  row: string[];
}

/** One line of the table. A figure is `null` if the row ran out of memory. */
interface Line {
  row: string;
  gapMs: number | null;
  /** The gap as a share of a whole collection, and as a multiple of that at a tenth of the size. */
  share: number | null;
  growth: number | string | null;
  details: (string | number | null)[];
}

const MOST_SHARE = 0.1;
const MOST_GROWTH = 2;
const COLUMNS = [
  'Row',
  'Gap',
  'Of a collection',
  'Of a tenth',
  'Worst round',
  'Cold',
  'Work, millions',
  'Whole pauses',
];

const launch = trialLauncher<typeof trials>('pauses');

/** The three kinds of run take turns, so that all meet the machine in the same moods. */
function measureRow(row: string, collector: string, { scale, rounds }: PauseOptions): Line {
  const { hasFixedSize } = rows[row];
  const wholeMs: number[] = [];
  const [full, tenth]: (Round | null)[][] = [[], []];
  for (let round = 1; round <= rounds; round++) {
    showProgress(`${collector}, ${row}, round ${round} of ${rounds}`);
    wholeMs.push(launch('whole', { scale }));
    full.push(launch('gaps', { row, collector, scale }));
    if (!hasFixedSize) tenth.push(launch('gaps', { row, collector, scale: scale / 10 }));
  }
  const fitting = full.filter((round) => round !== null);
  if (fitting.length < rounds)
    return { row, gapMs: null, share: null, growth: null, details: [null, null, null, null] };
  const gapMs = longestInAll(fitting.map(({ warm }) => warm));
  const smaller = tenth.flatMap((round) => round?.warm ?? []);
  const most = (figure: (round: Round) => number): number => Math.max(...fitting.map(figure));
  return {
    row,
    gapMs,
    share: gapMs / Math.min(...wholeMs),
    growth: smaller.length === 0 || longestInAll(smaller) === 0 ? '-' : gapMs / longestInAll(smaller),
    details: [
      most(({ warm }) => longestOf(warm)),
      longestInAll(fitting.map(({ cold }) => cold)),
      most(({ work }) => work / 1e6),
      `${most(({ wholePauses }) => wholePauses)}`,
    ],
  };
}

function claimOf(claim: string, lines: Line[], figure: 'share' | 'growth', most: number): Claim {
  const missed = lines.filter((line) => line[figure] === null || Number(line[figure]) > most);
  const worst = showTimes(Math.max(0, ...lines.map((line) => Number(line[figure]) || 0)));
  const ours = missed.length === 0 ? worst : `${worst}; missed by ${missed.map(({ row }) => row).join(', ')}`;
  return { claim, paper: showTimes(most), ours, holds: missed.length === 0 };
}

export function measurePauses(options: PauseOptions): Findings[] {
  return options.collector.map((collector) => {
    const lines = options.row.map((row) => measureRow(row, collector, options));
    const cells = lines.map(({ row, gapMs, share, growth, details }) => [
      row,
      gapMs,
      share,
      growth,
      ...details,
    ]);
    return {
      tables: [{ title: `${collector}: the longest gap, in ms`, columns: COLUMNS, rows: cells }],
      claims: [
        claimOf(
          `${collector}: the longest gap is a small part of a whole collection`,
          lines,
          'share',
          MOST_SHARE,
        ),
        claimOf(`${collector}: it hardly grows with ten times the size`, lines, 'growth', MOST_GROWTH),
      ],
    };
  });
}
