import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { TypeMismatchError } from '@tricolor/heap';
import { hashMap, hashSet, lruCache, vector } from '@tricolor/objects';
import { expect, test } from 'vitest';
import { MIB, Notes, open, Person, Point, person } from './fixtures';

function oneOfEach(store) {
  const schemas = [
    vector('i32'),
    hashMap('string', 'i32'),
    hashSet('i32'),
    lruCache('i32', 'i32', { maxEntries: 1 }),
    Notes,
  ];
  return [
    store.create(Point, { x: 1 }),
    store.import({ a: 1 }),
    ...schemas.map((schema) => store.create(schema)),
  ];
}

test('no handle or store has a property of its own', () => {
  const { store } = open();
  for (const each of [store, ...oneOfEach(store)]) {
    const listed = [];
    for (const key in each) listed.push(key);
    expect([Reflect.ownKeys(each), listed]).toEqual([[], []]);
  }
});

test('an assignment works or throws, in sloppy code too', () => {
  const { store } = open();
  const assign = new Function('target', 'name', 'value', 'target[name] = value;');
  const [point, doc, list, ...others] = oneOfEach(store);
  list.push(3);
  assign(list, 0, 9);
  for (const name of ['a', 'b']) assign(doc, name, [name]);
  expect([list.get(0), list[0], list[1], doc.get('a').get(0), doc.b[0], doc.c, doc.size]).toEqual([
    9,
    9,
    undefined,
    'a',
    'b',
    undefined,
    2,
  ]);
  expect(String(store.import({ toString: 1, valueOf: 2 }))).toBe('[object js.Object handle]');
  expect(() => assign(list, 1, 0)).toThrow('Index 1 is outside');
  const refused = [
    [point, 'y'],
    [list, 'length'],
    [list, 'push'],
    [list, '-1'],
    [doc, 'size'],
    [doc, 'values'],
    [doc, 'toJSON'],
    [doc, '__proto__'],
    [point, 'constructor'],
  ];
  for (const [handle, name] of [...refused, ...others.map((each) => [each, 'a'])])
    expect(() => assign(handle, name, 1), name).toThrow(TypeMismatchError);
  expect(() => assign(point, 'y', 1)).toThrow(
    'Cannot assign to "y" of a Point handle. Its fields are: x, label.',
  );
});

test('a promise can resolve to any handle', async () => {
  const { store } = open();
  for (const handle of oneOfEach(store)) {
    expect((await handle) === handle).toBe(true);
    store.release(handle);
    expect((await handle) === handle).toBe(true);
  }
});

test('inspection shows the data, within bounds, and leaves no handle', () => {
  const { heap, store } = open({ size: 8 * MIB });
  const doc = store.import({ list: [1, { deep: { deeper: 1 } }], map: new Map([['k', 2n]]) });
  expect(inspect(doc, { breakLength: 200 })).toBe(
    "js.Object { list: Vector<any> [ 1, js.Object { deep: [js.Object handle] } ], map: Map<any,any> Map(1) { 'k' => 2n } }",
  );
  const ada = store.create(Person, person('Ada'));
  ada.boss = ada;
  ada.extra = ada;
  expect(inspect(ada, { depth: null }).length).toBeLessThan(300_000);
  expect(inspect(store.create(vector('i32'), Array(100_000).fill(0)))).toMatch(/0\s+\] \.\.\. 99900 more$/);
  expect(store.handleCount).toBe(3);
  heap.dispose();
  expect(inspect(ada)).toMatch(/^\[Person handle: .*disposed/);
});

test('async work in a scope is refused, and leaves no rejection behind', async () => {
  const { store } = open();
  let hasRun = false;
  const work = async () => {
    hasRun = true;
    const point = store.create(Point, { x: 1 });
    await null;
    return point.x;
  };
  expect(() => store.scope(work)).toThrow('first await');
  expect(hasRun).toBe(false);
  // Vitest fails the run on an unhandled rejection.
  expect(() => store.scope(() => work())).toThrow('first await');
  await new Promise((resolve) => setTimeout(resolve, 10));
});

test('a long scope reuses the slots of released handles, and its many handles stay roots', () => {
  const { heap, store } = open({ size: 8 * MIB });
  store.scope(() => {
    const points = Array.from({ length: 10_000 }, (_, x) => store.create(Point, { x }));
    for (let x = 0; x < 30_000; x++) {
      const at = (x * 7919) % points.length;
      points[at] = store.scope(() => store.release(points[at]) ?? store.create(Point, { x: at }));
      if (x % 3000 === 0) heap.collect('partial');
    }
    heap.collect();
    heap.verify();
    expect([store.handleCount, points.every(({ x }, at) => x === at)]).toEqual([10_000, true]);
  });
});

test.each(['dropped', 'flood', 'released', 'server', 'stream'])(
  'what the program drops is released: %s',
  (scenario) => {
    const script = fileURLToPath(new URL('fixtures/dropping.mjs', import.meta.url));
    expect(execFileSync(process.execPath, ['--expose-gc', script, scenario], { encoding: 'utf8' })).toBe(
      'released\n',
    );
  },
);

test('strings, JSON and images are the same where the host has no Buffer and no zlib', () => {
  const data = ['é'.repeat(4200), '\ud800€'.repeat(2100), 'short text'];
  const script = `
    delete globalThis.Buffer;
    delete process.getBuiltinModule;
    delete String.prototype.isWellFormed;
    const { createStore } = await import('@tricolor/objects');
    const [{ catalog }, { createHeap }] = [await import('@tricolor/catalog'), await import('@tricolor/heap')];
    const store = createStore(createHeap({ collector: catalog.default(), size: 2 ** 20 }));
    const data = store.import(JSON.parse(process.argv[1]));
    const parsed = store.parseJSON(\`["\${data.join('","')}"]\`);
    console.log(JSON.stringify([parsed, [...store.save(data)]]));`;
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  const printed = execFileSync(
    process.execPath,
    ['--input-type=module', '-e', script, JSON.stringify(data)],
    { cwd, encoding: 'utf8' },
  );
  const { store } = open();
  expect(JSON.parse(printed)).toEqual([data, [...store.save(store.import(data))]]);
});
