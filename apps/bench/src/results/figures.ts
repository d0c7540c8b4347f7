import { type Estimate, estimate } from '../statistics/inference';
import { type PauseFigures, pauseFigures } from '../statistics/pause-histogram';
import { type Utilisation, worstOf } from '../statistics/utilisation';
import { MEASURE_NAMES, type Measure } from './measures';
import type { Cell, Sample } from './schema';

/** A cell's samples, summed up. A measure is `null` where no sample has it. */
export type Figures = Record<Measure, Estimate | null> & {
  timeMs: Estimate;
  pauseMs: PauseFigures;
  utilisation: Utilisation[];
};

/** A sweep saves all its cells again and again, and a cell's array of samples is replaced when it grows. */
const known = new WeakMap<Sample[], Figures>();

/** A cell that failed has no figures, whatever it measured before. */
export function figuresOf(cell: Cell): Figures | undefined {
  const { status, samples } = cell;
  if (status !== 'ok') return undefined;
  if (!known.has(samples)) {
    const estimates = MEASURE_NAMES.map((measure) => {
      const values = valuesOf(cell, measure);
      return [measure, values.length === 0 ? null : estimate(values)];
    });
    known.set(samples, {
      ...Object.fromEntries(estimates),
      pauseMs: pauseFigures(samples.map(({ pauses }) => pauses)),
      utilisation: worstOf(samples.map(({ utilisation }) => utilisation)),
    });
  }
  return known.get(samples);
}

export function valuesOf({ status, samples }: Cell, measure: Measure): number[] {
  return status === 'ok' ? samples.map((sample) => sample[measure]).filter((value) => value !== null) : [];
}
