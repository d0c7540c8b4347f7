import { createHeap, InvalidArgumentError, NULL, OutOfMemoryError } from '@tricolor/heap';
import { expectSame, expectThrow, expectTrue } from '../expect';
import { MIB, type Scenario } from './fixture';

/** Together, a little over 2 GiB. */
const BLOCKS = 290_000;
const BLOCK_BYTES = 8000;

export const memoryScenarios: Scenario[] = [
  {
    name: 'bad lengths and sizes are refused at once',
    run(open, collector): void {
      const f = open();
      const list = f.list(5);
      for (const length of [-1, 1.5, Number.NaN, 2 ** 40]) {
        expectThrow(InvalidArgumentError, () => f.heap.allocArray(f.Refs, length));
      }
      expectThrow(OutOfMemoryError, () => f.heap.allocArray(f.Refs, 2 ** 31 - 1));
      for (const size of [0, 2 ** 40])
        expectThrow(InvalidArgumentError, () => createHeap({ collector, size }));
      expectSame('The number of collections', f.heap.stats().collections, 0);
      f.expectList(list.get(), 5);
    },
  },
  {
    name: 'running out of memory beside weak references leaves the graph whole and the heap usable',
    run(open): void {
      const f = open();
      const kept = f.list(50);
      const weaks = f.table(50, (i) => f.heap.weakRef(i % 2 === 0 ? kept.get() : f.node(i)));
      const [list, length] = f.exhaust();
      expectTrue(f.heap.stats().usedBytes > MIB / 3, 'The heap gave up while most of it was free.');
      f.heap.verify();
      f.expectList(list.get(), length);
      for (let i = 0; i < 50; i++) {
        expectSame(
          'A weak reference',
          f.heap.deref(f.heap.getRefAt(weaks.get(), i)),
          i % 2 === 0 ? kept.get() : NULL,
        );
      }
      list.release();
      f.expectList(f.list(length >> 1).get(), length >> 1);
    },
  },
  {
    name: 'a large request in a fragmented heap ends promptly, and succeeds once the heap is empty',
    run(open): void {
      const f = open();
      const table = f.table(500, (i) => {
        for (let j = 0; j < 100; j++) f.node(0);
        return f.node(i);
      });
      const before = f.heap.stats().collections;
      try {
        f.heap.allocArray(f.Bytes, 0.75 * MIB);
      } catch (error) {
        if (!(error instanceof OutOfMemoryError) || f.heap.capabilities.compacts) throw error;
      }
      expectTrue(f.heap.stats().collections - before <= 5, 'One request caused a loop of collections.');
      expectSame('An id', f.idOf(f.heap.getRefAt(table.get(), 499)), 499);
      table.release();
      f.heap.allocArray(f.Bytes, 0.75 * MIB);
    },
  },
  {
    name: 'unreachable cycles are reclaimed',
    needs: 'cycles',
    run(open): void {
      const f = open();
      for (let i = 0; i < 100_000; i++) {
        const node = f.node(i);
        f.heap.setRef(node, f.next, node);
      }
      f.expectEmpty();
    },
  },
  {
    name: 'a list of a million nodes is built, collected and dropped',
    from: 'standard',
    run(open): void {
      const f = open({ size: 96 * MIB });
      const list = f.list(1_000_000);
      f.heap.collect();
      f.expectList(list.get(), 1_000_000);
      list.release();
      f.expectEmpty();
    },
  },
  {
    name: 'a heap stays small under churn, and grows with its live data',
    run(open): void {
      const f = open({ maxSize: 64 * MIB });
      const small = f.list(100);
      f.churn(8 * MIB);
      expectSame('heapBytes', f.heap.stats().heapBytes, MIB);
      const large = f.list(100_000);
      f.heap.allocArray(f.Bytes, 20 * MIB);
      f.expectList(small.get(), 100);
      f.expectList(large.get(), 100_000);
    },
  },
  {
    name: 'a WebAssembly.Memory may grow inside an allocation or between calls',
    run(open): void {
      const memory = new WebAssembly.Memory({ initial: 1 });
      const f = open({
        memory,
        byteOffset: 1024,
        size: MIB / 4,
        maxSize: 2 * MIB,
        onEvent: () => memory.grow(1),
      });
      const list = f.list(0);
      for (let id = 1; id <= 20_000; id++) {
        f.prepend(list, id);
        if (id % 1000 === 0) memory.grow(1);
      }
      expectTrue(f.heap.stats().collections > 0, 'No collection ran.');
      memory.grow(1);
      f.expectList(list.get(), 20_000);
    },
  },
  {
    name: 'live data above 2 GiB behaves as it does below',
    from: 'full',
    run(open): void {
      const f = open({ size: 4096 * MIB });
      const { heap } = f;
      const blocks = heap.root(heap.allocArray(f.Refs, BLOCKS));
      let count = 0;
      try {
        for (; count < BLOCKS; count++) {
          const block = heap.allocArray(f.Bytes, BLOCK_BYTES);
          heap.setU8At(block, BLOCK_BYTES - 1, count);
          heap.setRefAt(blocks.get(), count, block);
        }
      } catch (error) {
        // With a copy reserve only half of the heap fills, and copying takes that above 2 GiB.
        if (!(error instanceof OutOfMemoryError)) throw error;
        count -= count >> 3;
        heap.fillArray(blocks.get(), NULL, count);
      }
      const list = f.list(100_000);
      const weak = heap.root(heap.weakRef(list.get()));
      let highest = 0;
      for (let round = 0; round < 2; round++) {
        f.churn(64 * MIB);
        heap.collect();
        f.expectList(heap.deref(weak.get()), 100_000);
        for (let i = 0; i < count; i++) {
          const block = heap.getRefAt(blocks.get(), i);
          expectSame('A byte', heap.getU8At(block, BLOCK_BYTES - 1), i & 0xff);
          highest = Math.max(highest, block);
        }
      }
      expectTrue(highest * 4 > 2048 * MIB, 'No small live object lay above 2 GiB.');
    },
  },
];
