import { NULL, StaleReferenceError, tagInt } from '@tricolor/heap';
import { expectSame, expectThrow, expectTrue } from '../expect';
import { MIB, type Scenario } from './fixture';

export const rootingScenarios: Scenario[] = [
  {
    name: 'checked mode names a reference that was kept across an allocation',
    run(open): void {
      const f = open({ checked: true });
      const a = f.node(1);
      f.node(2);
      expectThrow(StaleReferenceError, () => f.idOf(a));
    },
  },
  {
    name: 'an object that was just unlinked lasts until the next allocation',
    run(open): void {
      const f = open({ stress: 1 });
      const list = f.list(3);
      const head = list.get();
      list.release();
      f.expectList(head, 3);
      f.expectEmpty();
    },
  },
  {
    name: 'a pin alone holds a graph, through every kind of collection',
    needs: 'pins',
    run(open): void {
      const f = open();
      const list = f.list(3);
      const head = list.get();
      f.heap.pin(head);
      f.heap.pin(head);
      list.release();
      f.heap.unpin(head);
      f.heap.collect('partial');
      f.churn();
      f.exhaust()[0].release();
      f.heap.collect();
      f.expectList(head, 3);
      f.heap.unpin(head);
      f.expectEmpty();
    },
  },
  {
    name: 'stores, pins and unpins at every step of a cycle lose nothing',
    needs: 'pins',
    run(open): void {
      const f = open();
      const list = f.list(0);
      for (let id = 1; id <= 300; id++) {
        f.prepend(list, id);
        const head = list.get();
        f.heap.pin(head);
        list.set(NULL);
        f.heap.step(0.001);
        f.churn(8192);
        list.set(head);
        f.heap.unpin(head);
      }
      f.expectList(list.get(), 300);
    },
  },
  {
    name: 'one live object in each space survives partial collections',
    run(open): void {
      const f = open();
      const { heap } = f;
      const holders = [heap.root(heap.allocArray(f.Refs, 1))];
      heap.collect();
      holders.push(heap.root(heap.allocArray(f.Refs, 5000)), heap.root(heap.allocFixedArray(f.Refs, 1)));
      holders.push(heap.root(heap.allocArray(f.Refs, 1)));
      for (let round = 1; round <= 4; round++) {
        for (const holder of holders) {
          const node = f.node(round);
          heap.setRefAt(holder.get(), 0, node);
        }
        heap.collect('partial');
        f.churn(MIB / 16);
        for (const holder of holders) expectSame('An id', f.idOf(heap.getRefAt(holder.get(), 0)), round);
      }
    },
  },
  {
    name: 'immediates that resemble addresses keep their bits',
    run(open): void {
      const f = open();
      const bits: number[] = [];
      const table = f.table(400, (i) => {
        const node = f.node(i);
        bits.push(i % 4 === 1 ? node + 1 : tagInt(node));
        return i % 2 === 0 ? node : (bits[i] as typeof node);
      });
      f.churn();
      f.heap.collect();
      for (let i = 1; i < 400; i += 2) expectSame('An immediate', f.heap.getRefAt(table.get(), i), bits[i]);
    },
  },
  {
    name: 'ambiguous roots full of random words stay as they are, and an interior one holds its object',
    needs: 'pins',
    run(open): void {
      const f = open();
      const words = Int32Array.from(
        { length: 300 },
        (_, i) => Math.imul(i, 0x9e3779b1) >> (i % 2 === 0 ? 0 : 13),
      );
      const list = f.list(100);
      const head = list.get();
      words[0] = head + 2;
      const before = words.join();
      f.heap.addRootProvider(() => words, { ambiguous: true });
      list.release();
      f.churn();
      f.heap.collect();
      f.expectList(head, 100);
      expectTrue(words.join() === before, 'An ambiguous root was changed.');
    },
  },
  {
    name: 'a fixed array keeps its address, so a view of it stays good',
    run(open): void {
      const f = open();
      const array = f.heap.allocFixedArray(f.Bytes, 10);
      const root = f.heap.root(array);
      const view = f.heap.bytesOf(array);
      f.churn();
      f.heap.collect();
      view[9] = 77;
      expectSame('A byte', f.heap.getU8At(root.get(), 9), 77);
      root.release();
      f.expectEmpty();
    },
  },
  {
    name: 'two heaps in one process do not disturb each other',
    run(open): void {
      const both = [open(), open({ size: MIB / 2, stress: 500 })].map((f) => ({ f, list: f.list(0) }));
      for (let id = 1; id <= 2000; id++) {
        for (const { f, list } of both) {
          f.prepend(list, id);
          f.churn(1024);
        }
      }
      for (const { f, list } of both) f.expectList(list.get(), 2000);
    },
  },
];
