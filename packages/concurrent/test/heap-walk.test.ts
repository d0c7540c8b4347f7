import { baker, brooks } from '@tricolor/concurrent';
import { NULL } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { forEachObject } from '@tricolor/heap/inspect';
import { describe, expect, test } from 'vitest';
import { open } from '../../../test/fixtures';

describe.each(Object.entries({ baker, brooks }))('%s', (_name, collector) => {
  // Arrays of these lengths pack well and badly, so that the copies may need more pages than the originals had.
  test.each([3, 340, 700, 1100])('a walk in mid-cycle over garbage arrays of %i harms nothing', (length) => {
    const f = open({ collector: collector({ headroom: 0 }) });
    const { heap } = f;
    const plan = planOf(heap);
    const tree = heap.root(f.tree(10));
    const liveBytes = heap.stats().usedBytes;
    const rescued = heap.root(NULL);
    const addGarbage = (i) => {
      const node = heap.push(heap.alloc(f.Node));
      heap.setI32(heap.local(node), f.id, 7);
      const array = heap.allocArray(f.Refs, i % 3 === 0 ? 1 + (i % length) : length);
      heap.fillArray(array, heap.local(node));
      heap.pop();
    };
    let fitting = 0;
    for (; heap.stats().collections === 0 && !plan.marking.isMarking; fitting++) addGarbage(fitting);
    for (const share of [0.5, 0.9, 0.97]) {
      heap.collect();
      for (let i = 0; i < share * fitting; i++) addGarbage(i);
      plan.cycle.start();
      const seen = [];
      forEachObject(heap, (obj) => {
        seen.push(obj);
        if (!heap.is(obj, f.Refs) || heap.getRefAt(obj, 0) === NULL) return;
        if (rescued.get() === NULL) rescued.set(obj);
      });
      expect([plan.marking.isMarking, new Set(seen).size]).toEqual([true, seen.length]);
      heap.verify();
      f.churn(20_000);
      heap.verify();
      expect([f.count(tree.get()), heap.getI32(heap.getRefAt(rescued.get(), 0), f.id)]).toEqual([2047, 7]);
      rescued.set(NULL);
      heap.collect();
      expect(heap.stats().usedBytes).toBe(liveBytes);
    }
  });
});
