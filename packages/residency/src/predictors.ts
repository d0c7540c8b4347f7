import { checkNumber, checkOptions } from '@tricolor/heap/collector';

/**
 * Predicts the share of a page, from 0 to 1, that will be reachable at the next collection. It must not use the heap.
 *
 * @param measured The page's residency in the last collection, or for a young page that of the young pages then.
 * @param age The collections that the page has come through, up to 255. It is 0 for a young page.
 * @param position Where the page lies in the heap, from 0 up to 1.
 */
export type Predictor = (measured: number, age: number, position: number) => number;

/** A page will be as full as it was (Spoonhower, Blelloch and Harper, 4.1). */
export function historicalPredictor(): Predictor {
  return (measured): number => measured;
}

/** The lowest `denseShare` of the heap (default 0.5) is always full, and the rest empty (4.2). */
export function staticPredictor(options: { denseShare?: number } = {}): Predictor {
  const { denseShare = 0.5 } = checkOptions('staticPredictor', options, ['denseShare']);
  checkNumber('denseShare', denseShare, 0, 1);
  return (_measured, _age, position): number => (position < denseShare ? 1 : 0);
}

/** Young pages are empty and all others full, as a generational collector assumes (4.3). */
export function agePredictor(): Predictor {
  return (_measured, age): number => (age === 0 ? 0 : 1);
}
