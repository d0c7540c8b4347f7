import { OutOfMemoryError } from '@tricolor/heap';
import { hashMap, nullable, vector, weakMap } from '@tricolor/objects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyPrimitive, forAll, MIB, Notes, open, Point, SEED } from './fixtures';

const strict = () => open({ collector: 'semispace', checked: true, stress: 7, size: MIB / 4 });
const MORE_THAN_TWO_CHUNKS = 33_000;

test.each([
  ['any', anyPrimitive],
  ['string', fc.string({ maxLength: 2 })],
  ['f64', fc.constantFrom(0, -0, Number.NaN, 0.5, 2 ** 40, Number.POSITIVE_INFINITY, 1)],
  ['i32', fc.integer()],
  ['bool', fc.boolean()],
  [nullable('i32'), fc.option(fc.integer())],
])(`a map with keys of kind %# agrees with a Map (seed ${SEED})`, (schema, key) => {
  const { store } = strict();
  const steps = fc.array(fc.tuple(fc.nat(30), fc.nat(), anyPrimitive), { maxLength: 120, size: 'max' });
  forAll(fc.tuple(fc.array(key, { minLength: 1, maxLength: 40, size: 'max' }), steps), 8, ([keys, steps]) => {
    const [map, model] = [store.create(hashMap(schema, 'any')), new Map()];
    for (const [action, n, value] of steps) {
      const key = keys[n % keys.length];
      for (const each of [map, model]) {
        if (action === 0) each.clear();
        else if (action < 20) each.set(key, value);
      }
      if (action > 23) expect(map.delete(key)).toBe(model.delete(key));
      expect([map.get(key), map.has(key), map.size]).toEqual([model.get(key), model.has(key), model.size]);
    }
    expect(new Map(map)).toEqual(model);
    expect([...map.keys()].some((key) => Object.is(key, -0))).toBe(false);
    store.release(map);
  });
});

test('keys whose hashes collide stay apart', () => {
  // Among this many 30-bit hashes, about 5 pairs are equal.
  const count = 100_000;
  const map = open({ size: 32 * MIB }).store.create(hashMap('string', 'i32'));
  for (let n = 0; n < count; n++) map.set(`${Math.imul(n, 0x9e3779b1)}`, n);
  expect(map.size).toBe(count);
});

test(`an iteration sees each lasting entry once, and no deleted one (seed ${SEED})`, () => {
  const { heap, store } = strict();
  forAll(
    fc.tuple(fc.nat(60), fc.array(fc.tuple(fc.nat(80), fc.nat(4)), { size: 'medium' })),
    60,
    ([size, steps]) => {
      const map = store.create(hashMap('string', 'i32'));
      const present = new Set();
      let added = 0;
      const add = () => present.add(added) && map.set(`k${added}`, added++);
      while (added < size) add();
      const seen = [];
      for (const [key, n] of map) {
        expect([key, present.has(n), seen.includes(n)]).toEqual([`k${n}`, true, false]);
        const [victim, additions] = steps[seen.push(n) - 1] ?? [n, 0];
        present.delete(victim);
        map.delete(`k${victim}`);
        for (let i = 0; i < additions; i++) add();
        heap.collect('partial');
      }
      expect([...present].filter((n) => n < size && !seen.includes(n))).toEqual([]);
      store.release(map);
    },
  );
});

test('a large identity map survives moves, keeps its order, and reuses its rows', () => {
  const { store, liveBytes } = open({ collector: 'semispace', size: 16 * MIB });
  const xs = Array.from({ length: MORE_THAN_TWO_CHUNKS }, (_, x) => x);
  const points = store.create(
    vector(Point),
    xs.map((x) => ({ x })),
  );
  const map = store.create(hashMap(Point, 'f64'));
  points.forEach((point, x) => void map.set(point, x));
  const full = liveBytes();
  expect([...map.values()]).toEqual(xs);
  map.forEach((x, point) => void (x === point.x && map.delete(point)));
  expect([map.size, store.handleCount]).toEqual([0, 2]);
  points.forEach((point) => void map.set(point, 1));
  expect(liveBytes()).toBe(full);
});

