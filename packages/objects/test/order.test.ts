import { OutOfMemoryError } from '@tricolor/heap';
import { dynamic, hashMap, hashSet, lruCache, struct, vector, weakMap } from '@tricolor/objects';
import { describe, expect, test } from 'vitest';
import { MIB, open, Point, randomFrom, SEED } from './fixtures';

/** Calls `step` with whether to add, in waves that fill a collection and then nearly or wholly empty it. */
function inWaves(random, peaks, sizeOf, step) {
  for (const peak of peaks) {
    while (sizeOf() < peak) step(random(5) > 0);
    for (const floor = random(3); sizeOf() > floor; ) step(random(5) === 0);
  }
}

describe.each([
  [{ collector: 'semispace', checked: true, stress: 3 }, [5, 40, 300, 9, 150]],
  [{ size: 8 * MIB }, [20_000, 100, 3000]],
])(`with %o (seed ${SEED})`, (options, peaks) => {
  test.each([
    ['a map in the order of insertion', hashMap('string', 'i32', { order: 'insertion' }), Map],
    ['a set', hashSet('string'), Set],
  ])('%s iterates as the built-in one does, with iterators open throughout', (_, schema, Model) => {
    const [ours, model, random] = [open(options).store.create(schema), new Model(), randomFrom(SEED)];
    const fresh = () => [ours[Symbol.iterator](), model[Symbol.iterator]()];
    const iterators = [fresh(), fresh(), fresh()];
    const keys = [];
    let count = 0;
    inWaves(
      random,
      peaks,
      () => model.size,
      (adds) => {
        const at = random(keys.length + 1);
        const key = adds && random(4) > 0 ? keys[keys.push(`key ${count++}`) - 1] : (keys[at] ?? 'none');
        if (adds && key !== 'none')
          for (const each of [ours, model]) Model === Map ? each.set(key, count) : each.add(key);
        else if (ours.delete(key) !== model.delete(key)) expect.fail(key);
        else if (at < keys.length) keys.copyWithin(at, -1).pop();
        if (count % 211 === 0 && model.size < 50) for (const each of [ours, model]) each.clear();
        // One keeps up, one lags, and one is nearly always far behind.
        iterators.forEach((pair, n) => {
          if (random([1, 4, 60][n]) > 0) return;
          const [actual, expected] = pair.map((iterator) => iterator.next());
          if (`${actual.done} ${actual.value}` !== `${expected.done} ${expected.value}`)
            expect(actual).toEqual(expected);
          if (expected.done && random(2) === 0) iterators[n] = fresh();
        });
      },
    );
    expect([...ours]).toEqual([...model]);
  });

  test.each([
    ['a map', hashMap('string', 'i32')],
    ['a dynamic object', dynamic.object],
    ['a cache', lruCache('string', 'i32', { maxEntries: 1e6 })],
  ])('an iteration of %s sees each lasting entry once while it shrinks and grows', (_, schema) => {
    const { store } = open(options);
    const random = randomFrom(SEED);
    for (const peak of peaks) {
      const model = new Map(Array.from({ length: peak }, (_, n) => [`key ${n}`, n]));
      const map = store.create(schema, schema === dynamic.object ? Object.fromEntries(model) : model);
      const seen = new Set();
      let added = peak;
      for (const [key, n] of map) {
        if (model.get(key) !== n || seen.has(n)) expect.fail(key);
        seen.add(n);
        for (let i = 0; i < 80; i++) {
          const victim = `key ${random(added)}`;
          if (map.delete(victim) !== model.delete(victim)) expect.fail(victim);
        }
        if (n >= peak || random(9) > 0) continue;
        for (const each of [map, model]) each.set(`key ${added}`, added);
        added++;
      }
      expect([...model.values()].filter((n) => n < peak && !seen.has(n))).toEqual([]);
      expect([map.size, new Map(map)]).toEqual([model.size, model]);
    }
  });

  test('a cache evicts as a model does', () => {
    const { store } = open(options);
    const [maxEntries, random] = [Math.max(...peaks), randomFrom(SEED)];
    const maxBytes = 10 * maxEntries;
    const [cache, model] = [store.create(lruCache('i32', 'i32', { maxEntries, maxBytes })), new Map()];
    const order = store.create(hashSet('i32'));
    let bytes = 0;
    const drop = (key) => {
      bytes -= model.get(key) ?? 0;
      order.delete(key);
      return model.delete(key);
    };
    for (let step = 0; step < 6 * maxEntries; step++) {
      const key = random(2 * maxEntries);
      const action = random(8);
      const old = model.get(key);
      // Now and then a huge entry drives out most others.
      const weight = action < 2 ? old : step % (2 * maxEntries) === maxEntries ? maxBytes - 50 : random(12);
      if (action < 2 && cache.get(key) !== old) expect.fail(`${key}`);
      if (action === 2) expect([cache.peek(key), cache.delete(key)]).toEqual([old, drop(key)]);
      if (action === 2 || weight === undefined) continue;
      if (action > 2) cache.set(key, weight, weight);
      drop(key);
      model.set(key, weight);
      order.add(key);
      for (bytes += weight; bytes > maxBytes || model.size > maxEntries; ) drop(order.keys().next().value);
    }
    expect([cache.bytes, [...store.export(cache)]]).toEqual([bytes, [...model]]);
  });
});

