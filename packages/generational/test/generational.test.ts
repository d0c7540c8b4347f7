import { cardTable, fieldLogging, objectLogging, storeBuffer } from '@tricolor/barriers';
import { semispace } from '@tricolor/copying';
import { appelNursery, boundedNursery, fixedNursery, generational } from '@tricolor/generational';
import { markSweep } from '@tricolor/tracing';
import { expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

const openWith = (parts, options = {}) =>
  open({ collector: generational({ mature: markSweep(), ...parts }), ...options });

test('a minor collection copies young survivors once, and traces nothing old', () => {
  const { heap, tree, churn, counters } = openWith({});
  heap.root(tree(9));
  churn(200_000);
  expect(heap.stats()).toMatchObject({
    fullCollections: 0,
    counters: { copiedBytes: 1023 * 16, markedBytes: 0 },
  });
  expect(heap.stats().collections).toBeGreaterThan(3);
  heap.collect();
  expect(counters()).toMatchObject({ copiedBytes: 1023 * 16, markedBytes: 1023 * 16 });
});

test.each([
  [storeBuffer(), 3],
  [fieldLogging(), 1],
  [cardTable(), 128],
  [objectLogging(), 5000],
])('%o has %i slots scanned for three stores to one slot', (barrier, slots) => {
  const { heap, Node, Refs, id, counters } = openWith({ barrier });
  const array = heap.root(heap.allocFixedArray(Refs, 5000));
  const node = heap.alloc(Node);
  heap.setI32(node, id, 7);
  for (let i = 0; i < 3; i++) heap.setRefAt(array.get(), 4000, node);
  heap.collect('partial');
  heap.collect('partial');
  expect(counters().rememberedSlots).toBe(slots);
  expect(heap.getRefAt(array.get(), 4000)).not.toBe(node);
  expect(heap.getI32(heap.getRefAt(array.get(), 4000), id)).toBe(7);
});

test('the store buffer stays bounded when stores repeat with no collection', () => {
  const { heap, Node, Refs } = openWith({ barrier: storeBuffer() });
  const array = heap.root(heap.allocArray(Refs, 5000));
  const node = heap.alloc(Node);
  for (let i = 0; i < 2_000_000; i++) heap.setRefAt(array.get(), i % 100, node);
  expect(heap.stats().externalBytes).toBeLessThan(MIB);
  heap.collect('partial');
  heap.verify();
});

test.each([
  [fixedNursery({ bytes: MIB / 8 }), 32],
  [boundedNursery({ maxBytes: MIB / 4 }), 16],
  [appelNursery(), 8],
])('%o takes %i minor collections for 4 MiB', (nursery, collections) => {
  const { heap, churn } = openWith({ nursery });
  churn(2 ** 18 + 1);
  expect(heap.stats()).toMatchObject({ collections, fullCollections: 0 });
});

test('a pretenured type is never copied', () => {
  const { heap, counters } = openWith({});
  heap.root(heap.alloc(heap.defineStruct('Tenured', {}, { pretenure: true })));
  heap.collect('partial');
  expect(counters().copiedBytes).toBe(0);
});

test('a fragmented mature space does not turn every collection into a major one', () => {
  const { heap, Node, Refs, Bytes } = openWith({}, { size: 4 * MIB });
  const table = heap.root(heap.allocArray(Refs, 60_000));
  for (let i = 0, random = 1; i < 500_000; i++) {
    for (let j = 0; j < 4; j++) heap.allocArray(Bytes, 100);
    const node = heap.alloc(Node);
    random = (random * 48_271) % 2_147_483_647;
    heap.setRefAt(table.get(), random % 60_000, node);
  }
  // 8 MiB of nodes pass through some 2.5 MiB of free space.
  expect(heap.stats().fullCollections).toBeLessThan(10);
});

test('parts that do not fit are refused with the reason', () => {
  expect(() => generational({ mature: generational({ mature: semispace() }) })).toThrow(
    /cannot be a mature space/,
  );
  expect(() => generational({ mature: markSweep })).toThrow(/mature must be a part/);
  expect(() => generational({ mature: markSweep(), barrier: semispace() })).toThrow(/barrier must be a part/);
  expect(() => generational({ mature: markSweep(), nursery: 4096 })).toThrow(/nursery must be a part/);
});