test.each([
  ['i32', (n) => -n - 1],
  ['f64', (n) => n / 3],
  ['bool', (n) => n % 3 === 0],
  ['string', (n) => `${n}`],
])('a vector of %s grows and shrinks across chunks', (schema, make) => {
  const { store, liveBytes } = open({ size: 8 * MIB });
  const list = store.create(vector(schema));
  const empty = liveBytes();
  const model = Array.from({ length: MORE_THAN_TWO_CHUNKS }, (_, n) => make(n));
  for (const value of model) list.push(value);
  for (let n = 0; n < 10_000; n++) list.pop();
  for (const value of model.slice(-10_000)) list.push(value);
  model[20_000] = make(1);
  list.set(20_000, make(1));
  expect([list.pop(), ...list]).toEqual([model.pop(), ...model]);
  list.clear();
  expect([list.pop(), list.length, liveBytes()]).toEqual([undefined, 0, empty]);
});

test('what is popped or deleted is let go', () => {
  const { store, liveBytes } = open();
  const text = 'x'.repeat(10_000);
  const list = store.create(vector('string'), [text]);
  const map = store.create(hashMap('string', 'string'), new Map([[text, text]]));
  list.pop();
  map.delete(text);
  expect(liveBytes()).toBeLessThan(1000);
});

test('a weak map sets, replaces and deletes, and stays small while its keys come and go', () => {
  const { heap, store, liveBytes } = open();
  const [map, key] = [store.create(weakMap(Point, 'f64')), store.create(Point, { x: 0 })];
  map.set(key, 1);
  map.set(key, 0.5);
  for (let x = 0; x < 20_000; x++) {
    store.scope(() => map.set(store.create(Point, { x }), x));
    if (x % 100 === 0) heap.collect();
  }
  expect(liveBytes()).toBeLessThan(30_000);
  expect([map.get(key), map.delete(key), map.delete(key), map.has(key)]).toEqual([0.5, true, false, false]);
  map.set(key, 2);
  map.clear();
  expect(map.get(key)).toBe(undefined);
});

test.each([
  ['vector', vector('string'), (list, n) => list.push(`value ${n}`), (list, n) => list.get(n)],
  [
    'map',
    hashMap('string', 'string'),
    (map, n) => map.set(`k${n}`, `value ${n}`),
    (map, n) => map.get(`k${n}`),
  ],
  ['weak map', Notes, (map, n, keys) => map.set(keys[n], `value ${n}`), (map, n, keys) => map.get(keys[n])],
])('a %s stays whole when any one allocation fails', (_, schema, add, get) => {
  const { heap, store } = open({ size: 8 * MIB });
  const count = 16_400;
  const keys = Array.from({ length: count }, (_, x) => store.create(Point, { x }));
  const collection = store.create(schema);
  let allowed = 0;
  for (const call of ['alloc', 'allocArray']) {
    const allocate = heap[call].bind(heap);
    heap[call] = (...args) => {
      if (allowed-- === 0) throw new OutOfMemoryError('Injected');
      return allocate(...args);
    };
  }
  let failures = 0;
  for (let n = 0; n < count; n++) {
    // Storage grows at the powers of two.
    for (let attempt = (n & (n - 1)) === 0 ? 0 : -1; ; attempt++) {
      allowed = attempt;
      try {
        add(collection, n, keys);
        break;
      } catch (error) {
        failures++;
        expect(error.message).toBe('Injected');
        expect(collection.length ?? collection.size ?? (collection.has(keys[n]) ? -1 : n)).toBe(n);
      }
    }
  }
  expect(failures).toBeGreaterThan(25);
  expect(keys.every((_, n) => get(collection, n, keys) === `value ${n}`)).toBe(true);
  expect(heap.push(0)).toBe(0);
});
