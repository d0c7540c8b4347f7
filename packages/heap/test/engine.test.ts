import { semispace } from '@tricolor/copying';
import { NULL } from '@tricolor/heap';
import { HEADER_TAG } from '@tricolor/heap/collector';
import { POISON } from '@tricolor/heap/internal';
import { markSweep } from '@tricolor/tracing';
import { expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

test('events tell the same story as stats', () => {
  const events = [];
  const { heap, tree } = open({ onEvent: (event) => events.push(event) });
  heap.root(tree(3));
  heap.collect();
  expect(events.map((event) => event.name ?? event.type)).toEqual([
    'roots',
    'trace',
    'references',
    'release',
    'collection',
    'pause',
  ]);
  expect(events[4]).toMatchObject({ kind: 'full', usedBytes: 15 * 16 });
  expect(heap.stats()).toMatchObject({
    collections: 1,
    usedBytes: 240,
    heapBytes: MIB,
    maxPauseMs: events[5].durationMs,
  });
});

test('a listener cannot start a collection', () => {
  const { heap } = open({ onEvent: () => heap.collect() });
  expect(() => heap.collect()).toThrow(/inside an event listener/);
  heap.verify();
});

test('the default growth settles, even when live data swings', () => {
  const sizes = [];
  const { heap, tree } = open({
    maxSize: 256 * MIB,
    onEvent: (e) => e.type === 'growth' && sizes.push(e.toBytes),
  });
  const kept = heap.root(NULL);
  const swing = () => {
    for (const depth of [16, 2]) {
      kept.set(tree(depth));
      heap.collect();
    }
  };
  swing();
  const settled = [...sizes];
  for (let i = 0; i < 10; i++) swing();
  expect(sizes).toEqual(settled);
  expect(sizes.at(-1) / (2 * MIB)).toBeGreaterThan(2.9);
  expect(sizes.at(-1) / (2 * MIB)).toBeLessThan(4.1);
});

test("a program's own growth policy is obeyed within the limits", () => {
  const answers = [3 * MIB, 0, 2 ** 40, Number.NaN];
  const { heap } = open({ maxSize: 8 * MIB, growth: () => answers.shift() });
  const sizes = [0, 1, 2].map(() => heap.collect() ?? heap.stats().heapBytes);
  expect(sizes).toEqual([3 * MIB, 3 * MIB, 8 * MIB]);
  expect(() => open({ maxSize: 8 * MIB, growth: () => answers.shift() }).heap.collect()).toThrow(/not NaN/);
});

test.each([semispace(), markSweep(), markSweep({ allocator: 'best-fit' })])(
  'stress collects and poisons (%#)',
  (collector) => {
    const { heap, Node, Bytes, id, churn } = open({ collector, stress: 5 });
    churn(100);
    expect(heap.stats().collections).toBe(20);
    heap.root(heap.allocArray(Bytes, 3));
    heap.alloc(Node);
    const dead = heap.alloc(Node);
    heap.collect();
    expect(heap.getI32(dead, id)).toBe(POISON);
  },
);

test.each([
  new SharedArrayBuffer(MIB + 64),
  new WebAssembly.Memory({ initial: 1, maximum: 32, shared: true }),
])('a heap lives in shared memory at its offset (%#)', (memory) => {
  const { heap, Bytes, tree, count, churn } = open({ memory, byteOffset: 64 });
  const kept = heap.root(tree(8));
  churn(100_000);
  const bytes = heap.allocFixedArray(Bytes, 1);
  heap.setU8At(bytes, 0, 42);
  expect(new Uint8Array(memory.buffer ?? memory)[64 + (bytes + 2) * 4]).toBe(42);
  expect(count(kept.get())).toBe(511);
});

test("a plan's barriers see every load, store and root change", () => {
  const seen = [];
  const sound = markSweep();
  const collector = {
    ...sound,
    extraWords: 1,
    create(host) {
      const { words } = host.memory;
      const write = (_, slot, value) => {
        seen.push(['write', words[slot], value]);
        words[slot] = value;
      };
      const barriers = {
        write: { trap: HEADER_TAG, write },
        read: (_, slot) => seen.push(['read']) && words[slot],
        readWeak: (value) => seen.push(['weak']) && value,
        writeScalars: (obj, start, end) => seen.push(['scalars', start - obj, end - obj]),
        writeRoot: (old, value) => seen.push(['root', old, value]),
      };
      return Object.assign(sound.create(host), { barriers });
    },
  };
  const { heap, Node, Bytes, left, id } = open({ collector });
  const [a, bytes] = [heap.alloc(Node), heap.allocArray(Bytes, 9)];
  const weak = heap.weakRef(a);
  seen.length = 0;
  heap.setRef(a, left, a);
  heap.setRef(a, left, heap.getRef(a, left));
  heap.setI32(a, id, 1);
  heap.fillArray(bytes, 1, 5, 9);
  heap.root(heap.deref(weak)).release();
  heap.push(a);
  heap.pop();
  const rooted = [
    ['root', 0, a],
    ['root', a, 0],
  ];
  expect(seen).toEqual([
    ['write', 0, a],
    ['read'],
    ['write', a, a],
    ['scalars', 3, 4],
    ['scalars', 3, 5],
    ['weak'],
    ...rooted,
    ...rooted,
  ]);
  expect(Node.sizeWords).toBe(6);
});
