import { OutOfMemoryError } from '@tricolor/heap';
import { dynamic, hashMap, hashSet, JSONError, nullable, struct, union, vector } from '@tricolor/objects';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyString, chunksOf, forAll, MIB, Notes, open, SEED } from './fixtures';

const space = fc.constantFrom('', '', '', ' ', '\n', '\r\n', '\t', '\r');
const escaped = (text) =>
  text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
const stringText = fc.oneof(
  fc
    .oneof(anyString, fc.string({ unit: 'binary' }), fc.string({ size: 'medium' }))
    .map((text) => JSON.stringify(text)),
  anyString.map((text) => `"${escaped(text)}"`),
  // `JSON.stringify` would escape a lone surrogate.
  fc.constantFrom('"\ud800"', '"a\udc00\ud800"', '"\\/"', '"\ufeff"', '"\x7f"', '""'),
);
const keyText = fc.oneof(
  stringText,
  fc
    .constantFrom(
      'a',
      'b',
      '\\u0061',
      'longer',
      '0',
      '1',
      '10',
      '9',
      '01',
      '-1',
      '4294967294',
      '4294967295',
      '__proto__',
    )
    .map((key) => `"${key}"`),
);
const numberText = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,20})?([eE][+-]?\d{1,3})?$/),
  fc.constantFrom('-0', '1e400', '9007199254740993', '-536870913', '1073741824', '0.1e23', '0e999'),
);
/** Texts of JSON, with what no serializer writes: repeated keys, needless escapes and odd spacing. */
const { document } = fc.letrec((tie) => ({
  document: fc
    .tuple(
      space,
      fc.oneof(
        { depthSize: 'medium' },
        fc.oneof(stringText, numberText, fc.constantFrom('true', 'false', 'null')),
        tie('array'),
        tie('object'),
      ),
      space,
    )
    .map((parts) => parts.join('')),
  array: fc.array(fc.oneof(tie('document'), numberText), { maxLength: 5 }).map((items) => `[${items}]`),
  object: fc
    .array(fc.tuple(space, keyText, tie('document')), { maxLength: 6 })
    .map((members) => `{${members.map(([gap, key, value]) => `${gap}${key}${gap}:${value}`)}}`),
}));

/** Reads a value in place, so the order of its keys shows. */
function listed(store, value) {
  if (store.is(value, dynamic.array)) return value.map((each) => listed(store, each));
  return store.is(value, dynamic.object)
    ? { entries: [...value.keys()].map((key) => [key, listed(store, value.get(key))]) }
    : value;
}

function listedPlain(value) {
  if (Array.isArray(value)) return value.map(listedPlain);
  return value && typeof value === 'object'
    ? { entries: Object.entries(value).map(([key, each]) => [key, listedPlain(each)]) }
    : value;
}

function expectAgreement(store, text, input = text) {
  let expected: unknown;
  try {
    expected = JSON.parse(text);
  } catch {
    expect(() => store.parseJSON(input)).toThrow(JSONError);
    return false;
  }
  store.scope(() => {
    const value = store.parseJSON(input);
    expect(listed(store, value)).toEqual(listedPlain(expected));
    expect([store.stringifyJSON(value), JSON.stringify(value)]).toEqual([
      JSON.stringify(expected),
      JSON.stringify(expected),
    ]);
    expect(store.stringifyJSON(value, { indent: 2 })).toBe(JSON.stringify(expected, null, 2));
  });
  return true;
}

const RUNS = Number(process.env.RUNS ?? 1);

describe(`parseJSON agrees with JSON.parse (seed ${SEED})`, () => {
  test.each([
    [{}, 400],
    [{ collector: 'gen-copy', checked: true, stress: 11 }, 40],
  ])('on generated documents, with %o', (options, runs) => {
    const { store } = open(options);
    forAll(document, runs * RUNS, (text) => expectAgreement(store, text));
  });

  test('on mutated documents', () => {
    const { store, liveBytes } = open();
    const outcomes = new Set();
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(2),
      fc.constantFrom('', ...'"\\,:[]{}-+.0e1utn \n\0é\ud800\u2028'),
    );
    forAll(
      fc.tuple(document, fc.array(edit, { minLength: 1, maxLength: 3 })),
      1500 * RUNS,
      ([text, edits]) => {
        const mutated = edits.reduce(
          (now, [at, cut, unit]) =>
            now.slice(0, at % (now.length + 1)) + unit + now.slice((at % (now.length + 1)) + cut),
          text,
        );
        if (!mutated.startsWith('\ufeff')) outcomes.add(expectAgreement(store, mutated));
      },
    );
    expect([outcomes.size, store.handleCount, liveBytes()]).toEqual([2, 0, 0]);
  });

  test('on each encoding, with and without a mark', () => {
    const { store } = open();
    forAll(document, 60 * RUNS, (text) => {
      expectAgreement(store, text, `\ufeff${text}`);
      for (const marked of [text, `\ufeff${text}`]) {
        if (text.isWellFormed()) expectAgreement(store, text, Buffer.from(marked));
        expectAgreement(store, text, Buffer.from(marked, 'utf16le'));
        expectAgreement(store, text, Buffer.from(marked, 'utf16le').swap16());
      }
    });
  });

  test('wherever a piece of the input ends within a token', () => {
    const { store } = open();
    const text = '{"é😀\\ud83d\\n":[-12.5e+3,true,null,"plain text",0],\r\n"k":false}';
    for (let cut = 0; cut <= Buffer.byteLength(text); cut++) {
      const padded = ' '.repeat(2 ** 16 - cut) + text;
      expectAgreement(store, text, padded);
      expectAgreement(store, text, Buffer.from(padded));
      expect(() => store.parseJSON(Buffer.from(`${padded}é`))).toThrow('line 2, column 11');
    }
  });

  test.each([17, 33, 1024, 1025, 40_000])('on an object and an array of %i members', (count) => {
    const { store } = open({ size: 32 * MIB });
    const keys = Array.from({ length: count }, (_, n) => (n % 3 === 0 ? `${count - n}` : `key ${n}`));
    expectAgreement(store, `{${[...keys, keys[1]].map((key, n) => `"${key}":${n / 2}`)}}`);
    for (const last of ['1', '"end"']) expectAgreement(store, `[${keys.map((_, n) => n / 2)},${last}]`);
  });
});

