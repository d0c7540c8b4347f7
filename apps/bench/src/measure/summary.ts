import { build } from 'hdr-histogram-js';
import type { Failure, Outcome } from './job';

/** The figures of one collector. All but `coldMs` and `peakBytes` are over the measured runs. */
export interface Figures {
  status: 'ok';
  result: number;
  /** The median. */
  timeMs: number;
  samplesMs: number[];
  coldMs: number;
  /** The median of each run's total of pauses. */
  collectionMs: number;
  pauseMs: { p50: number; p99: number; max: number };
  /** Resident memory of the whole process. */
  peakBytes: number;
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Sums up the last `repetitions` runs of each round. */
export function summarise(outcomes: Outcome[], repetitions: number): Figures | Failure {
  const failure = outcomes.find((outcome) => outcome.status !== 'ok');
  if (failure) return { status: failure.status, message: failure.message };
  const rounds = outcomes.filter((outcome) => outcome.status === 'ok');
  const results = [...new Set(rounds.flatMap((round) => round.runs.map((run) => run.result)))];
  if (results.length > 1)
    return { status: 'wrong-result', message: `Its runs gave ${results.join(' and ')}` };
  const runs = rounds.flatMap((round) => round.runs.slice(-repetitions));
  const micros = build({ numberOfSignificantValueDigits: 3 });
  for (const run of runs) for (const ms of run.pausesMs) micros.recordValue(Math.round(ms * 1000));
  const percentile = (p: number): number => micros.getValueAtPercentile(p) / 1000;
  const samplesMs = runs.map((run) => run.timeMs);
  return {
    status: 'ok',
    result: results[0],
    timeMs: median(samplesMs),
    samplesMs,
    coldMs: median(rounds.map((round) => round.runs[0].timeMs)),
    collectionMs: median(runs.map((run) => run.pausesMs.reduce((sum, ms) => sum + ms, 0))),
    pauseMs: { p50: percentile(50), p99: percentile(99), max: percentile(100) },
    peakBytes: Math.max(...rounds.map((round) => round.peakBytes)),
  };
}
