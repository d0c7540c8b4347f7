import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { config, utils } from '@memlab/core';
import { NULL } from '@tricolor/heap';
import { countByType, forEachObject, heapSnapshot, pathFromRoot } from '@tricolor/heap/inspect';
import { expect, test } from 'vitest';
import { open } from '../../../test/fixtures';

function populated() {
  const f = open({ checked: true });
  const table = f.heap.root(f.heap.allocArray(f.Refs, 3));
  const tree = f.tree(11);
  f.heap.setRefAt(table.get(), 2, tree);
  const weak = f.heap.weakRef(tree);
  f.heap.setRefAt(table.get(), 0, weak);
  f.churn(10);
  return { ...f, table };
}

test('the walk and the counts cover all that is not reclaimed', () => {
  const { heap } = populated();
  const counts = () => countByType(heap).map(({ type, count, bytes }) => [type.name, count, bytes]);
  expect(counts()[0]).toEqual(['Node', 4105, 4105 * 16]);
  heap.collect();
  expect(counts()).toEqual([
    ['Node', 4095, 4095 * 16],
    ['Refs', 1, 24],
    ['WeakRef', 1, 16],
  ]);
  const names = [];
  forEachObject(heap, (obj) => names.push(heap.typeOf(obj).name));
  expect(names).toHaveLength(4097);
  expect(() => forEachObject(heap, () => heap.collect())).toThrow(/inside a heap walk/);
});

test('a path names the root and each strong edge', () => {
  const { heap, Node, table, right } = populated();
  const path = (obj) => pathFromRoot(heap, obj)?.map(({ via, type }) => `${via}:${type.name}`);
  expect(path(heap.getRef(heap.getRefAt(table.get(), 2), right))).toEqual([
    'root:Refs',
    '2:Node',
    'right:Node',
  ]);
  const value = heap.alloc(Node);
  expect(path(value)).toBeUndefined();
  const slot = heap.push(heap.ephemeron(heap.getRefAt(table.get(), 2), value));
  expect(path(heap.ephemeronValue(heap.local(slot)))).toEqual(['shadow stack:Ephemeron', 'value:Node']);
  heap.setRefAt(table.get(), 2, NULL);
  expect(path(heap.ephemeronValue(heap.local(slot)))).toBeUndefined();
});

test("memlab's parser loads a snapshot with the right counts and edges", async () => {
  const { heap, table } = populated();
  const odd = 'a "name"\n],\\';
  heap.root(heap.alloc(heap.defineStruct(odd, {})));
  const folder = await mkdtemp(join(tmpdir(), 'tricolor-'));
  await writeFile(join(folder, 'test.heapsnapshot'), heapSnapshot(heap));
  config.muteConsole = true;
  const snapshot = await utils.getSnapshotFromFile(join(folder, 'test.heapsnapshot'), {
    buildNodeIdIndex: true,
  });
  await rm(folder, { recursive: true });
  expect([snapshot.nodes.length, snapshot.edges.length]).toEqual([1 + 4098, 2 + 2 + 1 + 4094]);
  const edgesOf = (node) => node.references.map((edge) => [edge.type, edge.name_or_index, edge.toNode.name]);
  const array = snapshot.getNodeById(table.get() + 1);
  expect(array.self_size).toBe(24);
  expect(edgesOf(snapshot.nodes.get(0))).toEqual([
    ['property', 'root', 'Refs'],
    ['property', 'root', odd],
  ]);
  expect(edgesOf(array)).toEqual([
    ['element', 0, 'WeakRef'],
    ['element', 2, 'Node'],
  ]);
  expect(edgesOf(array.references[0].toNode)).toEqual([['weak', 'key', 'Node']]);
  expect(edgesOf(array.references[1].toNode)).toEqual([
    ['property', 'left', 'Node'],
    ['property', 'right', 'Node'],
  ]);
});
