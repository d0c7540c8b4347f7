import { catalog } from '@tricolor/catalog';
import { createHeap } from '@tricolor/heap';
import { expect, test } from 'vitest';
import { GapMeter, longestInAll } from '../src/pauses/gaps';
import { besideForest } from '../src/workloads/beside-forest';

test.each(Object.keys(besideForest))('%s checks its own data, and ticks', (name) => {
  const workload = besideForest[name];
  const heap = createHeap({ collector: catalog.default(), size: workload.heapBytes(0.005) });
  let ticks = 0;
  const nodes = workload.onHeap(heap, { scale: 0.005, seed: 1, tick: () => ticks++ })();
  expect([nodes, ticks > 200]).toEqual([40 * 1023, true]);
});

test('a gap counts only if it is in every round, unless the rounds made different pauses', () => {
  const rounds = [
    { byPlace: { 1: 5, 2: 30 }, signature: 'a' },
    { byPlace: { 1: 4, 3: 20 }, signature: 'a' },
  ];
  expect(longestInAll(rounds)).toBe(4);
  expect(longestInAll([rounds[0], { ...rounds[1], signature: 'b' }])).toBe(20);
});

test('without ticks, pauses with no turn between them are one gap', () => {
  const meter = new GapMeter();
  for (const startMs of [0, 2.01, 10]) meter.listen({ type: 'pause', startMs, durationMs: 2 });
  expect(longestInAll([meter.gaps])).toBeCloseTo(4.01);
});
