import { expect, test } from 'vitest';
import { layeringFaults } from '../scripts/layers';

const using = (name, ...imported) => ({ name, declared: imported, imported });

test.each([
  [[using('heap', '@tricolor/allocators')], /not in a lower layer/],
  [[using('barriers', '@tricolor/allocators')], /not in a lower layer/],
  [[using('tracing', '@tricolor/copying'), using('copying', '@tricolor/tracing')], /cycle/],
  [[using('tracing', 'node:fs')], /only Tricolor packages/],
  [[using('tracing', '../../heap/src/engine')], /past public exports/],
  [[{ name: 'tracing', declared: [], imported: ['@tricolor/heap'] }], /without declaring/],
  [[{ name: 'tracing', declared: ['@tricolor/copying'], imported: [] }], /without importing/],
  [[using('scheme', '@tricolor/heap/internal')], /past public exports/],
  [[using('immix', '@tricolor/heap/internal')], /past public exports/],
  [[using('allocators', '@tricolor/heap/internal')], /past public exports/],
  [[using('stranger')], /in no layer/],
])('the layering check refuses %j', (packages, fault) => {
  expect(layeringFaults(packages).join()).toMatch(fault);
});

test('a family may build on another', () => {
  expect(layeringFaults([using('generational', '@tricolor/copying', '@tricolor/heap')])).toEqual([]);
});
