import { NULL, OutOfMemoryError, type Ref } from '@tricolor/heap';
import { expectSame, expectThrow, expectTrue } from '../expect';
import { type Fixture, MIB, type Scenario } from './fixture';

/** What a collector that compacts may keep from the program: a share of the size, and a multiple of the live data. */
const RESERVE = { ofSize: 0.2, ofLive: 1 };

/** A soft reference to 3,200 bytes. They are in small objects, which no collector lacks room for through fragmentation. */
function softList(f: Fixture): Ref {
  const list = f.list(200);
  const soft = f.heap.softRef(list.get());
  list.release();
  return soft;
}

/** Fills a heap with byte arrays of some lengths in turn, keeps one in eleven, and asks for all that should be left. */
function checkCompaction(f: Fixture, lengths: number[]): void {
  const { heap } = f;
  const table = heap.root(heap.allocArray(f.Refs, Math.ceil(MIB / (8 + Math.min(...lengths)))));
  const lengthOf = (index: number): number => lengths[index % lengths.length];
  let count = 0;
  expectThrow(OutOfMemoryError, () => {
    for (; ; count++) {
      const bytes = heap.allocArray(f.Bytes, lengthOf(count));
      heap.fillArray(bytes, count & 0xff);
      heap.setRefAt(table.get(), count, bytes);
    }
  });
  for (let i = 0; i < count; i++) if (i % 11 !== 0) heap.setRefAt(table.get(), i, NULL);
  const last = (): Ref => heap.getRefAt(table.get(), count - 1 - ((count - 1) % 11));
  const hash = heap.identityHash(last());
  const weak = heap.root(heap.weakRef(last()));
  heap.collect();
  const { heapBytes, usedBytes } = heap.stats();
  heap.allocArray(f.Bytes, Math.floor((1 - RESERVE.ofSize) * heapBytes - (1 + RESERVE.ofLive) * usedBytes));
  for (let i = 0; i < count; i += 11)
    expectSame('A byte', heap.getU8At(heap.getRefAt(table.get(), i), lengthOf(i) - 1), i & 0xff);
  expectSame('A weak reference', heap.deref(weak.get()), last());
  expectSame('An identity hash', heap.identityHash(last()), hash);
}

export const footprintScenarios: Scenario[] = [
  {
    name: 'a request that fits beside the live data and the reserve is met, however that data lies',
    needs: 'compacts',
    run(open): void {
      for (const lengths of [[9 * 1024], [40], [24, 9000, 300, 5000, 20_000, 1500]])
        checkCompaction(open(), lengths);
    },
  },
  {
    name: 'trim keeps every object, after a spike and while a view is good',
    run(open): void {
      const f = open({ size: MIB / 4, maxSize: 8 * MIB });
      const { heap } = f;
      const table = f.table(20_000, (i) => f.node(i));
      for (let i = 0; i < 20_000; i++) if (i % 100 !== 0) heap.setRefAt(table.get(), i, NULL);
      heap.trim();
      const fixed = heap.root(heap.allocFixedArray(f.Bytes, 1));
      const view = heap.bytesOf(fixed.get());
      f.churn(MIB);
      expectSame('With a good view, what trim returns', heap.trim(), 0);
      view[0] = 7;
      expectSame('A byte that was stored through the view', heap.getU8At(fixed.get(), 0), 7);
      for (let i = 0; i < 20_000; i += 100) expectSame('An id', f.idOf(heap.getRefAt(table.get(), i)), i);
    },
  },
  {
    name: 'soft references hold while there is room, and the least recently used are cleared first',
    run(open): void {
      const f = open({ size: MIB / 2 });
      const { heap } = f;
      const softs = f.table(20, () => softList(f));
      const targetOf = (index: number): Ref => heap.deref(heap.getRefAt(softs.get(), index));
      const weaks = f.table(20, (i) => heap.weakRef(targetOf(i)));
      const isAlive = (index: number): boolean => heap.deref(heap.getRefAt(weaks.get(), index)) !== NULL;
      const all = Array.from({ length: 20 }, (_, index) => index);
      f.churn(MIB);
      heap.collect();
      expectTrue(all.every(isAlive), 'A soft reference was cleared in a heap with room.');
      for (let i = 20; i-- > 0; ) targetOf(i);
      const hoard = heap.root(NULL);
      while (all.every(isAlive)) for (let i = 0; i < 50; i++) f.prepend(hoard, i);
      expectTrue(isAlive(0), 'The soft reference that was used last was among the first to be cleared.');
      expectSame('The one that was used least recently', targetOf(19), NULL);
    },
  },
  {
    name: 'all soft references are cleared before memory runs out, but for those with a reachable target',
    run(open): void {
      const f = open({ size: MIB / 2 });
      const { heap } = f;
      const softs = f.table(200, () => softList(f));
      const held = heap.root(f.node(1));
      const soft = heap.root(heap.softRef(held.get()));
      f.exhaust();
      for (let i = 0; i < 200; i++)
        expectSame('A soft reference', heap.deref(heap.getRefAt(softs.get(), i)), NULL);
      expectSame('One with a reachable target', heap.deref(soft.get()), held.get());
    },
  },
];
