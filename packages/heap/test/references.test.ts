import { generational } from '@tricolor/generational';
import { NULL } from '@tricolor/heap';
import type { References } from '@tricolor/heap/collector';
import { markSweep } from '@tricolor/tracing';
import { expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

/** Counts the questions that the reference tables put to the collector. */
function counting(sound) {
  const tally = { questions: 0 };
  const create = (host) => {
    const process = host.references.process.bind(host.references);
    host.references.process = (liveness) => {
      const locate = (obj) => ++tally.questions && liveness.locate(obj);
      const forwarded = ['keep', 'drain', 'observe', 'isOld'].map((name) => [
        name,
        liveness[name].bind(liveness),
      ]);
      process({ youngOnly: liveness.youngOnly, locate, ...Object.fromEntries(forwarded) });
    };
    return sound.create(host);
  };
  return { collector: { ...sound, create }, tally };
}

const N = 5000;

test.each([
  ['forward', (i) => i],
  ['backward', (i) => N - 1 - i],
  ['scrambled', (i) => (i * 2039) % N],
])('a %s chain of ephemerons costs linear time', (_, order) => {
  const { collector, tally } = counting(markSweep());
  const { heap, Node, Refs } = open({ collector, size: 4 * MIB });
  const keys = Array.from({ length: N + 1 }, () => heap.alloc(Node));
  const chain = heap.allocArray(Refs, N);
  for (let i = 0; i < N; i++) heap.setRefAt(chain, i, heap.ephemeron(keys[order(i)], keys[order(i) + 1]));
  heap.root(chain);
  heap.root(keys[0]);
  heap.collect();
  for (let i = 0; i < N; i++) expect(heap.ephemeronValue(heap.getRefAt(chain, i))).not.toBe(NULL);
  expect(tally.questions).toBeLessThan(12 * N);
});

test('a minor collection does not walk old weak references, ephemerons, finalizers or hashes', () => {
  const { collector, tally } = counting(generational({ mature: markSweep() }));
  const { heap, Node } = open({ collector });
  for (let i = 0; i < 1000; i++) {
    const node = heap.root(heap.alloc(Node));
    heap.push(heap.weakRef(node.get()));
    heap.push(heap.ephemeron(node.get(), node.get()));
    heap.addFinalizer(node.get(), () => {});
    heap.identityHash(node.get());
  }
  heap.collect('partial');
  expect(tally.questions).toBeGreaterThan(4000);
  tally.questions = 0;
  const young = heap.root(heap.weakRef(heap.alloc(Node)));
  heap.collect('partial');
  expect(heap.deref(young.get())).toBe(NULL);
  expect(tally.questions).toBeLessThan(10);
});

test('relocate rewrites every reference that the tables hold', () => {
  let references: References;
  const sound = markSweep();
  const create = (host) => {
    ({ references } = host);
    return sound.create(host);
  };
  const { heap, Node } = open({ collector: { ...sound, create } });
  const [from, to] = [heap.alloc(Node), heap.alloc(Node)];
  const ephemeron = heap.ephemeron(from, from);
  const hash = heap.identityHash(from);
  let finalized = NULL;
  heap.addFinalizer(from, (obj) => {
    finalized = obj;
  });
  references.relocate((obj) => (obj === from ? to : obj));
  expect([heap.ephemeronKey(ephemeron), heap.ephemeronValue(ephemeron), heap.identityHash(to)]).toEqual([
    to,
    to,
    hash,
  ]);
  heap.collect();
  heap.runFinalizers();
  expect(finalized).toBe(to);
});
