import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { OutOfMemoryError } from '@tricolor/heap';
import { hashMap, ImageError, nullable, struct, vector, weakMap } from '@tricolor/objects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll, MIB, Notes, open, Point, SEED } from './fixtures';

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

test('every truncation and every changed byte is refused, and the heap is untouched', () => {
  const { heap, store } = open();
  const typeCount = () => heap.defineStruct(`Probe${Math.random()}`, {}).id;
  const before = [heap.stats(), typeCount() + 1];
  for (let at = 0; at < VERSION_1.length; at++) {
    expect(() => store.load(VERSION_1.subarray(0, at), Relic)).toThrow('truncated');
    expect(() => store.load(VERSION_1.with(at, VERSION_1[at] ^ (1 << (at % 8))), Relic)).toThrow(ImageError);
  }
  expect([heap.stats(), typeCount()]).toEqual(before);
});

test(`damage under a good checksum loads as sound data, or is refused untouched (seed ${SEED})`, () => {
  const { heap, store } = open({ checked: true });
  const body = VERSION_1.subarray(16, -4);
  const change = fc.tuple(
    fc.integer({ min: body.length - 110, max: body.length - 1 }),
    fc.oneof(fc.nat(12), fc.nat(255)),
  );
  const outcomes = new Set();
  forAll(fc.array(change, { minLength: 1, maxLength: 2 }), 300, (changes) => {
    const image = framed(changes.reduce((bytes, [at, value]) => bytes.with(at, value), body));
    const { usedBytes } = heap.stats();
    try {
      outcomes.add(typeof store.scope(() => store.export(store.load(image, Relic))).id);
    } catch (error) {
      outcomes.add(error.name);
      expect([error.name, heap.stats().usedBytes]).toEqual(['ImageError', usedBytes]);
    }
  });
  expect(outcomes).toEqual(new Set(['number', 'ImageError']));
  heap.verify();
});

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
