import { agePredictor, residency, staticPredictor } from '@tricolor/residency';
import { checkCollector } from '@tricolor/testkit';
import { test } from 'vitest';

const grid = [0, 0.5, 1].flatMap((evacuationThreshold) =>
  [0, 0.5, 1].map((allocationThreshold) => ({ evacuationThreshold, allocationThreshold })),
);
const variants = [
  ...grid.map((options) => [JSON.stringify(options), options]),
  [
    'the worst-case reserve, and one entry in the mark queue',
    { reserve: 'worst-case', markStackCapacity: 1 },
  ],
  ['the static predictor', { predictor: staticPredictor() }],
  ['the age predictor', { predictor: agePredictor() }],
].map(([name, options], i) => [name, i + 1, options]);

test.each(variants)('%s conforms (seed %i)', (_name, seed, options) => {
  checkCollector(residency(options), { depth: 'quick', seed });
});
