import { inspect } from 'node:util';
import { NULL, ReleasedRootError, TypeMismatchError } from '@tricolor/heap';
import { createStore, dynamic, hashMap, nullable, struct, vector, weakMap } from '@tricolor/objects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll, Notes, open, Person, Point, person } from './fixtures';

test('fields read and write, and a handle follows its object', () => {
  const { heap, store } = open({ collector: 'semispace', checked: true, stress: 1 });
  const ada = store.create(Person, person('Ada'));
  expect([ada.boss, ada.extra, ada.admin]).toEqual([null, undefined, false]);
  Object.assign(ada, { name: 'Åda 😀', age: -7, height: -0, admin: true, extra: 5n, boss: person('Bo') });
  ada.boss.boss = ada;
  heap.collect();
  const { name, age, height, admin, extra } = ada.boss.boss;
  expect([name, age, height, admin, extra]).toEqual(['Åda 😀', -7, -0, true, 5n]);
  expect([store.same(ada, ada.boss.boss), store.same(ada, ada.boss)]).toEqual([true, false]);
});

test('a scope releases its handles, even on a throw, but for those returned or kept', () => {
  const { store, liveBytes } = open();
  let lost = null;
  let kept = null;
  const returned = store.scope(() => {
    lost = store.create(Point, { x: 1 });
    kept = store.keep(store.create(Point, { x: 2 }));
    return store.scope(() => store.create(Point, { x: 3 }));
  });
  expect(() => store.scope(() => store.create(Point, { x: 4 }).label.length)).toThrow(TypeError);
  expect([kept.x, returned.x, store.handleCount]).toEqual([2, 3, 2]);
  expect(() => lost.x).toThrow(/Point handle was released, or its scope has ended/);
  expect([inspect(lost), inspect(kept)]).toEqual(['[released Point handle]', 'Point { x: 2, label: null }']);
  kept[Symbol.dispose]();
  store.release(returned);
  store.release(returned);
  expect([store.handleCount, liveBytes()]).toEqual([0, 0]);
});

test('a handle is live exactly when a model says so, however slots are reused', () => {
  const { store } = open();
  forAll(fc.array(fc.tuple(fc.nat(5), fc.nat()), { maxLength: 300, size: 'max' }), 50, (steps) => {
    const made = [];
    const owners = new Map();
    const run = (depth) => {
      while (steps.length > 0) {
        const [action, n] = steps.pop();
        const handle = made[n % made.length];
        if (action === 0) break;
        if (action === 1) store.scope(() => run(depth + 1));
        else if (action === 2 && owners.delete(handle)) store.release(handle);
        else if (action === 3 && owners.has(handle)) owners.set(store.keep(handle), -1);
        else owners.set(made[made.push(store.create(Point, { x: made.length })) - 1], depth);
      }
      for (const [handle, owner] of owners) if (owner === depth) owners.delete(handle);
    };
    steps = [...steps];
    store.scope(() => run(0));
    expect(store.handleCount).toBe(owners.size);
    made.forEach((handle, x) => {
      if (owners.has(handle)) expect(handle.x).toBe(x);
      else expect(() => handle.x).toThrow(ReleasedRootError);
      store.release(handle);
    });
  });
});

test('every use of a released handle is refused', () => {
  const { store } = open();
  const [point, list, map] = [
    store.create(Point, { x: 1 }),
    store.create(vector(Point)),
    store.create(hashMap(Point, 'i32')),
  ];
  list.push(point);
  const iterator = list[Symbol.iterator]();
  iterator.next();
  store.release(point);
  const uses = [
    () => Object.assign(point, { x: 2 }),
    () => list.push(point),
    () => map.has(point),
    () => store.keep(point),
    () => store.export(point),
    () => store.save(point),
    () => store.import([point]),
    () => store.release(list) ?? iterator.next(),
  ];
  for (const use of uses) expect(use).toThrow(ReleasedRootError);
});

test('a disposed store lets go of everything', () => {
  const { store, liveBytes } = open();
  const point = store.create(Point, { x: 1 });
  store.scope(() => store.dispose());
  expect(liveBytes()).toBe(0);
  expect(() => point.x).toThrow('store is disposed');
  expect(() => store.create(Point, { x: 1 })).toThrow('store is disposed');
  point[Symbol.dispose]();
});

test('a field may be named like anything that objects inherit', () => {
  const { store } = open();
  const Odd = struct('constructor', { ['__proto__']: 'i32', constructor: nullable('i32'), length: 'i32' });
  const odd = store.create(Odd, JSON.parse('{"__proto__":1,"length":2}'));
  expect(JSON.stringify(store.export(odd))).toBe('{"__proto__":1,"constructor":null,"length":2}');
  expect(Reflect.get(odd, '__proto__')).toBe(1);
});