test(`by default a new entry takes the place of the latest deleted one (seed ${SEED})`, () => {
  const { store } = open();
  const random = randomFrom(SEED);
  for (let run = 0; run < 60; run++) {
    const rows = Array.from({ length: random(40) }, (_, n) => `key ${n}`);
    const free = [];
    const both = [
      store.create(hashMap('string', 'any'), new Map(rows.map((key) => [key, 0]))),
      store.import(Object.fromEntries(rows.map((key) => [key, 0.5]))),
    ];
    for (let step = 0; step < 40; step++) {
      const key = `key ${random(45)}`;
      const row = rows.indexOf(key);
      if (row < 0) rows[free.pop() ?? rows.length] = key;
      else rows[free[free.push(row) - 1]] = null;
      for (const map of both) {
        if (row < 0) map.set(key, step / 2);
        else map.delete(key);
        expect([...map.keys()]).toEqual(rows.filter(Boolean));
      }
    }
  }
});

test('a cache weighs what its values reach, and does not keep one that is too large', () => {
  const { store, liveBytes } = open({ size: 8 * MIB });
  const Page = struct('Page', { body: 'bytes', links: vector('string') });
  const cache = store.create(lruCache('string', Page, { maxBytes: MIB }));
  for (let n = 0; n < 3000; n++)
    cache.set(`/page/${n}`, { body: new Uint8Array(n), links: [`/page/${n + 1}`] });
  expect([cache.bytes / MIB, liveBytes() / MIB]).toEqual([expect.closeTo(1, 2), expect.closeTo(1.03, 1)]);
  const { size } = cache;
  expect(cache.set('/page/2999', { body: new Uint8Array(MIB), links: [] })).toBe(false);
  expect([cache.has('/page/2999'), cache.size]).toEqual([false, size - 1]);
});