test.each([
  ['', 1, 1, 'expected a value, but the text ends'],
  ['{\n  "a": 1,\n}', 3, 1, 'expected a key in double quotes, not "}"'],
  ['[1\r\n 2]', 2, 2, 'expected "," or "]", not "2"'],
  ['["é😀", tru]', 1, 12, 'the rest of "true"'],
  ['"a\nb"', 1, 3, 'not U+000A'],
  ['"\\x"', 1, 3, 'after a backslash'],
  ['[01]', 1, 3, 'leading zero'],
  ['{} {}', 1, 4, 'expected the end of the text'],
  [Buffer.from('["caf\xe9"]', 'latin1'), 1, 6, 'the byte 0xe9 begins no character of UTF-8'],
  [Buffer.from([0x22, 0xed, 0xa0, 0x80, 0x22]), 1, 2, 'the byte 0xed'],
  [Buffer.from([0xff, 0xfe, 0x31, 0, 0x20]), 1, 2, 'half of a UTF-16 unit'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), 1, 1, 'UTF-32'],
])('bad input %# gets its line, column and cause', (input, line, column, cause) => {
  const parse = () => open().store.parseJSON(input);
  expect(parse).toThrow(expect.objectContaining({ name: 'JSONError', line, column }));
  expect(parse).toThrow(cause);
});

test('depth is no limit, in or out', () => {
  const { store } = open({ size: 32 * MIB });
  const text = `${'[{"a":'.repeat(100_000)}1${'}]'.repeat(100_000)}`;
  expect(store.stringifyJSON(store.parseJSON(text)) === text).toBe(true);
});

const rows = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, kind: 'customer', x: id + 0.1, tag: 'ab' }));

test('records share their shape and strings, and box no number', () => {
  for (const make of [
    (store, data) => store.parseJSON(JSON.stringify(data)),
    (store, data) => store.import(data),
  ]) {
    const { store, liveBytes } = open({ maxSize: 64 * MIB });
    make(store, rows(2 ** 15));
    // A record is a header, a length, a shape, four slots and two words, and has a slot in its array.
    expect(liveBytes() / 2 ** 15).toBeCloseTo(40 + 4, 0);
  }
});

test('documents that are parsed one by one, or built key by key, share shapes too', () => {
  const { store, liveBytes } = open({ size: 16 * MIB });
  const list = store.create(dynamic.array);
  for (const row of rows(2 ** 13)) {
    store.scope(() => {
      const parsed = store.parseJSON(JSON.stringify(row));
      parsed.set('another', 0.5);
      list.push(parsed);
    });
  }
  expect(liveBytes() / 2 ** 13).toBeLessThan(100);
});

test('what is interned is not kept alive, though every collection comes during a parse', () => {
  const { store, liveBytes } = open({ collector: 'mark-sweep', size: MIB / 4 });
  for (let n = 0; n < 20_000; n++)
    store.scope(() => void store.parseJSON(`{"key ${n}":"${String(n).repeat(10)}"}`));
  expect(liveBytes()).toBe(0);
});

test('a parse that runs out of memory leaves only garbage', () => {
  const { heap, store, liveBytes } = open();
  expect(() => store.parseJSON(JSON.stringify(rows(50_000)))).toThrow(OutOfMemoryError);
  expect([store.handleCount, liveBytes(), heap.push(0)]).toEqual([0, 0, 0]);
});