test('the bridge carries an object between a root and a handle', () => {
  const { heap, store } = open({ checked: true });
  const root = heap.root(NULL);
  expect(store.fromRoot(root, nullable(Point))).toBe(null);
  expect(() => store.fromRoot(root, Point)).toThrow('must be Point, not null');
  store.scope(() => store.toRoot(root, store.create(Point, { x: 9 })));
  heap.collect();
  expect(() => store.fromRoot(root, Person)).toThrow('must be Person, not [Point handle]');
  expect(store.handleCount).toBe(0);
  expect(store.fromRoot(root, Point).x).toBe(9);
  root.set(heap.alloc(heap.defineStruct('Raw', {})));
  expect(() => store.fromRoot(root, 'any')).toThrow("no schema that matches the heap's Raw");
  store.toRoot(root, null);
  expect(root.get()).toBe(NULL);
});

test('a second store needs only the heap, its types and the schemas', () => {
  const { heap } = open();
  // As threads do, both stores get the same type for the same declaration.
  const types = new Map();
  for (const call of ['defineStruct', 'defineArray']) {
    const define = heap[call].bind(heap);
    heap[call] = (...args) => {
      const key = JSON.stringify(args);
      return types.get(key) ?? types.set(key, define(...args)).get(key);
    };
  }
  const [writer, root] = [createStore(heap), heap.root(NULL)];
  const point = writer.create(Point, { x: 1 });
  const keys = new Map([['text'], [1.5], [7n], [point]].map(([key], index) => [key, index]));
  writer.toRoot(
    root,
    writer.import({ keys, point, notes: writer.create(Notes, new Map([[point, 'noted']])) }),
  );
  writer.dispose();
  heap.collect();

  const reader = createStore(heap, { schemas: [Notes] });
  const graph = reader.fromRoot(root, dynamic.object);
  const found = ['text', 1.5, 7n, graph.get('point')].map((key) => graph.get('keys').get(key));
  expect([...found, graph.get('notes').get(graph.get('point'))]).toEqual([0, 1, 2, 3, 'noted']);
});

test('a refused write changes nothing', () => {
  const { store } = open();
  const ada = store.create(Person, person('Ada'));
  const before = store.export(ada);
  const wrong = {
    age: 1.5,
    height: '1',
    admin: 0,
    name: null,
    boss: ada.teams,
    teams: [{}],
    extra: Symbol(),
  };
  for (const [field, value] of Object.entries(wrong)) {
    expect(() => Reflect.set(ada, field, value)).toThrow(TypeMismatchError);
  }
  expect(store.export(ada)).toEqual(before);
});

const stranger = open().store.create(Point, { x: 1 });
test.each([
  [() => struct('a b', {}), /needs a name/],
  [() => struct('A', { n: 'int' }), /A.n must be 'i32'.*not "int"/],
  [() => struct('A', { $slot: 'i32' }), /starts with "\$"/],
  [() => vector(undefined), /element of a vector must be/],
  [() => nullable('any'), /admits null already/],
  [() => weakMap('string', 'i32'), /must be an object, not string/],
  [() => createStore({}), /takes a heap/],
  [(store) => store.create(struct('A', { n: () => 'int' }), {}), /A.n must be 'i32'/],
  [(store) => store.create(hashMap(Point, struct('Point', {}))), /Two schemas are named Point/],
  [(store) => store.create(vector(Point)) && store.create(vector(struct('Point', {}))), /Two schemas/],
  [(store) => store.create('i32', 1), /struct or a collection, not i32/],
  [(store) => store.create(Point), /made from an object with its fields, not undefined/],
  [(store) => store.create(Point, {}), /Point.x must be i32, not undefined/],
  [(store) => store.create(Point, { x: 1, lable: '' }), /no field "lable". It has: x, label/],
  [(store) => store.create(Point, { x: 2 ** 31 }), /must be i32, not 2147483648/],
  [(store) => store.create(vector('i32'), [1]).get(1), /Index 1 is outside a Vector<i32> of length 1/],
  [(store) => store.create(vector('i32'), [1]).set(0.5, 1), /Index 0.5 is outside/],
  [(store) => store.create(hashMap('string', 'i32')).get(1), /A key of Map<string,i32> must be string/],
  [(store) => store.create(hashMap(Point, 'i32')).set({ x: 1 }, 1), /by identity, so pass a handle/],
  [(store) => store.create(weakMap('any', 'i32')).set('a', 1), /must be a handle, not "a"/],
  [(store) => store.create(vector(Point)).push(stranger), /belongs to another store/],
  [(store) => store.import({ f() {} }), /plain data, not a function/],
  [(store) => store.import([new URL('a:b')]), /plain data, not \[URL\]/],
  [(store) => store.export({}), /Expected a handle/],
  [(store) => store.scope(async () => {}), /first await/],
  [(store) => store.fromRoot(4, Point), /Expected a root/],
  [(store) => store.load('text', Point), /is a Uint8Array/],
])('bad input %# is refused with the cause', (misuse, message) => {
  expect(() => misuse(open().store)).toThrow(message);
});
