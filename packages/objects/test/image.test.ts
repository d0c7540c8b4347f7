import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { OutOfMemoryError } from '@tricolor/heap';
import {
  hashMap,
  hashSet,
  ImageError,
  lruCache,
  nullable,
  struct,
  union,
  vector,
  weakMap,
} from '@tricolor/objects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunksOf, forAll, MIB, Notes, open, Point, SEED } from './fixtures';

// The fixture and these schemas are frozen: every later version must open it.
const VERSION_1 = new Uint8Array(readFileSync(new URL('fixtures/version-1.image', import.meta.url)));
const Relic = struct('Relic', {
  id: 'i32',
  self: () => nullable(Relic),
  weights: vector('f64'),
  flags: hashMap('string', 'bool'),
  notes: () => weakMap(Relic, 'string'),
  rest: 'any',
});

const VERSION_2 = new Uint8Array(readFileSync(new URL('fixtures/version-2.image', import.meta.url)));
const Find = union('Find', 'kind', { coin: { value: 'u32', mass: 'f32' }, scroll: { text: 'bytes' } });
const Dig = struct('Dig', {
  relic: Relic,
  began: 'date',
  cost: 'bigint',
  finds: hashSet(Find),
  log: hashMap('i32', 'any', { order: 'insertion' }),
  recent: lruCache('string', 'i32', { maxEntries: 5 }),
});

/** Frames a body as the manual says, with another implementation of the checksum. */
function framed(body, version = 1) {
  const image = Buffer.concat([Buffer.from('TRICOLOR'), Buffer.alloc(8), Buffer.from(body), Buffer.alloc(4)]);
  image.writeUInt32LE(version, 8);
  image.writeUInt32LE(image.length, 12);
  image.writeUInt32LE(crc32(image.subarray(0, -4)), image.length - 4);
  return image;
}
/** The same for the blocks of version 2. */
function blocks(...contents) {
  const parts = [Buffer.from('TRICOLOR\x02\0\0\0', 'latin1')];
  let checksum = crc32(parts[0]);
  for (const content of [...contents, []]) {
    const block = Buffer.concat([Buffer.alloc(4), Buffer.from(content), Buffer.alloc(4)]);
    block.writeUInt32LE(content.length, 0);
    checksum = crc32(block.subarray(0, -4), checksum);
    block.writeUInt32LE(checksum, block.length - 4);
    parts.push(block);
  }
  return Buffer.concat(parts);
}
const text = (string) => [6, string.length, ...Buffer.from(string)];

test('the version 1 fixture opens', () => {
  const { store } = open();
  const relic = store.export(store.load(VERSION_1, Relic));
  expect([relic.id, relic.self === relic, relic.notes.get(relic)]).toEqual([-300, true, 'mine']);
  expect([relic.weights, relic.flags]).toEqual([
    [0.5, -0, 7],
    new Map([
      ['é', true],
      ['\ud800', false],
    ]),
  ]);
  expect(relic.rest).toEqual([
    null,
    undefined,
    -(2n ** 70n),
    { a: new Date(9) },
    new Set([1]),
    new Map([[1, 2]]),
  ]);
});

test('the version 2 fixture opens', () => {
  const { store } = open();
  const { relic, ...rest } = store.export(store.load(VERSION_2, Dig));
  expect([relic.notes.get(relic), relic]).toEqual(['mine', store.export(store.load(VERSION_1, Relic))]);
  expect(rest).toEqual({
    began: new Date(1e12),
    cost: -(2n ** 64n),
    finds: new Set([
      { kind: 'coin', value: 2 ** 32 - 1, mass: 0.5 },
      { kind: 'scroll', text: Uint8Array.of(0, 255) },
    ]),
    log: new Map([
      [2, { a: 0.1 }],
      [1, { a: '€' }],
    ]),
    recent: new Map([
      ['old', 1],
      ['new', 2],
    ]),
  });
});

