import jStat from 'jstat';

const ALPHA = 0.05;

/** A mean, and half the width of its 95% confidence interval. One value gives no interval. */
export interface Estimate {
  mean: number;
  margin: number | null;
}

const varianceOfMean = (values: number[]): number => jStat.variance(values, true) / values.length;

/** By Student's t, for independent values. */
export function estimate(values: number[]): Estimate {
  const mean = jStat.mean(values);
  if (values.length < 2) return { mean, margin: null };
  return {
    mean,
    margin: jStat.studentt.inv(1 - ALPHA / 2, values.length - 1) * Math.sqrt(varianceOfMean(values)),
  };
}

/** Welch's test of two means: the two-sided p-value, or `null` if a side has fewer than two values. */
export function welch(a: number[], b: number[]): number | null {
  if (a.length < 2 || b.length < 2) return null;
  const difference = Math.abs(jStat.mean(a) - jStat.mean(b));
  const [ofA, ofB] = [varianceOfMean(a), varianceOfMean(b)];
  // Counts of bytes repeat exactly, and then all that varies is rounding.
  const rounding = 1e-12 * Math.abs(a[0]);
  if (Math.sqrt(ofA + ofB) <= rounding) return difference <= rounding ? 1 : 0;
  const degrees = (ofA + ofB) ** 2 / (ofA ** 2 / (a.length - 1) + ofB ** 2 / (b.length - 1));
  return 2 * jStat.studentt.cdf(-difference / Math.sqrt(ofA + ofB), degrees);
}

/** Holm's method: which tests are significant, with a 5% chance of any false alarm among them all. */
export function significant(pValues: (number | null)[]): boolean[] {
  const sorted = pValues.filter((p) => p !== null).sort((a, b) => a - b);
  const firstKept = sorted.find((p, rank) => p > ALPHA / (sorted.length - rank)) ?? Number.POSITIVE_INFINITY;
  return pValues.map((p) => p !== null && p < firstKept);
}
