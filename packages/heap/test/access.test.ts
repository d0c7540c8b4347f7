import { NULL, OutOfBoundsError, tagInt } from '@tricolor/heap';
import { describe, expect, test } from 'vitest';
import { open } from '../../../test/fixtures';

describe.each([false, true])('with checked: %s', (checked) => {
  test('is() tells a type from other types, NULL and immediates', () => {
    const { heap, Node, Refs } = open({ checked });
    const node = heap.alloc(Node);
    const values = [node, NULL, tagInt(node >> 1)];
    expect([...values.map((value) => heap.is(value, Node)), heap.is(node, Refs)]).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(heap.is(NULL, heap.typeOf(heap.weakRef(node)))).toBe(false);
  });

  test.each([
    ['u8', Uint8Array],
    ['i32', Int32Array],
    ['f64', Float64Array],
  ])('%s elements go in and out in bulk', (kind, Kind) => {
    const { heap } = open({ checked });
    const array = heap.allocArray(heap.defineArray('Scalars', kind), 5);
    heap.writeArray(array, 1, Kind.of(7, 8, 9));
    expect([...heap.readArray(array, 0, new Kind(5))]).toEqual([0, 7, 8, 9, 0]);
    expect(() => heap.writeArray(array, 3, new Kind(3))).toThrow(OutOfBoundsError);
    expect(() => heap.readArray(array, 0, new Uint16Array(1))).toThrow(`a ${Kind.name}, not Uint16Array`);
  });

  test('references do not, and atomic accessors work with one thread too', () => {
    const { heap, Node, Refs, left, id } = open({ checked });
    expect(() => heap.readArray(heap.allocArray(Refs, 1), 0, new Int32Array(1))).toThrow(/holds references/);
    const node = heap.alloc(Node);
    const swaps = [node, NULL].map((expected) => heap.compareAndSwapRef(node, left, expected, node));
    heap.storeI32(node, id, 4);
    expect([
      ...swaps,
      heap.loadRef(node, left),
      heap.compareAndSwapI32(node, id, 4, 5),
      heap.loadI32(node, id),
    ]).toEqual([false, true, node, true, 5]);
  });
});
