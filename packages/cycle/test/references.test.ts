/* Weak references, ephemerons and finalizers, with the program at work between the slices that settle them. */
import { dijkstra } from '@tricolor/barriers';
import { catalog } from '@tricolor/catalog';
import { NULL } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

const COUNT = 20_000;
const collectors = {
  default: catalog.default(),
  lxr: catalog.lxr({ threads: 1 }),
  g1: catalog.g1({ threads: 1 }),
  'incremental-mark-sweep': catalog['incremental-mark-sweep'](),
  dijkstra: catalog['incremental-mark-sweep']({ barrier: dijkstra() }),
  'concurrent-compact': catalog['concurrent-compact']({ threads: 1 }),
};

describe.each(Object.entries(collectors))('%s', (_name, collector) => {
  /** `marking` runs the marking of one cycle in its smallest steps, and returns the most work of one. */
  function openStepping() {
    let most = 0;
    const onEvent = (event) => {
      if (event.type === 'pause') most = Math.max(most, event.work);
    };
    const f = open({ collector, size: 32 * MIB, onEvent });
    onTestFinished(() => f.heap.dispose());
    const { cycle } = planOf(f.heap);
    const marking = (between = () => {}) => {
      f.heap.collect('partial');
      most = 0;
      cycle.start();
      for (let step = 0; cycle.stage === 'mark'; step++) [f.heap.step(0), between(step)];
      const work = most;
      while (f.heap.step(1));
      f.heap.verify();
      return work;
    };
    const tableOf = (make) => {
      const table = f.heap.root(f.heap.allocArray(f.Refs, COUNT));
      for (let i = 0; i < COUNT; i++) {
        const value = make(i);
        f.heap.setRefAt(table.get(), i, value);
      }
      return { at: (i) => f.heap.getRefAt(table.get(), i), release: () => table.release() };
    };
    return { ...f, marking, tableOf };
  }

  /** Lets go of a root in the first pause of the marking, so that no earlier collection finds its object dead. */
  function dropAtStart(f, root) {
    const { cycle } = planOf(f.heap);
    const start = cycle.start.bind(cycle);
    cycle.start = () => {
      root.release();
      cycle.start = start;
      start();
    };
  }

  test('all weak references to a dead object clear at one moment, however many slices that takes', () => {
    const f = openStepping();
    const { heap } = f;
    const target = heap.root(f.tree(1));
    const weaks = f.tableOf(() => heap.weakRef(target.get()));
    const firstWord = () => planOf(heap).host.memory.words[weaks.at(0) + 1];
    let stepsAfterFirst = 0;
    dropAtStart(f, target);
    const work = f.marking(() => {
      if (firstWord() !== NULL) return;
      stepsAfterFirst++;
      expect(heap.deref(weaks.at(COUNT - 1))).toBe(NULL);
    });
    expect([stepsAfterFirst > 50, work < 60_000]).toEqual([true, true]);
  });

  test('an object that is read from a weak reference before that moment lives on', () => {
    const f = openStepping();
    const { heap } = f;
    const target = heap.root(f.tree(4));
    const weaks = f.tableOf(() => heap.weakRef(target.get()));
    const { marking } = planOf(heap).snapshot ?? planOf(heap);
    const kept = heap.root(NULL);
    dropAtStart(f, target);
    f.marking(() => marking.sources.settlement && kept.get() === NULL && kept.set(heap.deref(weaks.at(9))));
    expect([f.count(kept.get()), heap.deref(weaks.at(0))]).toEqual([31, kept.get()]);
  });

  test('a chain of ephemerons in the worst order, and what only they hold, is marked in slices and in linear work', () => {
    const f = openStepping();
    const { heap } = f;
    const key = heap.root(f.tree(15));
    const chain = f.tableOf(() => {
      const previous = heap.push(heap.alloc(f.Node));
      const entry = heap.ephemeron(heap.local(previous), key.get());
      key.set(heap.local(previous));
      heap.pop();
      return entry;
    });
    let steps = 0;
    expect(f.marking(() => steps++)).toBeLessThan(60_000);
    expect([f.count(heap.ephemeronValue(chain.at(0))), steps < 10 * COUNT]).toEqual([65_535, true]);
  });

  test('a graph that only a finalizer holds is marked in slices, and no finalizer runs until all are judged', () => {
    const f = openStepping();
    const { heap } = f;
    const sizes = [];
    const owners = f.tableOf((i) => f.tree(i === 0 ? 15 : 0));
    for (let i = 0; i < COUNT; i++) heap.addFinalizer(owners.at(i), (obj) => sizes.push(f.count(obj)));
    const counts = new Set();
    dropAtStart(f, owners);
    expect(f.marking(() => counts.add(heap.runFinalizers()))).toBeLessThan(60_000);
    expect([[...counts], Math.max(...sizes)]).toEqual([[0, COUNT], 65_535]);
  });

  test('the hashes of dead objects are dropped in slices, and those of live ones stay', () => {
    const f = openStepping();
    const { heap } = f;
    const [dead, live] = [0, 1].map(() => f.tableOf(() => heap.alloc(f.Node)));
    const hashes = Array.from(
      { length: COUNT },
      (_, i) => [heap.identityHash(dead.at(i)), heap.identityHash(live.at(i))][1],
    );
    dropAtStart(f, dead);
    expect(f.marking()).toBeLessThan(200_000);
    expect(planOf(heap).host.references.size).toBe(COUNT);
    expect(hashes.every((hash, i) => hash === heap.identityHash(live.at(i)))).toBe(true);
  });
});
