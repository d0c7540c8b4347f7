import { catalog } from '@tricolor/catalog';
import { NULL, OutOfMemoryError } from '@tricolor/heap';
import { describe, expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

const SIZE = 2 * MIB;

/** Fills the heap with a list, and unlinks all but one node in every `stride`. Returns its root. */
function thinlySpread(f, stride) {
  const { heap, left, id } = f;
  const list = heap.root(NULL);
  expect(() => {
    for (let i = 0; ; i++) {
      const node = heap.alloc(f.Node);
      heap.setI32(node, id, i);
      heap.setRef(node, left, list.get());
      list.set(node);
    }
  }).toThrow(OutOfMemoryError);
  for (let node = list.get(); node !== NULL; node = heap.getRef(node, left)) {
    let next = node;
    for (let i = 0; i < stride && next !== NULL; i++) next = heap.getRef(next, left);
    heap.setRef(node, left, next);
  }
  return list;
}

function nodesOf({ heap, left }, list) {
  const nodes = [];
  for (let node = list.get(); node !== NULL; node = heap.getRef(node, left)) nodes.push(node);
  return nodes;
}

const idsOf = (f, list) => nodesOf(f, list).map((node) => f.heap.getI32(node, f.id));

describe.each(['immix', 'sticky-immix', 'incremental-immix', 'lxr', 'gen-immix', 'g1'])('%s', (name) => {
  test.each([
    [10, 0.7],
    [3, 0.5],
    [2, 0.3],
  ])('with 1/%i of a full heap alive, the first request for %f of it succeeds', (stride, share) => {
    const f = open({ collector: catalog[name](), size: SIZE });
    const list = thinlySpread(f, stride);
    const ids = idsOf(f, list);
    f.heap.allocArray(f.Bytes, Math.floor(share * SIZE));
    expect(idsOf(f, list)).toEqual(ids);
    f.heap.verify();
    f.heap.dispose();
  });

  test('a request that pins leave no room for fails after a few collections', () => {
    const f = open({ collector: catalog[name](), size: SIZE });
    const list = thinlySpread(f, 1000);
    for (const node of nodesOf(f, list)) f.heap.pin(node);
    const before = f.heap.stats().collections;
    expect(() => f.heap.allocArray(f.Bytes, SIZE / 2)).toThrow(OutOfMemoryError);
    expect(f.heap.stats().collections - before).toBeLessThanOrEqual(5);
    f.heap.verify();
    f.heap.dispose();
  });
});