test('an image is laid out as the manual says', () => {
  const { store } = open();
  const point = store.create(Point, { x: -65, label: 'a' });
  const body = [
    [10, ...text('js.Object'), 11, 0, 4, 12, ...text('p')],
    [10, ...text('Point{"x":i32,"label":string?}'), 11, 1, 2, 4, 0x81, 0x01, ...text('a')],
    [12, ...text('q'), 11, 0, 2, 13, 0, 9, 1],
  ].flat();
  expect(Buffer.from(store.save(store.import({ p: point, q: { p: point } })))).toEqual(blocks(body));
});

test.each([
  [1, VERSION_1, Relic],
  [2, VERSION_2, Dig],
])(
  'in version %i every truncation and every changed byte is refused, and the heap is untouched',
  (_, image, schema) => {
    const { heap, store } = open();
    const typeCount = () => heap.defineStruct(`Probe${Math.random()}`, {}).id;
    const before = [heap.stats(), typeCount() + 1];
    for (let at = 0; at < image.length; at++) {
      expect(() => store.load(image.subarray(0, at), schema)).toThrow('truncated');
      expect(() => store.load(image.with(at, image[at] ^ (1 << (at % 8))), schema)).toThrow(ImageError);
    }
    expect([heap.stats(), typeCount()]).toEqual(before);
  },
);

test.each([
  [1, VERSION_1.subarray(16, -4), framed, Relic, 110],
  [2, VERSION_2.subarray(16, -12), blocks, Dig, VERSION_2.length - 28],
])(
  `in version %i damage under a good checksum loads as sound data, or is refused untouched (seed ${SEED})`,
  (_, body, frame, schema, span) => {
    const { heap, store } = open({ checked: true });
    const change = fc.tuple(
      fc.integer({ min: body.length - span, max: body.length - 1 }),
      fc.oneof(fc.nat(15), fc.nat(255)),
    );
    const outcomes = new Set();
    forAll(
      fc.array(change, { minLength: 1, maxLength: 2 }),
      5 * span * Number(process.env.RUNS ?? 1),
      (changes) => {
        const image = frame(changes.reduce((bytes, [at, value]) => bytes.with(at, value), body));
        const { usedBytes } = heap.stats();
        try {
          outcomes.add(typeof store.scope(() => store.export(store.load(image, schema))));
        } catch (error) {
          outcomes.add(error.name);
          expect([error.name, heap.stats().usedBytes]).toEqual(['ImageError', usedBytes]);
        }
      },
    );
    expect(outcomes).toEqual(new Set(['object', 'ImageError']));
    heap.verify();
  },
);

