import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { catalog } from '@tricolor/catalog';
import { ThreadError } from '@tricolor/heap';
import { createStore, dynamic, struct, vector } from '@tricolor/objects';
import { createSharedHeap } from '@tricolor/threads';
import { expect, onTestFinished, test } from 'vitest';
import { MIB, open, Point, SEED } from './fixtures';
import { Shared } from './fixtures/sharing.mjs';

const ROUNDS = Number(process.env.RUNS ?? 1);

function share(collector = 'default', options = {}) {
  const heap = createSharedHeap({
    collector: catalog[collector](),
    size: MIB,
    maxSize: 64 * MIB,
    ...options,
  });
  const store = createStore(heap);
  const maps = { map: new Map(), ordered: new Map(), cache: new Map(), weak: new Map() };
  const shared = store.create(Shared, { ...maps, doc: {}, queue: [], accounts: [0, 0, 0, 0], total: 0 });
  store.toRoot(heap.sharedRoot('shared'), shared);
  const board = new Int32Array(new SharedArrayBuffer(16));
  const workers = [];
  onTestFinished(async () => {
    await Promise.all(workers.map((worker) => worker.terminate()));
    heap.dispose();
  });
  const start = (data) => {
    const token = heap.share();
    const workerData = {
      token,
      collector,
      checked: options.checked,
      board,
      seed: SEED,
      id: workers.length,
      ...data,
    };
    const worker = new Worker(new URL('fixtures/sharing-worker.mjs', import.meta.url), { workerData });
    workers.push(worker);
    return {
      worker,
      token,
      result: Promise.all([once(worker, 'message'), once(worker, 'exit')]).then(([[result]]) => result),
    };
  };
  const runAll = (threads, data) =>
    Promise.all(Array.from({ length: threads }, () => start({ threads, ...data }).result));
  const arrival = async () => {
    while (Atomics.load(board, 0) === 0) await sleep(5);
  };
  return { heap, store, shared, board, start, runAll, arrival };
}

/** Each gives the next state and the result. */
const MODEL = {
  get: (state) => [state, state],
  has: (state) => [state, state !== undefined],
  set: (_, value) => [value, undefined],
  delete: (state) => [undefined, state !== undefined],
  push: (state = [], value) => [[...state, value], undefined],
  shift: (state = []) => [state.slice(1), state[0]],
  pop: (state = []) => [state.slice(0, -1), state.at(-1)],
};

/** Searches for an order of all threads' operations that keeps their order in time, and that the model allows (Wing and Gong, 1993). */
function isLinearizable(histories) {
  let frontier = [{ next: histories.map(() => 0), state: undefined }];
  for (let left = histories.flat().length; left > 0; left--) {
    const reached = new Map();
    for (const { next, state } of frontier) {
      const heads = histories.map((history, thread) => history[next[thread]]);
      heads.forEach((event, thread) => {
        if (event === undefined || heads.some((other) => other?.end < event.call)) return;
        const [after, result] = MODEL[event.name](state, event.argument);
        const step = { next: next.with(thread, next[thread] + 1), state: after };
        if (result === event.result) reached.set(JSON.stringify(step), step);
      });
    }
    frontier = [...reached.values()];
  }
  return frontier.length > 0;
}

test('the check of histories refuses a stale read', () => {
  const set = { name: 'set', argument: 'new', call: 1, end: 3 };
  const staleAt = (call) => isLinearizable([[set], [{ name: 'get', result: undefined, call, end: 9 }]]);
  expect([staleAt(2), staleAt(4)]).toEqual([true, false]);
});

test.each([
  ['default', 'history', 'map', false],
  ['semispace', 'history', 'ordered', true],
  ['mark-sweep', 'history', 'cache', false],
  ['gen-copy', 'history', 'doc', false],
  ['default', 'queue', 'queue', false],
])(
  `under %s, a %s of %s on three threads is linearizable (seed ${SEED})`,
  async (collector, task, field, checked) => {
    const { heap, runAll } = share(collector, { checked, size: MIB / 2 });
    const histories = await runAll(3, { task, field, count: 4000 * ROUNDS });
    // Operations on different keys are independent, so each key is checked alone (Herlihy and Wing, 1990).
    for (const key of new Set(histories[0].map((event) => event.key)))
      expect(
        isLinearizable(histories.map((events) => events.filter((event) => event.key === key))),
        key,
      ).toBe(true);
    heap.verify();
  },
);

