import { showProgress } from '../output';
import { trialLauncher } from '../papers/launch-trial';
import { type Findings, type PaperOptions, showTimes } from '../papers/paper';
import type { Gaps, trials } from './trials';

export interface PauseOptions extends PaperOptions {
  collector: string[];
  row: string[];
}

/** The longest pause is to be at most this share of a whole collection, and grow at most so much from a tenth of the size. */
const MOST_SHARE = 0.1;
const MOST_GROWTH = 2;

const launch = trialLauncher<typeof trials>('pauses');

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
}

/** The median of each figure, or `null` if a round ran out of memory. */
function mediansOf(rounds: (Gaps | null)[]): Gaps | null {
  if (rounds.includes(null)) return null;
  const keys = Object.keys(rounds[0] as Gaps) as (keyof Gaps)[];
  return Object.fromEntries(
    keys.map((key) => [key, median(rounds.map((gaps) => (gaps as Gaps)[key]))]),
  ) as never;
}

export function measurePauses({
  collector: collectors,
  row: names,
  scale,
  rounds,
}: PauseOptions): Findings[] {
  const wholeMs = median(Array.from({ length: rounds }, () => launch('whole', { scale })));
  return collectors.map((collector) => {
    const measured = names.map((row) => {
      const taken = Array.from({ length: rounds }, (_, round) => {
        showProgress(`${collector}, ${row}, round ${round + 1} of ${rounds}`);
        return [scale, scale / 10].map((each) => launch('gaps', { row, collector, scale: each }));
      });
      const [full, tenth] = [0, 1].map((i) => mediansOf(taken.map((pair) => pair[i])));
      return {
        row,
        full,
        share: full && full.longestMs / wholeMs,
        growth: full && tenth && full.longestMs / tenth.longestMs,
      };
    });
    const claimOf = (figure: 'share' | 'growth', most: number, claim: string): Findings['claims'][number] => {
      const missed = measured.filter((each) => !(each[figure] !== null && each[figure] <= most));
      const worst = showTimes(Math.max(0, ...measured.map((each) => each[figure] ?? 0)));
      const ours =
        missed.length === 0 ? worst : `${worst}; missed by ${missed.map(({ row }) => row).join(', ')}`;
      return { claim: `${collector}: ${claim}`, paper: showTimes(most), ours, holds: missed.length === 0 };
    };
    const rows = measured.map(({ row, full, share, growth }) => [
      row,
      full?.longestMs ?? null,
      share,
      growth,
      full?.pauseMs ?? null,
      full && full.work / 1e6,
      full && `${full.wholePauses}`,
      full?.coldMs ?? null,
    ]);
    return {
      tables: [
        {
          title: `${collector}: the longest gap, in ms. A whole collection takes ${wholeMs.toFixed(0)} ms`,
          columns: [
            'Row',
            'Gap',
            'Of a collection',
            'Of a tenth',
            'Pause',
            'Work, millions',
            'Whole pauses',
            'Cold gap',
          ],
          rows,
        },
      ],
      claims: [
        claimOf('share', MOST_SHARE, 'the longest gap is a small part of a whole collection'),
        claimOf('growth', MOST_GROWTH, 'it hardly grows with ten times the size'),
      ],
    };
  });
}
