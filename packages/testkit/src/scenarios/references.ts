import { NULL, type Ref } from '@tricolor/heap';
import { expectSame, expectThrow, expectTrue } from '../expect';
import { MIB, type Scenario } from './fixture';

export const referenceScenarios: Scenario[] = [
  {
    name: 'of 1,000 finalizable objects, exactly the dropped half is finalized, once each',
    run(open): void {
      const f = open();
      const closed: number[] = [];
      const table = f.table(1000, (i) => {
        const node = f.node(i);
        f.heap.addFinalizer(node, (obj) => closed.push(f.idOf(obj)));
        return node;
      });
      for (let i = 1; i < 1000; i += 2) f.heap.setRefAt(table.get(), i, NULL);
      f.heap.collect();
      f.churn();
      expectSame('Before runFinalizers, the number that ran', closed.length, 0);
      expectSame('The number of finalizers', f.heap.runFinalizers(), 500);
      f.heap.collect();
      expectSame('The number of further finalizers', f.heap.runFinalizers(), 0);
      expectSame('The number of odd ids', new Set(closed.filter((id) => id % 2 === 1)).size, 500);
    },
  },
  {
    name: 'finalizable cycles are finalized, past a finalizer that throws and one that allocates',
    needs: 'cycles',
    run(open): void {
      const f = open();
      const seen: number[] = [];
      const table = f.table(3, (i) => f.node(i));
      const at = (index: number): Ref => f.heap.getRefAt(table.get(), index);
      for (const [from, to] of [0, 2, 1].entries()) {
        f.heap.setRef(at(from), f.next, at(to));
        f.heap.addFinalizer(at(from), (obj) => {
          seen.push(f.idOf(f.heap.getRef(obj, f.next)));
          if (from === 1) throw new RangeError('A finalizer failed.');
          f.churn();
        });
      }
      table.release();
      f.heap.collect();
      expectThrow(RangeError, () => f.heap.runFinalizers());
      f.heap.runFinalizers();
      expectSame('The list of finalized ids', seen.sort().join(), '0,1,2');
      f.expectEmpty();
    },
  },
  {
    name: 'a weak reference clears before a finalizer resurrects its target',
    run(open): void {
      const f = open();
      const list = f.list(2);
      const weak = f.heap.root(f.heap.weakRef(f.heap.getRef(list.get(), f.next)));
      f.heap.addFinalizer(list.get(), (obj) => list.set(obj));
      list.set(NULL);
      f.heap.collect();
      f.heap.runFinalizers();
      f.churn();
      expectSame('The weak reference', f.heap.deref(weak.get()), NULL);
      f.expectList(list.get(), 2);
    },
  },
  {
    name: 'an ephemeron whose value refers to its key clears',
    needs: 'cycles',
    run(open): void {
      const f = open();
      const list = f.list(2);
      const ephemeron = f.heap.root(f.heap.ephemeron(f.heap.getRef(list.get(), f.next), list.get()));
      list.release();
      f.heap.collect();
      expectSame('The value', f.heap.ephemeronValue(ephemeron.get()), NULL);
    },
  },
  {
    name: 'a chain of ephemerons in scrambled order lives and dies with its first key',
    run(open): void {
      const f = open();
      const keys = f.table(2001, (i) => f.node(i));
      const key = (index: number): Ref => f.heap.getRefAt(keys.get(), index);
      const chain = f.table(2000, (i) => f.heap.ephemeron(key((i * 7) % 2000), key(((i * 7) % 2000) + 1)));
      const last = f.heap.root(f.heap.weakRef(key(2000)));
      f.heap.fillArray(keys.get(), NULL, 1);
      f.heap.collect();
      expectTrue(f.heap.deref(last.get()) !== NULL, 'The end of the chain was lost.');
      keys.release();
      f.heap.collect();
      expectSame('The end of the chain', f.heap.deref(last.get()), NULL);
      chain.release();
    },
  },
  {
    name: "an ephemeron keeps its value when only a field of another's value holds its key",
    run(open): void {
      for (const kind of ['partial', 'full'] as const) {
        const f = open();
        const { heap } = f;
        const [key, list] = [heap.root(f.node(1)), f.list(2)];
        heap.root(heap.ephemeron(key.get(), list.get()));
        const value = f.node(7);
        const second = heap.root(heap.ephemeron(heap.getRef(list.get(), f.next), value));
        list.release();
        heap.collect(kind);
        expectTrue(heap.ephemeronValue(second.get()) !== NULL, 'The value was lost.');
        expectSame('Its id', f.idOf(heap.ephemeronValue(second.get())), 7);
      }
    },
  },
  {
    name: 'the hashes of 100,000 objects are distinct, and stable across moves',
    from: 'standard',
    run(open): void {
      const f = open({ size: 16 * MIB });
      const hashes: number[] = [];
      const table = f.table(100_000, (i) => {
        const node = f.node(i);
        hashes.push(f.heap.identityHash(node));
        return node;
      });
      f.churn(16 * MIB);
      f.heap.collect();
      for (let i = 0; i < 100_000; i++)
        expectSame('A hash', f.heap.identityHash(f.heap.getRefAt(table.get(), i)), hashes[i]);
      expectSame('The number of distinct hashes', new Set(hashes).size, 100_000);
    },
  },
  {
    name: 'a walk over an identity map sees each entry once, across deletions and collections',
    run(open): void {
      const f = open();
      const { heap } = f;
      const buckets = f.table(64, () => NULL);
      const bucketOf = (node: Ref): number => heap.identityHash(node) % 64;
      for (let id = 0; id < 300; id++) {
        const node = f.node(id);
        heap.setRef(node, f.next, heap.getRefAt(buckets.get(), bucketOf(node)));
        heap.setRefAt(buckets.get(), bucketOf(node), node);
      }
      const seen: number[] = [];
      const cursor = heap.root(NULL);
      for (let bucket = 0; bucket < 64; bucket++) {
        cursor.set(heap.getRefAt(buckets.get(), bucket));
        for (; cursor.get() !== NULL; cursor.set(heap.getRef(cursor.get(), f.next))) {
          expectSame('The bucket of an entry', bucketOf(cursor.get()), bucket);
          heap.setRefAt(buckets.get(), bucket, heap.getRef(cursor.get(), f.next));
          if (seen.push(f.idOf(cursor.get())) % 7 === 0) heap.collect(bucket % 2 === 0 ? 'partial' : 'full');
        }
      }
      expectTrue(seen.length === 300 && new Set(seen).size === 300, 'An entry was skipped or seen twice.');
    },
  },
];
