import { dijkstra, objectLogging, storeBuffer } from '@tricolor/barriers';
import { catalog } from '@tricolor/catalog';
import { semispace } from '@tricolor/copying';
import { generational, survivorSpaces } from '@tricolor/generational';
import { HeapStateError, NULL, StaleReferenceError, UnsupportedError } from '@tricolor/heap';
import { countByType, pathFromRoot } from '@tricolor/heap/inspect';
import { rc } from '@tricolor/refcount';
import { attachHeap, createSharedHeap } from '@tricolor/threads';
import { markSweep } from '@tricolor/tracing';
import { expect, onTestFinished, test } from 'vitest';

/** Two members of one heap on this thread. `a` waits in a safe region while `asB` runs a second one, which then leaves. */
function open(collector = semispace(), options = {}) {
  const a = createSharedHeap({ collector, size: 2 ** 20, ...options });
  onTestFinished(() => a.dispose());
  const Box = a.defineStruct('Box', { next: 'ref', id: 'i32' });
  const token = structuredClone(a.share());
  const asB = (work) =>
    a.safeRegion(() => {
      const b = attachHeap(token, { collector });
      try {
        return work(b);
      } finally {
        b.dispose();
      }
    });
  return { a, Box, token, asB };
}

test("another thread's collection updates every kind of root, and respects pins", () => {
  const { a, Box, asB } = open();
  const boxes = [0, 1, 2, 3, 4].map((id) => {
    const box = a.alloc(Box);
    a.setI32(box, Box.fields.id, id);
    return box;
  });
  const [root, slot, provided] = [a.root(boxes[0]), a.push(boxes[1]), [boxes[2]]];
  a.addRootProvider(() => provided);
  a.addRootProvider(() => [boxes[3] + 1], { ambiguous: true });
  a.pin(boxes[4]);
  asB((b) => b.collect());
  const now = [root.get(), a.local(slot), provided[0], boxes[3], boxes[4]];
  expect(now.map((box) => a.getI32(box, Box.fields.id))).toEqual([0, 1, 2, 3, 4]);
  expect(now.map((box, i) => box === boxes[i])).toEqual([false, false, false, true, true]);
  expect(a.stats()).toMatchObject({ collections: 1, usedBytes: 80 });
});

test('types, hashes and weak references are the same for all, and a finalizer runs on its own thread', () => {
  const { a, Box, asB } = open();
  const shared = a.sharedRoot('box');
  shared.set(a.alloc(Box));
  const hash = a.identityHash(shared.get());
  const weak = a.root(a.weakRef(a.alloc(Box)));
  a.addFinalizer(a.alloc(Box), () => {});
  asB((b) => {
    b.collect();
    const box = b.sharedRoot('box').get();
    expect([b.identityHash(box), b.runFinalizers()]).toEqual([hash, 0]);
    expect(b.typeOf(box)).toBe(b.defineStruct('Box', { next: 'ref', id: 'i32' }));
    b.sharedRoot('bytes').set(b.allocArray(b.defineArray('Bytes \ud800', 'u8'), 3));
  });
  expect([a.deref(weak.get()), a.runFinalizers()]).toEqual([NULL, 1]);
  expect(a.typeOf(a.sharedRoot('bytes').get()).name).toBe('Bytes \ud800');
  expect(pathFromRoot(a, shared.get())[0].via).toBe('shared root');
  expect(countByType(a).length).toBe(3);
});

test("an atomic store goes through the barrier, and a thread's log outlives the thread", () => {
  const { a, Box, asB } = open(generational({ mature: markSweep() }));
  const old = a.sharedRoot('old');
  old.set(a.alloc(Box));
  a.collect();
  asB((b) => {
    const { next, id } = b.defineStruct('Box', { next: 'ref', id: 'i32' }).fields;
    const young = b.alloc(b.typeOf(b.sharedRoot('old').get()));
    b.storeI32(young, id, 7);
    expect(
      [young, NULL].map((expected) => b.compareAndSwapRef(b.sharedRoot('old').get(), next, expected, young)),
    ).toEqual([false, true]);
  });
  a.collect('partial');
  a.verify();
  expect(a.loadI32(a.loadRef(old.get(), Box.fields.next), Box.fields.id)).toBe(7);
});

test('a root that is released in a safe region disturbs no other', () => {
  const { a, Box, token } = open();
  const roots = [1, 2, 3].map(() => a.root(a.alloc(Box)));
  for (const [id, root] of roots.entries()) a.setI32(root.get(), Box.fields.id, id);
  a.safeRegion(() => {
    roots.shift().release();
    const b = attachHeap(token, { collector: semispace() });
    b.collect();
    b.dispose();
  });
  expect(roots.map((root) => a.getI32(root.get(), Box.fields.id))).toEqual([1, 2]);
});

