/** The figures that each process yields one value of. */
export const MEASURES = {
  timeMs: 'Total time (ms)',
  mutatorMs: 'Mutator time (ms)',
  collectorMs: 'Collector time (ms)',
  cpuMs: 'CPU time of all threads (ms)',
  coldMs: 'Time of the cold run (ms)',
  maxPauseMs: 'Longest pause of a run (ms)',
  markCons: 'Mark/cons ratio',
  fragmentation: 'Fragmentation (share of the heap)',
  footprintBytes: 'Footprint (MiB)',
  peakBytes: 'Peak memory of the process (MiB)',
} as const;

export type Measure = keyof typeof MEASURES;

export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

/** A value in the unit of its measure's label. */
export function inUnit(measure: Measure, value: number): number {
  return measure.endsWith('Bytes') ? value / 2 ** 20 : value;
}

export function showNumber(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toFixed(value >= 10 ? 1 : 2);
}

export function showEstimate(
  measure: Measure,
  figure: { mean: number; margin: number | null } | null,
): string {
  if (figure === null) return '-';
  const mean = showNumber(inUnit(measure, figure.mean));
  if (figure.margin === null) return mean;
  return `${mean} ± ${inUnit(measure, figure.margin).toFixed(mean.split('.')[1]?.length ?? 0)}`;
}
