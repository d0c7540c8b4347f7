import { showProgress } from '../output';
import { type Failure, type Job, type Outcome, PEERS } from './job';
import { launch } from './launch';
import { type Figures, summarise } from './summary';

/** A job without its collector. */
export type Setting = Omit<Job, 'collector' | 'runs'> & {
  rounds: number;
  warmup: number;
  repetitions: number;
};

/** `ratios` holds the time divided by that of each peer that ran. */
export type Row = { collector: string } & ((Figures & { ratios: Record<string, number> }) | Failure);

/** Measures the collectors in turns, and holds each result against the first peer's, or else the first. */
export function compare(setting: Setting, collectors: string[]): Row[] {
  const { rounds, warmup, repetitions, ...job } = setting;
  const outcomes: Outcome[][] = collectors.map(() => []);
  // Taking turns spreads a slow spell of the machine over all collectors.
  for (let round = 1; round <= rounds; round++) {
    for (const [index, collector] of collectors.entries()) {
      if (outcomes[index].some((outcome) => outcome.status !== 'ok')) continue;
      showProgress(
        `${job.workload}, round ${round} of ${rounds}: ${collector} (${index + 1} of ${collectors.length})`,
      );
      outcomes[index].push(launch({ ...job, collector, runs: 1 + warmup + repetitions }));
    }
  }
  const measured = collectors.map((collector, index) => ({
    collector,
    ...summarise(outcomes[index], repetitions),
  }));
  showProgress('');
  const finished = measured.filter((row) => row.status === 'ok');
  const peers = finished.filter((row) => PEERS.includes(row.collector));
  const reference = peers[0] ?? finished[0];
  return measured.map((row): Row => {
    if (row.status !== 'ok') return row;
    if (row.result !== reference.result) {
      const message = `It gave ${row.result}, and ${reference.collector} gave ${reference.result}`;
      return { collector: row.collector, status: 'wrong-result', message };
    }
    return {
      ...row,
      ratios: Object.fromEntries(peers.map((peer) => [peer.collector, row.timeMs / peer.timeMs])),
    };
  });
}

/** Whether the command should fail: a row crashed or was wrong, or no collector that was asked for finished. */
export function hasFailed(rows: Pick<Row, 'collector' | 'status'>[], askedFor: string[]): boolean {
  if (rows.some((row) => row.status === 'failed' || row.status === 'wrong-result')) return true;
  return !rows.some((row) => row.status === 'ok' && askedFor.includes(row.collector));
}