const INTEGERS = [1, ...text('Vector<i32>'), 1, 0, 9, 0];
test.each([
  [Buffer.from('{"not":"an image at all"}'), 'any', /not an image/],
  [framed([0, 0, 0], 3), 'any', /version 3, and this library reads versions 1 and 2/],
  [Buffer.concat([VERSION_1, Buffer.alloc(1)]), Relic, /too long/],
  [VERSION_1.with(40, 0), Relic, /checksum/],
  [VERSION_1, 'any', /holds a Relic\{.*does not know/],
  [VERSION_1, vector(Relic), /holds a Relic, not Vector<Relic>/],
  [VERSION_1, struct('Relic', { id: 'f64' }), /saved with Relic\{"id":i32.*now Relic\{"id":f64\}/],
  [framed([0, 0xff, 0xff, 0xff, 0x7f]), 'any', /list of 268435455 items runs past/],
  [framed([0, 0, 9, 3]), 'any', /object 3 of 0/],
  [framed([0, 0, 0, 0]), 'any', /1 bytes follow/],
  [framed([...INTEGERS, 1, ...text('a')]), vector('i32'), /item 0 of a Vector<i32> cannot be "a"/],
  [Buffer.concat([VERSION_2, Buffer.alloc(1)]), Dig, /too long/],
  [VERSION_2, 'string', /does not know/],
  [blocks(text('a')), 'i32', /holds "a", not i32/],
  [blocks([4, 1]), 'u32', /holds -1, not u32/],
  [blocks([10, ...text('Vector<any>'), 11, 0, 2, 0]), 'any', /ends before its last value/],
  [blocks([10, ...text('js.Object'), 11, 0, 2, 13, 0, 0]), 'any', /key that it has not listed/],
  [blocks([10, ...text('Vector<any>'), 11, 0, 0, 14, 0, 0, 0]), 'any', /object 0 is no weak map/],
  [blocks([10, ...text('Vector<any>'), 15, 0]), 'any', /ends before its last value/],
  [blocks([10, ...text('Vector<any>'), 15, 0, 16, 0, 0, 16, 0, 0]), 'any', /object 0 has its items twice/],
])('refusal %# gives the reason', (image, schema, reason) => {
  expect(() => open().store.load(image, schema)).toThrow(reason);
});

test('a weak entry is saved only if the image reaches its key, even by way of another entry', () => {
  const { store } = open();
  const [first, second, outside] = [1, 2, 3].map((x) => store.create(Point, { x }));
  const entries = [
    [second, 'reached'],
    [first, second],
    [outside, 'left out'],
  ];
  const image = store.save(store.import([store.create(Notes, new Map(entries)), [[first]]]));
  expect(Buffer.from(image).includes('left out')).toBe(false);
  const other = open({ schemas: [Notes] }).store;
  const [notes, [[key]]] = other.load(image, vector('any'));
  expect(notes.get(notes.get(key))).toBe('reached');
});

test('a load that runs out of memory leaves nothing behind', () => {
  const big = open({ size: 8 * MIB }).store;
  const image = big.save(
    big.import(
      Array(20)
        .fill(['x'.repeat(100_000)])
        .map((each) => [...each]),
    ),
  );
  const { heap, store, liveBytes } = open();
  expect(() => store.load(image, 'any')).toThrow(OutOfMemoryError);
  expect([store.handleCount, liveBytes(), heap.push(0)]).toEqual([0, 0, 0]);
});

test('a struct may gain optional fields anywhere, a union variants, and a cache other limits', () => {
  const Later = struct('Relic', {
    first: nullable('string'),
    ...Relic.fields,
    self: () => nullable(Later),
    notes: () => weakMap(Later, 'string'),
    last: 'any',
  });
  const Finds = union('Find', 'kind', {
    bone: {},
    ...Find.variants,
    coin: { value: 'u32', year: nullable('i32'), mass: 'f32' },
  });
  const Digs = struct('Dig', {
    ...Dig.fields,
    relic: Later,
    finds: hashSet(Finds),
    recent: lruCache('string', 'i32', { maxEntries: 1 }),
  });
  const { store } = open({ checked: true, stress: 3 });
  const dig = store.load(VERSION_2, Digs);
  for (const relic of [store.load(VERSION_1, Later), dig.relic])
    expect([relic.first, relic.id, relic.self.weights.at(-1), relic.last]).toEqual([
      null,
      -300,
      7,
      undefined,
    ]);
  expect([store.export([...dig.finds][0]), [...dig.recent]]).toEqual([
    { kind: 'coin', value: 2 ** 32 - 1, year: null, mass: 0.5 },
    [['new', 2]],
  ]);
  const saved = open().store;
  const image = saved.save(saved.create(Point, { x: 1 }));
  for (const fields of [
    { ...Point.fields, y: 'i32' },
    { x: 'i32' },
    { label: nullable('string'), x: 'i32' },
    { x: 'i32', label: nullable('i32') },
  ])
    expect(() => open().store.load(image, struct('Point', fields))).toThrow('may only gain fields');
});

test('an image streams out and in while the heap moves its objects', async () => {
  const { heap, store, liveBytes } = open({ collector: 'semispace', size: 32 * MIB, schemas: [Notes] });
  // There are more keys than their ring has numbers.
  const nodes = Array.from({ length: 70_000 }, (_, n) => ({ [`key ${n}`]: n, common: 0.5 }));
  nodes.forEach((node, n) => void Object.assign(node, { back: nodes[n >> 1] }));
  const value = store.scope(() => {
    const key = store.create(Point, { x: 1 });
    return store.import([store.create(Notes, new Map([[key, 'noted']])), nodes, key]);
  });
  const image = store.save(value);
  const chunks = [];
  for (const chunk of store.saveStream(value)) if (chunks.push(chunk) % 4 === 0) heap.collect();
  expect([chunks.length > 10, Buffer.concat(chunks).equals(image)]).toEqual([true, true]);
  store.release(value);
  const loaded = await store.loadStream(
    chunksOf(image, 300_001, () => heap.collect()),
    'any',
  );
  expect([
    Buffer.from(store.save(loaded)).equals(image),
    store.lookup(loaded, '/1/69999/back/key 34999'),
  ]).toEqual([true, 34_999]);
  store.release(loaded);
  await expect(store.loadStream(chunksOf(image.subarray(0, -1), 99_999), 'any')).rejects.toThrow('truncated');
  await expect(store.loadStream([image.with(500_000, ~image[500_000])], 'any')).rejects.toThrow('checksum');
  expect([liveBytes(), heap.push(0)]).toEqual([0, 0]);
  expect((await store.loadStream(chunksOf(VERSION_1, 7), Relic)).id).toBe(-300);
});

test('each collection takes the limits and the order that its place has now', () => {
  const { store } = open();
  const cacheOf = (maxEntries) => lruCache('i32', 'i32', { maxEntries });
  const App = (a, b, order) =>
    struct('App', { a: cacheOf(a), b: vector(cacheOf(b)), map: hashMap('i32', 'i32', { order }) });
  const entries = new Map([3, 1, 2].map((key) => [key, key]));
  const app = store.create(App(3, 3), { a: entries, b: [new Map(entries)], map: entries });
  const { a, b, map } = open().store.load(store.save(app), App(1, 2, 'insertion'));
  map.delete(3);
  map.set(4, 4);
  expect([a.size, b.get(0).size, [...map.keys()]]).toEqual([1, 2, [1, 2, 4]]);
  expect([...store.load(store.save(app.a), cacheOf(1))]).toEqual([[2, 2]]);
});

test('the items of an object may come after the root', () => {
  const image = blocks([10, ...text('Vector<any>'), 11, 0, 2, 15, 0, 0], [16, 1, 2, 4, 14, 9, 0]);
  const { store } = open();
  const root = store.export(store.load(image, 'any'));
  expect([root[0][0], root[0][1] === root, root[1]]).toEqual([7, true, null]);
});

test('a deep graph of every kind of object is imported and loaded on a short stack', () => {
  const { heap, store } = open({ collector: 'gen-copy', size: 32 * MIB });
  const first = [];
  let last = first;
  for (let n = 0; n < 20_000; n++) {
    const next = [];
    const wrapped = [{ n, first, next }, new Map([[n, next]]), new Set([next, new Date(n)])][n % 3];
    last.push(n / 2, wrapped);
    last = next;
  }
  const push = heap.push.bind(heap);
  let highest = 0;
  heap.push = (value) => {
    const slot = push(value);
    highest = Math.max(highest, slot);
    return slot;
  };
  let copy = store.export(store.load(store.save(store.import(first)), 'any'));
  expect([highest < 5000, copy[1].first === copy]).toEqual([true, true]);
  for (let n = 0; n < 20_000; n++) {
    if (copy[0] !== n / 2 || (n % 3 === 2 && +[...copy[1]][1] !== n)) expect.fail(`${n}`);
    copy = copy[1].next ?? [...copy[1].values()][0];
  }
  expect(copy).toEqual([]);
});
