import { type Heap, UnsupportedError } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { type HintFigures, noFigures } from './hint-tally';
import { HintedPlan } from './hinted-plan';

export type { HintFigures };

/** How good a program's hints have been. */
export interface HintReport {
  total: HintFigures;
  /** The types with a figure above 0, those with the most leaked and wrongly hinted bytes first. */
  types: ({ type: string } & HintFigures)[];
}

/** Reports on the collections so far of a heap that was made with `hinted({ report: true })`. */
export function hintReport(heap: Heap): HintReport {
  const plan = planOf(heap);
  if (!(plan instanceof HintedPlan) || plan.tally === null) {
    throw new UnsupportedError('hintReport needs a heap whose collector is hinted({ report: true }).');
  }
  const types = [...plan.tally.figures].map(([id, figures]) => ({
    type: plan.host.types[id].name,
    ...figures,
  }));
  const total = noFigures();
  for (const figures of types)
    for (const key of Object.keys(total) as (keyof HintFigures)[]) total[key] += figures[key];
  const faulty = (figures: HintFigures): number => figures.leakedBytes + figures.wronglyHintedBytes;
  return { total, types: types.sort((a, b) => faulty(b) - faulty(a)) };
}
