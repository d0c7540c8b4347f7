import { hashMap, hashSet, lruCache, nullable, struct, union, vector, weakMap } from '@tricolor/objects';
import { expect, test } from 'vitest';
import { open, Point } from './fixtures';

const strict = () => open({ collector: 'semispace', checked: true, stress: 1 }).store;
const Shape = union('Shape', 'kind', {
  circle: { radius: 'f32' },
  group: { parts: () => vector(Shape) },
  none: {},
});

test.each([
  ['u32', [0, 2 ** 31, 2 ** 32 - 1], [-1, 2 ** 32, 0.5]],
  ['f32', [0.5, -(2 ** 100), Number.NaN], ['1']],
  ['bigint', [0n, -(2n ** 200n), 255n], [1]],
  ['date', [new Date(0), new Date(8e15), new Date(Number.NaN)], [0, {}]],
  [
    'bytes',
    [[], [0], [97, 98], [255, 0, 1, 1], Array(999).fill(200)].map((each) => Uint8Array.from(each)),
    ['ab', [1], new Int8Array(1)],
  ],
])('%s goes into every kind of slot, and through an image', (leaf, values, misfits) => {
  const store = strict();
  const Holder = struct('Holder', {
    one: leaf,
    maybe: nullable(leaf),
    list: vector(leaf),
    map: hashMap(leaf, nullable(leaf)),
    set: hashSet(leaf),
  });
  const holder = store.create(Holder, {
    one: values[0],
    list: values,
    map: new Map(values.map((each) => [each, each])),
    set: values,
  });
  const notes = store.create(weakMap(Holder, leaf));
  for (const value of values) {
    Object.assign(holder, { one: value, maybe: value });
    notes.set(holder, value);
    const copy = store.load(store.save(holder), Holder);
    expect([copy.one, copy.maybe, copy.map.get(value), notes.get(holder), store.export(copy).one]).toEqual(
      Array(5).fill(value),
    );
    expect([copy.set.has(value), copy.list.includes(value), [...copy.list], [...copy.set]]).toEqual([
      true,
      true,
      values,
      values,
    ]);
  }
  for (const value of [...misfits, null])
    expect(() => Object.assign(holder, { one: value })).toThrow(`Holder.one must be ${leaf}`);
});

test('an f32 is rounded, and bytes are copied both ways', () => {
  const store = strict();
  const source = Buffer.from('abcdef');
  const made = store.create(struct('Sample', { x: 'f32', y: nullable('f32'), data: 'bytes' }), {
    x: 0.1,
    y: 0.1,
    data: source.subarray(1),
  });
  source.fill(0);
  made.data.fill(0);
  expect([made.x, made.y, Buffer.from(made.data).toString()]).toEqual([
    Math.fround(0.1),
    Math.fround(0.1),
    'bcdef',
  ]);
});

test('a union tells its variants apart, in the heap, in plain data and in an image', () => {
  const store = strict();
  const data = { kind: 'group', parts: [{ kind: 'circle', radius: 2 }, { kind: 'none' }] };
  data.parts.push(data);
  const group = store.load(store.save(store.create(Shape, data)), Shape);
  expect([group.kind, group.parts.map(({ kind, radius }) => [kind, radius])]).toEqual([
    'group',
    [
      ['circle', 2],
      ['none', undefined],
      ['group', undefined],
    ],
  ]);
  expect([store.export(group), store.is(group, Shape), store.is(group.parts, Shape)]).toEqual([
    data,
    true,
    false,
  ]);
  group.parts.set(1, group.parts.get(0));
  expect(() => group.parts.push(store.create(Point, { x: 1 }))).toThrow('must be Shape, not [Point handle]');
  expect(() => Object.assign(group, { kind: 'none' })).toThrow('Cannot assign to "kind"');
});

test('a struct may still be named like one of the later leaves', () => {
  const { store } = open();
  expect(store.create(vector(struct('date', { day: 'i32' })), [{ day: 3 }]).get(0).day).toBe(3);
  expect(() => store.create(vector('date'))).toThrow('named like a leaf');
});

test.each([
  [
    (store) => store.create(Shape, { kind: 'oval' }),
    /kind of a Shape must be one of "circle", "group", "none", not "oval"/,
  ],
  [(store) => store.create(Shape, { kind: 'circle', parts: [] }), /Shape.circle has no field "parts"/],
  [(store) => store.create(Shape), /made from an object with its tag/],
  [
    (store) => store.create(Shape, { kind: 'group', parts: [{ kind: 'none' }, { kind: 'circle' }] }),
    /must be f32, not undefined. It is at parts\[1\].radius\./,
  ],
  [
    (store) => store.import({ 'a b': [new Map([['k', { f() {} }]])] }),
    /It is at \["a b"\]\[0\].get\("k"\).f\./,
  ],
  [(store) => store.create(vector(Point), [{ x: 1 }, { x: 1, y: 1 }]), /no field "y".* It is at \[1\]\./],
  [
    (store) =>
      store.import(
        Array(999)
          .fill(0)
          .reduce((inner) => [inner], Symbol()),
      ),
    /at (\[0\]){10}…(\[0\]){10}\.$/,
  ],
  [(store) => store.create(weakMap('any', 'i32'), new Map([[1, 1]])), /must be a handle, not 1/],
  [() => union('A', 'kind', {}), /variants of A must be like/],
  [() => union('A', 'x', { p: { x: 'i32' } }), /named like its tag/],
  [() => union('A', 'kind', { p: Point }), /takes fields, not a schema/],
  [() => union('A', 'kind', { 'a{': {} }), /may contain none of/],
  [() => hashMap('i32', 'i32', { order: 'sorted' }), /must be one of "insertion"/],
  [() => lruCache('i32', 'i32', {}), /needs a limit/],
  [() => lruCache('i32', 'i32', { max: 5 }), /no option "max"/],
  [() => lruCache('i32', 'i32', { maxEntries: 0 }), /maxEntries must be an integer from 1/],
])('bad input %# is refused with the cause', (misuse, message) => {
  expect(() => misuse(open().store)).toThrow(message);
});
