import { figuresOf } from '../results/figures';
import type { Cell } from '../results/schema';

export interface RelativeTimes {
  /** The first collector of the first workload. */
  baseline: string;
  /** A ratio is `null` where the collector or the baseline did not finish. `mean` is geometric. */
  collectors: { collector: string; ratios: (number | null)[]; mean: number | null }[];
}

/** Holds each collector against a baseline, given the rows of several workloads. */
export function relativeTimes(workloads: Cell[][]): RelativeTimes {
  const names = [...new Set(workloads.flat().map((row) => row.collector))];
  const timeOf = (rows: Cell[], name: string): number => {
    const row = rows.find(({ collector }) => collector === name);
    return (row && figuresOf(row)?.timeMs.mean) ?? Number.NaN;
  };
  const collectors = names.map((collector) => {
    const ratios = workloads.map((rows) => timeOf(rows, collector) / timeOf(rows, names[0]) || null);
    const logs = ratios.filter((ratio) => ratio !== null).map(Math.log);
    return {
      collector,
      ratios,
      mean: Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length) || null,
    };
  });
  return { baseline: names[0], collectors };
}
