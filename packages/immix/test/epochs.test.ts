import { NULL } from '@tricolor/heap';
import { incrementalImmix, lxr } from '@tricolor/immix';
import { checkCollector } from '@tricolor/testkit';
import { describe, expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

const used = (f) => f.heap.stats().usedBytes;
const finish = (f) => {
  while (f.heap.step(1));
};

describe('lxr', () => {
  test('what dies young is never counted or freed', () => {
    const f = open({ collector: lxr() });
    f.churn(500_000);
    expect(f.counters()).toMatchObject({ freedObjects: 0, markedBytes: 0 });
  });

  test('an old tree is freed by decrements after the pause, not in it, and with no trace', () => {
    const f = open({ collector: lxr({ survivorBytes: 2 ** 16, threads: 1 }), size: 4 * MIB });
    const root = f.heap.root(f.tree(8));
    f.heap.collect();
    f.heap.setRef(root.get(), f.left, NULL);
    f.heap.collect('partial');
    expect(used(f)).toBe(511 * 16);
    finish(f);
    expect([used(f), f.counters().freedObjects, f.counters().traces]).toEqual([256 * 16, 255, 0]);
  });

  test.each([
    [2, 0],
    [3, 16],
  ])('an object with %i references leaves %i bytes to a trace', (references, left) => {
    const f = open({ collector: lxr({ threads: 1 }) });
    const table = f.heap.root(f.heap.allocArray(f.Refs, references));
    const node = f.heap.alloc(f.Node);
    f.heap.fillArray(table.get(), node);
    f.heap.collect();
    table.release();
    f.heap.collect('partial');
    finish(f);
    expect(used(f)).toBe(left);
  });
});

test('the new elements of an old, wide array do not overflow the mark stack of a minor collection', () => {
  const f = open({ collector: incrementalImmix(), size: 32 * MIB });
  const table = f.heap.root(f.heap.allocArray(f.Refs, 100_000));
  f.heap.collect();
  for (let i = 0; i < 100_000; i++) {
    const node = f.heap.alloc(f.Node);
    f.heap.setRefAt(table.get(), i, node);
  }
  f.heap.collect('partial');
  expect(f.counters()).toMatchObject({ loggedSlots: 100_000, markStackOverflows: 0 });
  f.heap.verify();
});

describe.each([lxr, incrementalImmix])('%o', (make) => {
  test('a trace that spans several epochs reclaims cycles, with no major collection in a pause', () => {
    let longestMark = 0;
    let marked = 0;
    const onEvent = () => {
      longestMark = Math.max(longestMark, f.counters().markedBytes - marked);
      marked = f.counters().markedBytes;
    };
    const f = open({ collector: make({ survivorBytes: 2 ** 17, threads: 1 }), size: 16 * MIB, onEvent });
    const tree = f.heap.root(f.tree(16));
    const rings = f.heap.root(f.heap.allocArray(f.Refs, 64));
    for (let i = 0; i < 4000; i++) {
      const ring = f.tree(8);
      f.heap.setRef(f.heap.getRef(ring, f.left), f.right, ring);
      f.heap.setRefAt(rings.get(), i % 64, ring);
    }
    const { traces, epochs, slices } = f.counters();
    expect([traces > 1, epochs > 10 * traces, slices > 3 * traces]).toEqual([true, true, true]);
    expect(longestMark).toBeLessThan(2 ** 19);
    expect(f.count(tree.get())).toBe(2 ** 17 - 1);
    f.heap.verify();
  });

  test('young survivors are evacuated while they are few, and marked in place while they are many', () => {
    const [few, many] = [false, true].map((survives) => {
      const f = open({ collector: make({ survivorBytes: 2 ** 16, threads: 1 }), size: 16 * MIB });
      if (survives) f.heap.root(f.tree(15));
      else f.churn(2 ** 16);
      f.heap.collect('partial');
      // The holes of older blocks are taken first, and only blocks with nothing but new objects are evacuated.
      f.churn(3000);
      const tree = f.heap.root(f.tree(4));
      f.heap.collect('partial');
      expect(f.count(tree.get())).toBe(31);
      return f.counters().copiedBytes;
    });
    expect([few, many]).toEqual([31 * 16, 0]);
  });

  test('in a heap that is four fifths full, every major collection is still a background trace', () => {
    const f = open({ collector: make({ survivorBytes: 2 ** 18, threads: 1 }), size: 64 * MIB });
    const count = Math.floor(((make === lxr ? 0.76 : 0.8) * 64 * MIB) / (511 * 16));
    const rings = f.heap.root(f.heap.allocArray(f.Refs, count));
    for (let i = 0; i < 3 * count; i++) {
      const ring = f.tree(8);
      f.heap.setRef(f.heap.getRef(ring, f.left), f.right, ring);
      f.heap.setRefAt(rings.get(), i % count, ring);
    }
    const { traces } = f.counters();
    expect(traces).toBeGreaterThan(3);
    expect(f.heap.stats().fullCollections).toBeLessThanOrEqual(traces);
  });

  test('it conforms with epochs so short that its trace runs in the background (seed 5)', () =>
    checkCollector(make({ survivorBytes: 8192 }), { depth: 'quick', seed: 5 }));
});

test('lxr counts nothing down for an ambiguous word that comes to hit a copy in a full collection', () => {
  const run = (word) => {
    const f = open({ collector: lxr({ threads: 1 }), size: 2 * MIB });
    const { heap } = f;
    const words = new Int32Array(1);
    heap.addRootProvider(() => words, { ambiguous: true });
    const table = heap.root(heap.allocArray(f.Refs, 30_000));
    const all = () => Array.from({ length: 30_000 }, (_, i) => heap.getRefAt(table.get(), i));
    for (let i = 0; i < 30_000; i++) {
      const obj = heap.allocArray(f.Refs, 6);
      heap.setRefAt(table.get(), i, obj);
    }
    heap.collect();
    for (let i = 0; i < 30_000; i++) if (i % 5 !== 0) heap.setRefAt(table.get(), i, NULL);
    heap.collect();
    const before = all();
    words[0] = word;
    heap.collect();
    words[0] = 0;
    const copy = all().find((obj, i) => obj !== before[i]);
    heap.collect('partial');
    finish(f);
    heap.verify();
    return copy;
  };
  expect(run(run(0))).toBeGreaterThan(0);
});