const SHARING = Object.keys(catalog).filter((name) => catalog[name]().capabilities.threads);
test.each(ROUNDS > 1 ? SHARING : ['default', 'baker', 'concurrent-mark-sweep'])(
  'under %s, updates and work under a lock are atomic',
  async (collector) => {
    const { heap, shared, runAll } = share(collector);
    const count = 1500 * ROUNDS;
    await runAll(2, { task: 'count', count });
    expect([shared.total, shared.doc.hits, shared.accounts.reduce((a, b) => a + b)]).toEqual([
      2 * count,
      count,
      0,
    ]);
    heap.verify();
  },
);

test.each([0, 1, 2, 3, 4])('a worker that only makes read %i holds up no collection', async (read) => {
  const { heap, board, start, arrival } = share('default', { timeoutMs: 5000 });
  const { result } = start({ task: 'read', read });
  await arrival();
  for (let n = 0; n < 5; n++) heap.collect();
  Atomics.store(board, 2, 1);
  await result;
  expect(heap.stats().fullCollections).toBeGreaterThanOrEqual(5);
});

test('a reader holds up no other reader, and a writer only until it is evicted', async () => {
  const { heap, shared, start, arrival } = share('default', { timeoutMs: 200 });
  const { map } = shared;
  map.set('a', 'old');
  const { worker, token } = start({ task: 'hold' });
  await arrival();
  expect([map.get('a'), [...map]]).toEqual(['old', [['a', 'old']]]);
  expect(() => map.set('a', 'new')).toThrow('has been reading an object for 200 ms');
  await worker.terminate();
  heap.evict(token);
  map.set('a', 'new');
  expect(map.get('a')).toBe('new');
});

test('a writer that is terminated gets the others an error, and no hang', async () => {
  const { heap, shared, start, arrival } = share('default', { timeoutMs: 200 });
  const { worker, token } = start({ task: 'hold', writes: true });
  await arrival();
  expect(() => shared.map.size).toThrow(ThreadError);
  await worker.terminate();
  heap.evict(token);
  expect(() => shared.map.size).toThrow('has gone with a lock held');
  expect(shared.map.size).toBe(0);
});

test('a lock is let go when its work throws or releases the handle, and a listener may read', () => {
  let read = () => {};
  const { heap, store, shared } = share('default', { onEvent: () => read() });
  const sizes = [];
  read = () => sizes.push(shared.map.size);
  expect(() => store.update(shared.map, 'a', () => 5)).toThrow('must be string');
  const { map } = shared;
  store.withLock(map, () => store.withLock(map, () => store.release(map) ?? heap.collect()));
  expect(store.update(shared.map, 'a', (old) => `${old}!`)).toBe('undefined!');
  expect(new Set(sizes)).toEqual(new Set([0]));
});

test('only in a shared heap do objects have a lock', () => {
  const fieldsIn = ({ heap, store }) =>
    [store.create(Point, { x: 1 }), store.create(vector('i32')), store.create(dynamic.object)].map(
      (handle) => {
        const root = heap.root(0);
        store.toRoot(root, handle);
        return 'lock' in heap.typeOf(root.get()).fields;
      },
    );
  expect([fieldsIn(open()), fieldsIn(share())]).toEqual([Array(3).fill(false), Array(3).fill(true)]);
  const { store } = share();
  const widest = store.create(
    struct('Widest', Object.fromEntries(Array.from({ length: 4096 }, (_, n) => [`f${n}`, 'any']))),
    {},
  );
  expect(() => store.withLock(widest, () => {})).toThrow('has no lock');
});