describe('storage goes back', () => {
  const COUNT = 40_000;
  const keyOf = (n) => `key ${n}`;

  describe.each([
    ['the first', (n) => n === 0],
    ['the last', (n) => n === COUNT - 1],
    ['a scattered few', (n) => n % 4000 === 7],
  ])('with %s left', (_, stays) => {
    test.each([
      ['a map', hashMap('string', 'i32')],
      ['an ordered map', hashMap('string', 'string', { order: 'insertion' }), keyOf],
      ['a set', hashSet('string')],
      ['a cache', lruCache('string', 'i32', { maxBytes: 2 ** 30 })],
      ['a dynamic object', dynamic.object],
    ])('of %s', (_, schema, make = (n) => n) => {
      const { store, liveBytes } = open({ size: 16 * MIB });
      const map = store.create(schema);
      for (let n = 0; n < COUNT; n++) map.add ? map.add(keyOf(n)) : map.set(keyOf(n), make(n));
      for (let n = 0; n < COUNT; n++) if (!stays(n)) map.delete(keyOf(n));
      expect([...map.keys()]).toEqual([...Array(COUNT).keys()].filter(stays).map(keyOf));
      expect(liveBytes()).toBeLessThan(8000);
    });
  });

  test('from an object that was imported with many keys', () => {
    const { store, liveBytes } = open();
    const object = store.import(Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [keyOf(n), n])));
    for (let n = 1; n < 1000; n++) object.delete(keyOf(n));
    expect([[...object], liveBytes() < 4000]).toEqual([[[keyOf(0), 0]], true]);
  });

  test.each([
    ['pop', (list) => list.pop()],
    ['shift', (list) => list.shift()],
    ['splice', (list) => list.splice(1, 9000)],
  ])('from a vector, by %s', (_, shorten) => {
    const { store, liveBytes } = open();
    const list = store.create(vector('f64'), Array(COUNT).fill(1));
    while (list.length > 1) shorten(list);
    expect(liveBytes()).toBeLessThan(200);
  });

  test.each([
    ['set', (map, key) => map.set(key, 1), 8000],
    // Reading allocates nothing, so it cannot replace the last chunks by shorter ones.
    ['get', (map, key) => map.get(key), 400_000],
  ])('from a weak map whose keys have died, by %s', (_, use, most) => {
    const { store, liveBytes } = open({ size: 16 * MIB });
    const [map, key] = [store.create(weakMap(Point, 'i32')), store.create(Point, { x: 0 })];
    map.set(key, 1);
    store.scope(() => {
      for (let x = 0; x < COUNT; x++) map.set(store.create(Point, { x }), x);
    });
    const last = store.create(Point, { x: 0 });
    map.set(last, 2);
    expect(liveBytes()).toBeGreaterThan(MIB);
    use(map, key);
    expect([liveBytes() < most, map.get(key), map.get(last)]).toEqual([true, 1, 2]);
    const later = Array.from({ length: 100 }, (_, x) => store.create(Point, { x }));
    for (const each of later) map.set(each, each.x);
    expect(later.every((each) => map.get(each) === each.x)).toBe(true);
  });

  test('and a queue or the usual cache stays the size that it is', () => {
    const { store, liveBytes } = open({ size: 4 * MIB });
    const [queue, recent] = [
      store.create(vector('i32')),
      store.create(hashMap('i32', 'i32', { order: 'insertion' })),
    ];
    for (let n = 0; n < 200_000; n++) {
      queue.push(n);
      recent.set(n, n);
      if (n >= 20_000 && queue.shift() !== n - 20_000) expect.fail(`${n}`);
      if (n >= 100) recent.delete(recent.keys().next().value);
    }
    expect([[...recent.keys()][0], liveBytes() < 220_000]).toEqual([199_900, true]);
  });
});

test.each([undefined, 'insertion'])(
  'draining a map in the order %s by its first key takes linear work',
  (order) => {
    const readsFor = (count) => {
      const { heap, store } = open();
      const map = store.create(
        hashMap('i32', 'i32', { order }),
        new Map(Array.from({ length: count }, (_, n) => [n, n])),
      );
      const read = heap.i32At.bind(heap);
      let reads = 0;
      heap.i32At = (...args) => ++reads && read(...args);
      while (map.size > 0) map.delete(map.keys().next().value);
      return reads;
    };
    expect(readsFor(10_000) / readsFor(1000)).toBeCloseTo(10, -0.5);
  },
);

test('deleting works in a heap that is full, and does not collect each time', () => {
  const { heap, store } = open({ collector: 'mark-sweep' });
  const map = store.create(hashMap('i32', 'i32', { order: 'insertion' }));
  for (let n = 0; n < 10_000; n++) map.set(n, n);
  heap.allocArray = () => {
    attempts++;
    throw new OutOfMemoryError('Injected');
  };
  let attempts = 0;
  for (let n = 1; n < 10_000; n++) map.delete(n);
  expect([[...map], attempts > 0, attempts < 10]).toEqual([[[0, 0]], true, true]);
});
