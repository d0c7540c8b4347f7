import { g1 } from '@tricolor/regional';
import { checkCollector } from '@tricolor/testkit';
import { afterEach, expect, test, vi } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

afterEach(() => vi.restoreAllMocks());

/** Keeps a table of small trees, and replaces a random one again and again, which leaves old regions half empty. */
function turnOver(f, length, steps) {
  const table = f.heap.root(f.heap.allocArray(f.Refs, length));
  for (let step = 0, state = 1; step < length + steps; step++) {
    state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0;
    const tree = f.tree(3);
    f.heap.setRefAt(table.get(), step < length ? step : (state >>> 8) % length, tree);
  }
  for (let i = 0; i < length; i++)
    if (f.count(f.heap.getRefAt(table.get(), i)) !== 15) throw new Error(`Tree ${i} is damaged.`);
  f.heap.verify();
}

test('marking and mixed collections keep a churning old generation going, a few regions at a time', () => {
  const marksInPause = [];
  const onEvent = (event) => event.type === 'phase' && event.name === 'scrub' && marksInPause.push(event);
  const f = open({ collector: g1({ threads: 1, pauseGoalMs: 1 }), size: 16 * MIB, onEvent });
  turnOver(f, 12_000, 200_000);
  const { markings, mixedCollections, evacuatedRegions } = f.counters();
  expect([markings > 2, mixedCollections > markings, evacuatedRegions > mixedCollections]).toEqual([
    true,
    true,
    true,
  ]);
  expect(marksInPause).toEqual([]);
});

test('a helper does the marking', async () => {
  const f = open({ collector: g1(), size: 16 * MIB });
  await f.heap.ready;
  turnOver(f, 12_000, 100_000);
  while (f.counters().helperSteps === 0) f.heap.collect();
  expect(f.heap.stats().counters.helpers).toBe(1);
  f.heap.dispose();
});

test('eden is sized to the goal, on a clock that only copying moves', () => {
  const edens = [1, 4].map((pauseGoalMs) => {
    // The tracer's stack is pushed once for each copy.
    let copies = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => copies * 1e-4);
    const f = open({ collector: g1({ threads: 1, pauseGoalMs }), size: 64 * MIB });
    const { grey } = f.heap.engine.plan.tracer;
    const push = grey.push.bind(grey);
    grey.push = (obj) => [copies++, push(obj)];
    f.heap.root(f.tree(18));
    expect(f.counters().evacuationsOverGoal).toBe(0);
    return f.counters().edenBytes;
  });
  expect(edens[1] / edens[0]).toBeCloseTo(4, 0);
});

test('a pinned object and a humongous one stay in place, and a dead humongous one goes in a young pause', () => {
  const f = open({ collector: g1({ threads: 1 }), size: 16 * MIB });
  const pinned = f.tree(2);
  f.heap.pin(pinned);
  const address = f.heap.allocArray(f.Refs, 10_000);
  const humongous = f.heap.root(address);
  f.heap.allocArray(f.Bytes, 50_000);
  f.heap.collect('partial');
  expect([f.count(pinned), humongous.get(), f.counters().retainedObjects]).toEqual([7, address, 1]);
  expect(f.heap.stats()).toMatchObject({ fullCollections: 0, usedBytes: 40_008 + 7 * 16 });
});

test('a pinned object holds on to its own page, not to the block around it', () => {
  const f = open({ collector: g1({ threads: 1 }), size: 8 * MIB });
  const pinned = Array.from({ length: 1000 }, (_, id) => {
    const node = f.heap.alloc(f.Node);
    f.heap.setI32(node, f.id, id);
    f.heap.pin(node);
    f.churn(2000);
    return node;
  });
  expect(pinned.map((node) => f.heap.getI32(node, f.id))).toEqual([...pinned.keys()]);
  f.heap.verify();
});

test('it conforms with a goal that keeps eden tiny (seed 5)', () => {
  checkCollector(g1({ pauseGoalMs: 0.1 }), { depth: 'quick', seed: 5 });
  expect(() => g1({ pauseGoalMs: 0 })).toThrow(/pauseGoalMs/);
});