test('misuse names its cause, and leaves the heap usable', () => {
  const { a, Box, token } = open(markSweep(), { checked: true });
  expect(() => createSharedHeap({ collector: rc(), size: 2 ** 20 })).toThrow(UnsupportedError);
  expect(() =>
    createSharedHeap({ collector: markSweep(), size: 2 ** 20, memory: new ArrayBuffer(2 ** 20) }),
  ).toThrow(/SharedArrayBuffer/);
  expect(() => attachHeap(JSON.parse(JSON.stringify(token)), { collector: markSweep() })).toThrow(
    /not as JSON/,
  );
  expect(() => attachHeap(token, { collector: semispace() })).toThrow(
    /made with mark-sweep, and not semispace/,
  );
  expect(() => attachHeap(token, { collector: markSweep({ allocator: 'best-fit' }) })).toThrow(
    /with other options/,
  );
  expect(() => a.safeRegion(() => a.alloc(Box))).toThrow(/inside a safe region/);
  const box = a.alloc(Box);
  const root = a.root(box);
  a.safeRegion(() => {});
  expect(() => a.getI32(box, Box.fields.id)).toThrow(StaleReferenceError);
  expect(() =>
    a.withLock(root.get(), Box.fields.id, (obj) => a.withLock(obj, Box.fields.id, () => {})),
  ).toThrow(/holds that lock already/);
  expect(a.getI32(root.get(), Box.fields.id)).toBe(0);
  a.collect();
  a.dispose();
  expect(() => a.share()).toThrow(HeapStateError);
});

test.each([
  ['incremental-mark-sweep', {}, { barrier: dijkstra() }, /barrier is yuasa, and not dijkstra/],
  ['concurrent-mark-sweep', { barrier: dijkstra() }, {}, /barrier is dijkstra, and not yuasa/],
  ['mark-sweep', {}, { sweep: 'eager' }, /sweep is lazy, and not eager/],
  ['mark-sweep', { allocator: 'first-fit' }, { allocator: 'next-fit' }, /allocator is first-fit/],
  ['gen-mark-sweep', {}, { mature: markSweep({ sweep: 'eager' }) }, /sweep is lazy/],
  ['gen-immix', { barrier: objectLogging() }, { barrier: storeBuffer() }, /object-logging.*store-buffer/],
  ['gen-copy', {}, { promotion: survivorSpaces() }, /en-masse.*survivor-spaces/],
  ['immix', { defragment: 'never' }, {}, /moves is false, and not true/],
  ['hinted', {}, { granularity: 'block' }, /granularity is object, and not block/],
  ['hinted', {}, { edgeFilter: 'range' }, /edgeFilter is both, and not range/],
  ['replicating', {}, { purity: false }, /purity is true, and not false/],
  ['replicating', { guessAfter: 2 }, {}, /guessAfter is 2, and not undefined/],
])('%s refuses a thread whose options differ (%#)', (name, made, attached, message) => {
  const { a, Box, token, asB } = open(catalog[name](made));
  expect(() => attachHeap(token, { collector: catalog[name](attached) })).toThrow(message);
  a.sharedRoot('box').set(a.alloc(Box));
  asB((b) => b.collect());
  a.verify();
  expect(a.typeOf(a.sharedRoot('box').get())).toBe(Box);
});

test('options that only set the pace may differ between threads', () => {
  const { a, token } = open(catalog['concurrent-mark-sweep']());
  const b = attachHeap(token, { collector: catalog['concurrent-mark-sweep']({ headroom: 0.9, threads: 3 }) });
  expect([a.threadId, b.threadId]).toEqual([0, 1]);
  b.dispose();
});

test("a catalog entry and its family's function are the same collector", () => {
  const b = attachHeap(open(catalog['mark-sweep']()).token, { collector: markSweep() });
  expect(b.threadId).toBe(1);
  b.dispose();
});

test('a name has one root on each thread, until that is released', () => {
  const { a, Box } = open();
  const root = a.sharedRoot('box');
  root.set(a.alloc(Box));
  expect(a.sharedRoot('box')).toBe(root);
  root.release();
  expect(() => root.get()).toThrow(/was released/);
  expect(a.sharedRoot('box').get()).toBe(NULL);
});

test('a collector with helpers is refused as a mature space, and a bad thread count is named', () => {
  expect(() => generational({ mature: markSweep({ threads: 2 }) })).toThrow(/know nothing of a nursery/);
  expect(() => markSweep({ threads: 0 })).toThrow(/threads must be "auto" or an integer from 1 to 64/);
});
