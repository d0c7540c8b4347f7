import { InvalidReferenceError, NULL, tagInt } from '@tricolor/heap';
import { forEachObject } from '@tricolor/heap/inspect';
import { backupByYield, hinted, hintReport } from '@tricolor/hinted';
import { describe, expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

/** In a heap of 1 MiB, a block is one page. */
const NODES_PER_BLOCK = 256;

function start(options = {}, heapOptions = {}) {
  const f = open({ collector: hinted(options), ...heapOptions });
  const { heap, Node, left } = f;
  return {
    ...f,
    /** Unrooted nodes, side by side. */
    nodes: (count) => Array.from({ length: count }, () => heap.alloc(Node)),
    link(...path) {
      for (let i = 1; i < path.length; i++) heap.setRef(path[i - 1], left, path[i]);
    },
    hint(...objects) {
      for (const obj of objects) heap.hint(obj);
    },
    /** Runs a hinted collection, and tells which of `objects` are left. */
    survivors(...objects) {
      heap.collect('partial');
      heap.verify();
      const all = new Set();
      forEachObject(heap, (obj) => all.add(obj));
      return objects.map((obj) => all.has(obj));
    },
  };
}

test('a hinted collection frees hinted garbage alone, and exact hints need no trace', () => {
  const phases = [];
  const f = start({}, { onEvent: (event) => event.type === 'phase' && phases.push(event.name) });
  const kept = f.heap.root(f.tree(8));
  const [a, b, unhinted] = f.nodes(3);
  f.link(a, b, a);
  f.hint(a, b, a);
  expect(f.survivors(a, b, unhinted)).toEqual([false, false, true]);
  expect(f.counters()).toMatchObject({
    exactCollections: 1,
    tracedObjects: 0,
    reclaimedBytes: 32,
    markedBytes: 0,
  });
  expect(phases).not.toContain('trace');
  expect(f.heap.alloc(f.Node)).not.toBe(unhinted);
  f.heap.collect();
  expect(f.heap.stats().usedBytes).toBe(16 * f.count(kept.get()));
});

test('phase 3 traces only among hinted objects, and a hint lasts for one collection', () => {
  const f = start();
  const chain = f.nodes(100);
  f.link(...chain);
  const root = f.heap.root(chain[0]);
  f.hint(...chain.slice(40, 50));
  expect(f.survivors(...chain)).not.toContain(false);
  expect(f.counters()).toMatchObject({ exactCollections: 0, tracedObjects: 10 });
  root.release();
  f.hint(...chain.slice(0, 40));
  expect(f.survivors(...chain).indexOf(true)).toBe(40);
});

const scans = ['none', 'header', 'range', 'both'].flatMap((edgeFilter) =>
  [true, false].map((objectCombining) => ({ edgeFilter, objectCombining })),
);

describe.each([...scans, { granularity: 'block' }, { markStackCapacity: 1 }, { maxDepth: 99 }])(
  '%j',
  (options) => {
    const seed = 7;
    test(`keeps exactly what the roots and the unhinted objects reach (seed ${seed})`, () => {
      let state = seed;
      const random = (bound) => {
        state = (state * 48_271) % 2_147_483_647;
        return state % bound;
      };
      const f = start({ ...options, profitabilityCheck: false });
      for (let round = 0; round < 40; round++) {
        // Arrays of many sizes lie in different blocks, and the longest and the fixed ones in a space of their own.
        const all = Array.from({ length: 24 }, () =>
          f.heap[random(8) === 0 ? 'allocFixedArray' : 'allocArray'](
            f.Refs,
            [2, 4, 6, 9, 14, 70, 75, 2100][random(8)],
          ),
        );
        const edges = new Map(all.map((obj) => [obj, [all[random(24)], all[random(48)] ?? NULL]]));
        for (const [obj, targets] of edges) for (const i of [0, 1]) f.heap.setRefAt(obj, i, targets[i]);
        const hints = all.filter(() => random(5) <= round % 5);
        f.hint(...hints);
        const root = f.heap.root(all[random(24)]);
        const isHinted = (obj) =>
          options.granularity ? hints.some((each) => each >> 10 === obj >> 10) : hints.includes(obj);
        const live = new Set([root.get(), ...all.filter((obj) => !isHinted(obj))]);
        for (const obj of live) for (const target of edges.get(obj) ?? []) live.add(target);
        expect(f.survivors(...all)).toEqual(all.map((obj) => live.has(obj)));
        root.release();
        f.heap.collect();
      }
    });
  },
);

describe.each(['object', 'block'])('the faults of the thesis, with hints per %s', (granularity) => {
  test('the exact-hints exit does not free a lone hinted root', () => {
    const f = start({ granularity });
    const [a] = f.nodes(1);
    f.heap.root(a);
    f.hint(a);
    expect(f.survivors(a)).toEqual([true]);
  });

  test('a dead, hinted self-loop does not keep itself', () => {
    const f = start({ granularity });
    const [a] = f.nodes(1);
    f.link(a, a);
    f.hint(a);
    expect(f.survivors(a)).toEqual([false]);
  });

  test('a hinted root keeps its hinted child', () => {
    const f = start({ granularity });
    const [a, b] = f.nodes(2);
    f.link(a, b);
    f.heap.root(a);
    f.hint(a, b);
    expect(f.survivors(a, b)).toEqual([true, true]);
  });

  test('a starting object that finds the mark stack full is still traced', () => {
    const f = start({ granularity, markStackCapacity: 1 });
    const [a, b, c] = f.nodes(3);
    f.link(b, c);
    f.heap.root(a);
    f.heap.root(b);
    f.hint(a, b, c);
    expect(f.survivors(a, b, c)).toEqual([true, true, true]);
    expect(f.counters().markStackOverflows).toBe(1);
  });

  test('an object that is marked behind the scan is still traced', () => {
    const f = start({ granularity });
    const [a, b, c] = f.nodes(3);
    f.link(b, a, c);
    f.heap.root(b);
    f.hint(a, c);
    expect(f.survivors(a, b, c)).toEqual([true, true, true]);
  });

  test.each([
    ['a hinted collection', 'partial', true],
    ['a hinted collection, without combining', 'partial', false],
    ['a backup trace that has not swept it yet', 'full', true],
  ])('a cell that was freed by %s retains nothing', (_how, kind, objectCombining) => {
    const f = start({ granularity, objectCombining });
    const [neighbour, first, a] = f.nodes(3);
    const c = f.heap.allocArray(f.Refs, 8);
    f.link(a, c);
    f.heap.root(neighbour);
    const root = f.heap.root(c);
    f.hint(first, a);
    f.heap.collect(kind);
    root.release();
    f.hint(c);
    expect(f.survivors(a, c)).toEqual([false, false]);
  });
});

test('a hint per block also frees the dead neighbours, and traces the live ones', () => {
  const f = start({ granularity: 'block' });
  const all = f.nodes(NODES_PER_BLOCK + 1);
  f.heap.root(all[1]);
  f.hint(all[0]);
  expect(f.survivors(all[0], all[1], all[2], all.at(-1))).toEqual([false, true, false, true]);
  expect(f.counters()).toMatchObject({ tracedObjects: 1, reclaimedBytes: 255 * 16 });
});

test('each edge filter spares the targets that it can tell are unhinted', () => {
  const examined = (edgeFilter) => {
    const f = start({ edgeFilter, objectCombining: false });
    const blocks = Array.from({ length: 5 }, () => f.nodes(NODES_PER_BLOCK));
    for (const block of blocks) for (const node of block.slice(0, 10)) f.link(node, node);
    f.hint(blocks[1][100], blocks[3][100]);
    f.heap.collect('partial');
    return f.counters().examinedEdges;
  };
  expect(['none', 'header', 'range', 'both'].map(examined)).toEqual([50, 20, 20, 10]);
});

test('object combining reads unhinted blocks whole, and takes no integer for a reference', () => {
  for (const objectCombining of [true, false]) {
    const f = start({ objectCombining });
    const [holder] = f.nodes(2 * NODES_PER_BLOCK);
    const [lookalike, held] = f.nodes(2);
    f.heap.setI32(holder, f.id, lookalike);
    f.heap.setRef(holder, f.left, lookalike + 1);
    f.heap.setRef(holder, f.right, held);
    f.hint(lookalike, held);
    expect(f.survivors(lookalike, held)).toEqual([false, true]);
    expect(f.counters().combinedBlocks).toBe(objectCombining ? 2 : 0);
  }
});

test('the profitability check skips a collection without hints', () => {
  for (const profitabilityCheck of [true, false]) {
    const f = start({ profitabilityCheck });
    f.nodes(10);
    f.heap.collect('partial');
    expect(f.counters().skippedCollections).toBe(Number(profitabilityCheck));
    expect(f.counters().combinedBlocks).toBe(Number(!profitabilityCheck));
  }
});

test.each([
  [5, false],
  [6, true],
  [500, true],
])('with a depth bound of 5, a wrongly hinted chain of %i makes it give up: %s', (length, givesUp) => {
  const f = start({ maxDepth: 5 });
  const [dead, ...chain] = f.nodes(length + 1);
  f.link(...chain);
  f.heap.root(chain[0]);
  const weak = f.heap.root(f.heap.weakRef(chain.at(-1)));
  f.hint(dead, ...chain);
  expect(f.survivors(dead, ...chain)).toEqual([givesUp, ...chain.map(() => true)]);
  expect(f.heap.deref(weak.get())).toBe(chain.at(-1));
  expect(f.counters().abandonedCollections).toBe(Number(givesUp));
  expect(f.counters().tracedObjects).toBeLessThanOrEqual(6);
});

test('a hinted collection settles weak references, ephemerons, finalizers, pins and ambiguous roots', () => {
  const f = start();
  const { heap } = f;
  const [target, key, value, finalized, child, pinned, guessed] = f.nodes(7);
  const weak = heap.weakRef(target);
  const ephemeron = heap.ephemeron(key, value);
  heap.root(key);
  f.link(finalized, child);
  heap.addFinalizer(finalized, () => {});
  heap.pin(pinned);
  heap.addRootProvider(() => [guessed + 1], { ambiguous: true });
  const all = [target, key, value, finalized, child, pinned, guessed];
  f.hint(...all);
  expect(f.survivors(...all)).toEqual([false, true, true, true, true, true, true]);
  expect([heap.deref(weak), heap.ephemeronValue(ephemeron), heap.runFinalizers()]).toEqual([NULL, value, 1]);
});

describe('a late hint, through a stale reference', () => {
  test('is refused once the cell is free', () => {
    const f = start();
    const [, a, b] = f.nodes(3);
    f.hint(a, b);
    f.heap.collect('partial');
    expect(() => f.hint(b)).toThrow(InvalidReferenceError);
  });

  test('does not change the data that has taken its place', () => {
    const f = start();
    const stale = f.nodes(NODES_PER_BLOCK);
    f.hint(...stale);
    f.heap.collect('partial');
    const array = f.heap.allocArray(f.Refs, 20);
    expect(array).toBe(stale[0]);
    f.heap.fillArray(array, tagInt(2));
    f.hint(stale[1]);
    expect(f.heap.getRefAt(array, 2)).toBe(tagInt(2));
  });

  test('does not condemn the objects that come to fill its block', () => {
    const f = start();
    const [kept, ...dead] = f.nodes(NODES_PER_BLOCK);
    const root = f.heap.root(kept);
    f.heap.collect();
    f.hint(...dead);
    const fresh = f.nodes(NODES_PER_BLOCK - 1);
    expect(fresh).toEqual(dead);
    root.release();
    f.hint(kept);
    expect(f.survivors(kept, ...fresh)).toEqual([false, ...fresh.map(() => true)]);
  });
});

describe('the policy', () => {
  const run = (options, hintedOfTen) => {
    const f = start(options);
    for (let i = 0; i < 500_000; i++) {
      const node = f.heap.alloc(f.Node);
      if (i % 10 < hintedOfTen) f.heap.hint(node);
    }
    return [f.counters().hintedCollections, f.heap.stats().fullCollections];
  };

  test('needs no backup trace with full hints, only backup traces with none, and both with most', () => {
    expect(run({}, 10)).toEqual([8, 0]);
    expect(run({}, 0)).toEqual([0, 8]);
    const [hintedCollections, backups] = run({}, 9);
    expect(backups).toBeGreaterThan(0);
    expect(hintedCollections).toBeGreaterThan(backups);
  });

  test('can be replaced', () => {
    expect(run({ policy: () => 'backup' }, 10)).toEqual([0, 8]);
    expect(run({ policy: backupByYield({ share: 1 }) }, 9)).toEqual([0, 8]);
    expect(() => run({ policy: () => 'maybe' }, 10)).toThrow(/policy returns .*"maybe"/);
  });

  test("has no say in collect('partial'), even after the heap ran out of memory", () => {
    const f = start({ policy: () => 'backup' });
    expect(() => f.heap.allocArray(f.Bytes, MIB - 8)).toThrow(/Out of memory/);
    const [a, b] = f.nodes(2);
    f.hint(a);
    expect(f.survivors(a, b)).toEqual([false, true]);
  });
});

test('the report gives the bytes hinted, reclaimed, wrongly hinted and leaked, by type', () => {
  const f = start({ report: true });
  const [right, wrong, late] = f.nodes(3);
  f.heap.root(wrong);
  f.heap.allocArray(f.Bytes, 92);
  f.hint(right, wrong, wrong);
  f.heap.collect('partial');
  f.hint(late);
  f.heap.collect();
  f.heap.collect();
  expect(hintReport(f.heap)).toEqual({
    total: { hintedBytes: 48, reclaimedBytes: 32, wronglyHintedBytes: 16, leakedBytes: 104 },
    types: [
      { type: 'Bytes', hintedBytes: 0, reclaimedBytes: 0, wronglyHintedBytes: 0, leakedBytes: 104 },
      { type: 'Node', hintedBytes: 48, reclaimedBytes: 32, wronglyHintedBytes: 16, leakedBytes: 0 },
    ],
  });
});

test('bad options are refused', () => {
  expect(() => hinted({ granularity: 'page' })).toThrow(/"page"/);
  expect(() => hinted({ edgeFilter: true })).toThrow(/edgeFilter/);
  expect(() => hinted({ objectCombining: 1 })).toThrow(/objectCombining/);
  expect(() => hinted({ maxDepth: -1 })).toThrow(/maxDepth/);
  expect(() => hinted({ policy: 'hinted' })).toThrow(/policy must be a function/);
  expect(() => hinted({ depth: 3 })).toThrow(/no option "depth"/);
  expect(() => backupByYield({ share: 2 })).toThrow(/share/);
  expect(() => hintReport(start().heap)).toThrow(/report: true/);
  expect(() => hintReport(open().heap)).toThrow(/report: true/);
});