describe('streams', () => {
  const text = JSON.stringify({ rows: rows(5000), long: 'é😀'.repeat(50_000) });

  test.each([
    ['text', text],
    ['UTF-8', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(text, 'utf16le')],
  ])('two of %s are parsed side by side, while the heap collects', async (_, input) => {
    const { heap, store, liveBytes } = open({ collector: 'semispace', size: 16 * MIB });
    const parse = (size) => store.parseJSONStream(chunksOf(input, size, () => heap.collect()));
    for (const value of await Promise.all([parse(30_001), parse(77_777)])) {
      let written = '';
      for (const chunk of store.stringifyJSONStream(value)) {
        written += chunk;
        heap.collect();
      }
      expect(written === text).toBe(true);
      store.release(value);
    }
    expect([liveBytes(), heap.push(0)]).toEqual([0, 0]);
  });

  test('chunks may be as small as a byte', async () => {
    const { store } = open();
    expect(await store.parseJSONStream(chunksOf(Buffer.from('\ufeff"é"'), 1))).toBe('é');
    expect(await store.parseJSONStream(['', '\ufeff1', '2'])).toBe(12);
  });

  test('a fault in the text or in its source leaves only garbage', async () => {
    const { heap, store, liveBytes } = open({ size: 16 * MIB });
    const broken = `${text.slice(0, 150_000)}\0${text.slice(150_000)}`;
    await expect(store.parseJSONStream(chunksOf(broken, 9999))).rejects.toThrow('column 150001');
    async function* failing() {
      yield text.slice(0, 150_000);
      throw new Error('The disk is gone');
    }
    await expect(store.parseJSONStream(failing())).rejects.toThrow('The disk is gone');
    await expect(store.parseJSONStream(['[', Buffer.from(']')])).rejects.toThrow('all strings or all bytes');
    await expect(store.parseJSONStream(Buffer.from('1'))).rejects.toThrow('iterable of chunks');
    expect([liveBytes(), heap.push(0)]).toEqual([0, 0]);
  });
});

test('every schema has a form in JSON, the same by both ways out', () => {
  const { store } = open();
  const Event = union('Event', 'type', { tick: {}, note: { at: 'date', body: nullable('bytes') } });
  const All = struct('All', {
    events: vector(Event),
    byName: hashMap('string', 'any'),
    byId: hashMap('i32', 'bool'),
    tags: hashSet('string'),
    notes: Notes,
    rest: 'any',
    none: 'any',
  });
  const all = store.create(All, {
    events: [{ type: 'tick' }, { type: 'note', at: new Date(0), body: Uint8Array.of(1, 2) }],
    byName: new Map([
      ['a', undefined],
      ['b', Number.NaN],
    ]),
    byId: new Map([
      [1, true],
      [2, false],
    ]),
    tags: ['x'],
    notes: new Map(),
    rest: [undefined, new Date(Number.NaN), new Set([1, [2]]), new Map(), new Map([[[], undefined]])],
  });
  const expected = {
    events: [{ type: 'tick' }, { type: 'note', at: '1970-01-01T00:00:00.000Z', body: [1, 2] }],
    byName: { b: null },
    byId: [
      [1, true],
      [2, false],
    ],
    tags: ['x'],
    notes: {},
    rest: [null, null, [1, [2]], [], [[[], null]]],
  };
  expect([JSON.stringify(all, null, 1), store.stringifyJSON(all, { indent: 1 })]).toEqual(
    Array(2).fill(JSON.stringify(expected, null, 1)),
  );
  expect(JSON.stringify(store.import(new Date(0)))).toBe(JSON.stringify(new Date(0)));
});

test('JSON repeats what is shared, and refuses a cycle and a bigint', () => {
  const { store } = open();
  const shared = [1];
  expect(store.stringifyJSON(store.import([shared, [shared], shared]))).toBe('[[1],[[1]],[1]]');
  for (const [lead, loop] of [
    [0, 1],
    [5, 3],
    [2, 70],
  ]) {
    const links = Array.from({ length: lead + loop }, () => [[]]);
    links.forEach((link, n) => void link.push(links[n + 1] ?? links[lead]));
    expect(() => store.stringifyJSON(store.import(links[0]))).toThrow('no form for a cycle');
  }
  expect(() => store.stringifyJSON(store.import({ n: 1n }))).toThrow('bigint in js.Object');
});

test('a path leads through every kind of object, and leaves one handle', () => {
  const { store } = open();
  const doc = store.import({ 'a/b': [{ '~': 7, 3: 'three' }], ids: new Map([[5, new Date(9)]]) });
  const found = [
    '/a~1b/0/~0',
    ['a/b', 0, 3],
    '/ids/5/time',
    '/a~1b/1',
    '/a~1b/length',
    '/no/such',
    '/a~1b/0/~0/x',
  ];
  expect(found.map((path) => store.lookup(doc, path))).toEqual([7, 'three', 9, ...Array(4).fill(undefined)]);
  expect([store.lookup(doc, '/a~1b/0').get('~'), store.handleCount]).toEqual([7, 2]);
  expect(store.update(doc.ids, '5', (old) => typeof old)).toBe('undefined');
  expect(() => store.lookup(doc, 'a.b')).toThrow('JSON Pointer');
});
