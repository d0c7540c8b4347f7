import { hinted } from '@tricolor/hinted';
import { checkCollector } from '@tricolor/testkit';
import { test } from 'vitest';

const eager = ({ hintedBytes }) => (hintedBytes > 0 ? 'hinted' : 'backup');
const variants = [
  { granularity: 'block' },
  { granularity: 'block', edgeFilter: 'header', markStackCapacity: 1, report: true },
  { edgeFilter: 'none', objectCombining: false, profitabilityCheck: false },
  { edgeFilter: 'none', policy: eager },
  { edgeFilter: 'range', policy: () => 'hinted', report: true },
  { maxDepth: 0 },
  { granularity: 'block', maxDepth: 2, markStackCapacity: 1, policy: eager },
].map((options, i) => [JSON.stringify(options), i + 1, options]);

test.each(variants)('%s conforms (seed %i)', (_name, seed, options) => {
  checkCollector(hinted(options), { depth: 'quick', seed });
});
