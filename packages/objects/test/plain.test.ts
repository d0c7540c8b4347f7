import { runInNewContext } from 'node:vm';
import { OutOfMemoryError } from '@tricolor/heap';
import { dynamic, nullable, struct, vector } from '@tricolor/objects';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyPrimitive, anyString, forAll, MIB, Notes, open, Person, Point, person, SEED } from './fixtures';

/** Graphs of all kinds of container, whose edges go anywhere. */
const anyGraph = fc
  .array(fc.tuple(fc.nat(3), fc.array(fc.tuple(anyPrimitive, fc.oneof(anyPrimitive, fc.tuple(fc.nat()))))), {
    minLength: 1,
  })
  .map((nodes) => {
    const made = nodes.map(([kind]) => [[], {}, new Map(), new Set()][kind]);
    nodes.forEach(([kind, items], index) => {
      for (const [key, item] of items) {
        const [node, value] = [made[index], Array.isArray(item) ? made[item[0] % made.length] : item];
        if (kind === 0) node.push(value);
        if (kind === 1)
          Object.defineProperty(node, String(key), { value, enumerable: true, configurable: true });
        if (kind === 2) node.set(key, value).set(value, key);
        if (kind === 3) node.add(value);
      }
    });
    return made;
  });

/** Equal for two graphs exactly if they have the same contents, order and sharing. */
function flatten(root) {
  const numbers = new Map([[root, 0]]);
  const name = (value) => {
    if (typeof value !== 'object' || value === null) return value;
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return [numbers.get(value)];
  };
  const rows = [];
  for (const node of numbers.keys()) {
    const entries = node instanceof Map || node instanceof Set ? [...node.entries()] : Object.entries(node);
    rows.push([Object.getPrototypeOf(node).constructor.name, ...entries.flat().map(name)]);
  }
  return rows;
}

describe.each([
  ['export', (store, value) => store.export(value)],
  ['an image', (store, value) => store.export(store.load(store.save(value), 'any'))],
])(`through %s (seed ${SEED})`, (_, out) => {
  const trip = (store, value) => store.scope(() => out(store, store.import(value)));

  test('any graph keeps its contents, order, sharing and cycles', () => {
    const { store } = open({ collector: 'gen-copy', checked: true, stress: 23 });
    forAll(anyGraph, 25, (graph) => void expect(flatten(trip(store, graph))).toEqual(flatten(graph)));
  });

  test('any string or other primitive survives', () => {
    const { store } = open();
    const long = [4095, 4096, 4097, 200_000].flatMap((length) => [
      'é'.repeat(length),
      '\ud800'.repeat(length),
    ]);
    for (const text of long) expect(trip(store, [text])[0] === text).toBe(true);
    forAll(fc.oneof(anyString, anyPrimitive), 300, (value) => {
      expect([trip(store, value), ...trip(store, [value])]).toEqual([value, value]);
    });
  });

  test.each([8192, 8200, 20_000])(
    'an object of %i keys keeps them in order, though they come in batches',
    (count) => {
      const wide = Object.fromEntries(Array.from({ length: count }, (_, n) => [`key ${n}`, n / 2]));
      expect(JSON.stringify(trip(open({ size: 16 * MIB }).store, wide)) === JSON.stringify(wide)).toBe(true);
    },
  );

  test('a key named __proto__ stays a key', () => {
    const text = '{"__proto__":{"polluted":true},"toString":1}';
    const copy = trip(open().store, JSON.parse(text));
    expect([JSON.stringify(copy), copy.polluted]).toEqual([text, undefined]);
  });

  test('dates, and data from another realm, survive', () => {
    const copy = trip(
      open().store,
      runInNewContext('[new Date(5), new Date(NaN), new Map([[1, {}]]), new Set([2])]'),
    );
    expect(copy).toEqual([new Date(5), new Date(Number.NaN), new Map([[1, {}]]), new Set([2])]);
  });

  test('depth is no limit', () => {
    const { store } = open({ size: 16 * MIB });
    const Link = struct('Link', { next: () => nullable(Link) });
    let chain = null;
    for (let i = 0; i < 20_000; i++) chain = { next: chain };
    let length = 0;
    for (let link = out(store, store.create(Link, chain)); link !== null; link = link.next) length++;
    expect(length).toBe(20_000);
  });
});

test('typed data keeps its sharing and cycles, and links the handles in it', () => {
  const { store } = open({ checked: true, stress: 1 });
  const boss = store.create(Person, person('Bo'));
  const ada = person('Ada', { boss });
  const team = { title: 'Core', scores: new Map([[ada, 0.5]]) };
  ada.teams.push(team, team);
  const handle = store.create(Person, ada);
  expect(store.same(handle.boss, boss)).toBe(true);
  expect(handle.teams.get(1).scores.get(handle)).toBe(0.5);
  const copy = store.export(handle);
  expect(copy.teams[0]).toBe(copy.teams[1]);
  expect(copy.teams[0].scores.get(copy)).toBe(0.5);
});

test('imported data can be read in place', () => {
  const { store } = open();
  const value = store.import({ list: [1, 'two'] });
  expect([store.is(value, dynamic.object), store.is(value, dynamic.map), store.is(1, Point)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(store.is(value.get('list'), vector('any')) && value.get('list').get(1)).toBe('two');
});

test('a weak map exports as a WeakMap over the exported keys', () => {
  const { store } = open();
  const key = store.create(Point, { x: 1 });
  const [notes, copy] = store.export(store.import([store.create(Notes, new Map([[key, 'noted']])), key]));
  expect([notes instanceof WeakMap, notes.get(copy)]).toEqual([true, 'noted']);
});

test('an import that fails leaves nothing behind', () => {
  const { heap, store, liveBytes } = open();
  expect(() => store.import(Array.from({ length: 50_000 }, () => ({ a: 1 })))).toThrow(OutOfMemoryError);
  expect(() => store.import([[1], [Symbol()]])).toThrow('not a symbol');
  expect([store.handleCount, liveBytes(), heap.push(0)]).toEqual([0, 0, 0]);
});
