import { build, decodeFromCompressedBase64, encodeIntoCompressedBase64 } from 'hdr-histogram-js';

const NANOSECONDS = 1e6;
const PERCENTILES = [0, 25, 50, 75, 90, 95, 99, 99.5, 99.9, 99.95, 99.99];

export interface PauseFigures {
  count: number;
  p50: number;
  p90: number;
  p99: number;
  p999: number;
  max: number;
  /** Up to the highest percentile that so many pauses can tell. */
  curve: { percentile: number; ms: number }[];
}

/** An HdrHistogram of nanoseconds to three digits, in its standard compressed form. */
export function encodePauses(pausesMs: number[]): string {
  const histogram = build({ numberOfSignificantValueDigits: 3 });
  for (const ms of pausesMs) histogram.recordValue(Math.round(ms * NANOSECONDS));
  return encodeIntoCompressedBase64(histogram);
}

export function isPauseHistogram(text: string): boolean {
  try {
    decodeFromCompressedBase64(text);
    return true;
  } catch {
    return false;
  }
}

export function pauseFigures(encoded: string[]): PauseFigures {
  const all = build({ numberOfSignificantValueDigits: 3 });
  for (const text of encoded) all.add(decodeFromCompressedBase64(text));
  const count = all.totalCount;
  const at = (percentile: number): number => all.getValueAtPercentile(percentile) / NANOSECONDS;
  const highest = 100 - 100 / count;
  const percentiles = count === 0 ? [] : PERCENTILES.filter((percentile) => percentile < highest);
  const curve = percentiles.map((percentile) => ({ percentile, ms: at(percentile) }));
  if (count > 0) curve.push({ percentile: highest, ms: at(100) });
  return { count, p50: at(50), p90: at(90), p99: at(99), p999: at(99.9), max: at(100), curve };
}
