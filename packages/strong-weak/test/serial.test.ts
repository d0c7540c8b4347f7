import { CorruptHeapError, InvalidArgumentError, NULL, UnsupportedError } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { inspectCounts, strongWeak, strongWeakConcurrent, strongWeakParallel } from '@tricolor/strong-weak';
import { conformanceCases } from '@tricolor/testkit';
import { describe, expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';
import { Scene } from './scene';

function ring({ heap, Node, left }, length) {
  const root = heap.root(heap.alloc(Node));
  let last = root.get();
  for (let i = 1; i < length; i++) {
    const node = heap.alloc(Node);
    heap.setRef(last, left, node);
    last = node;
  }
  heap.setRef(last, left, root.get());
  return root;
}

test('a cycle dies at the next safepoint, at a cost that does not depend on the live data', () => {
  const costs = [2, 14].map((depth) => {
    const f = open({ collector: strongWeak(), size: 8 * MIB });
    const tree = f.heap.root(f.tree(depth));
    const root = ring(f, 10);
    f.heap.setRef(root.get(), f.right, tree.get());
    f.heap.safepoint();
    const before = f.counters();
    root.release();
    f.heap.safepoint();
    expect([f.counters().freedObjects - before.freedObjects, f.heap.stats().collections]).toEqual([10, 0]);
    return f.counters().steps - before.steps;
  });
  expect(costs).toEqual([61, 61]);
});

test('a list that grows at its head is never phantomized', () => {
  const f = open({ collector: strongWeak() });
  const list = f.heap.root(NULL);
  for (let i = 0; i < 5000; i++) {
    const node = f.heap.alloc(f.Node);
    f.heap.setRef(node, f.left, list.get());
    list.set(node);
  }
  list.release();
  f.heap.collect();
  expect(f.counters()).toMatchObject({ phantomizedObjects: 0, freedObjects: 5000 });
});

test.each([strongWeak, strongWeakConcurrent, strongWeakParallel])(
  'stores that each unsettle a whole list cost linear time in all, under %o',
  (make) => {
    const f = open({ collector: make(), size: 16 * MIB });
    const holder = f.heap.root(f.heap.alloc(f.Node));
    f.heap.setRef(holder.get(), f.right, holder.get());
    for (let i = 0; i < 100_000; i++) {
      const node = f.heap.alloc(f.Node);
      f.heap.setRef(node, f.left, f.heap.getRef(holder.get(), f.left));
      f.heap.setRef(holder.get(), f.left, node);
    }
    f.heap.collect();
    expect(f.counters().recoveredObjects).toBeGreaterThan(100_000);
    expect(f.counters().steps).toBeLessThan(50 * 100_000);
    f.heap.dispose();
  },
);

test('slices keep to their bound, within a large array too, and keep up with the program', () => {
  const f = open({ collector: strongWeak({ sliceSteps: 100 }), size: 4 * MIB });
  const array = f.heap.root(f.heap.allocArray(f.Refs, 50_000));
  f.heap.fillArray(array.get(), array.get());
  array.release();
  for (let i = 0; i < 30_000; i++) ring(f, 6).release();
  expect([f.counters().longestSlice, f.heap.stats().collections]).toEqual([100, 0]);
  expect(f.heap.stats().usedBytes).toBeLessThan(10_000);
  expect(f.heap.stats().totalPauseMs).toBeGreaterThan(0);
});

test.each([0, 64])(
  'random programs agree with a shadow graph, with slices of %i steps (seed 3)',
  (sliceSteps) => {
    conformanceCases(strongWeak({ sliceSteps }), { runs: 6, seed: 3 })[0].run();
  },
);

test('an object that gains a finalizer while it is phantomized is not freed without it', () => {
  const scene = new Scene('abc', true).play('a.0=b; b.0=a; -b; c.0=a');
  const { heap, refs } = scene.act('-a').stepUntil(() => scene.view('b').phantomized);
  heap.addFinalizer(refs.b, () => {});
  scene.act('c.0=null');
  while (heap.step(0));
  expect(heap.runFinalizers()).toBe(1);
  heap.collect();
  expect(inspectCounts(heap).objects).toHaveLength(1);
});

test('an ambiguous root may appear at any step of the death of a cycle', () => {
  for (let steps = 0, more = true; more; steps++) {
    for (const name of 'abc') {
      const scene = new Scene('abc').play('a.0=b; b.0=c; c.0=a; c.1=b; -b; -c').act('-a');
      for (let i = 0; i < steps; i++) more = scene.step();
      const provider = scene.heap.addRootProvider(() => [scene.refs[name]], { ambiguous: true });
      while (scene.step());
      provider.release();
      scene.heap.collect();
      expect(scene.picture()).toBe('');
    }
  }
});

describe('verify() finds', () => {
  const TAIL = 4;
  function damaged(damage) {
    const { heap, refs } = new Scene('ab').play('a.0=b; b.0=a; -b');
    const { memory, links } = planOf(heap).parts;
    damage(memory.words, links, refs);
    expect(() => heap.verify()).toThrow(CorruptHeapError);
    return () => heap.verify();
  }

  test('a wrong count', () => {
    expect(damaged((words, _links, { b }) => words[b + TAIL + 2]++)).toThrow(/1 phantom references, but has/);
  });

  test('a strong cycle', () => {
    const strengthen = (words, links, { a, b }) => {
      links.set(b + 1, 0);
      words.set([2, 0], a + TAIL);
    };
    expect(damaged(strengthen)).toThrow(/cycle of strong links/);
  });

  test('a live object that no strong link reaches', () => {
    const weaken = (words, links, { a, b }) => {
      links.set(a + 1, 1);
      words.set([0, 1], b + TAIL);
    };
    expect(damaged(weaken)).toThrow(/no strong reference/);
  });
});

test('bad options and the wrong kind of heap are refused', () => {
  for (const make of [
    () => strongWeak({ sliceSteps: -1 }),
    () => strongWeak({ threads: 2 } as never),
    () => strongWeakConcurrent({ threads: 2 } as never),
    () => strongWeakParallel({ threads: 0 }),
  ])
    expect(make).toThrow(InvalidArgumentError);
  expect(() => inspectCounts(open().heap)).toThrow(UnsupportedError);
});
