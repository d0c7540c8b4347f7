import {
  type ArrayType,
  type Capabilities,
  type Collector,
  createHeap,
  type Field,
  type Heap,
  type HeapOptions,
  NULL,
  OutOfMemoryError,
  type Ref,
  type Root,
  type StructType,
} from '@tricolor/heap';
import { expectSame, expectThrow } from '../expect';

export const MIB = 2 ** 20;

/** A fault that users of other collectors have met. */
export interface Scenario {
  name: string;
  needs?: keyof Capabilities;
  /** Left out below this depth. */
  from?: 'standard' | 'full';
  /** `open` makes a heap, of 1 MiB by default, which is verified and disposed afterwards. */
  run(open: (options?: Partial<HeapOptions>) => Fixture, collector: Collector): void;
}

/** A heap with the types and helpers that the scenarios share. */
export class Fixture {
  readonly heap: Heap;
  readonly Node: StructType;
  readonly Refs: ArrayType;
  readonly Bytes: ArrayType;
  readonly next: Field<'ref'>;
  readonly id: Field<'i32'>;

  constructor(options: HeapOptions) {
    this.heap = createHeap(options);
    const Node = this.heap.defineStruct('Node', { next: 'ref', id: 'i32' });
    this.Node = Node;
    this.next = Node.fields.next;
    this.id = Node.fields.id;
    this.Refs = this.heap.defineArray('Refs', 'ref');
    this.Bytes = this.heap.defineArray('Bytes', 'u8');
  }

  node(id: number): Ref {
    const node = this.heap.alloc(this.Node);
    this.heap.setI32(node, this.id, id);
    return node;
  }

  idOf(node: Ref): number {
    return this.heap.getI32(node, this.id);
  }

  /** Puts a new node at the front of a list. */
  prepend(list: Root, id: number): void {
    const node = this.node(id);
    this.heap.setRef(node, this.next, list.get());
    list.set(node);
  }

  /** A list of the ids from `length` down to 1. */
  list(length: number): Root {
    const list = this.heap.root(NULL);
    for (let id = 1; id <= length; id++) this.prepend(list, id);
    return list;
  }

  expectList(head: Ref, length: number): void {
    let node = head;
    for (let id = length; id > 0; id--, node = this.heap.getRef(node, this.next))
      expectSame('An id', this.idOf(node), id);
    expectSame('The end of a list', node, NULL);
  }

  /** A rooted array of what `make` returns. */
  table(length: number, make: (index: number) => Ref): Root {
    const table = this.heap.root(this.heap.allocArray(this.Refs, length));
    for (let index = 0; index < length; index++) {
      const value = make(index);
      this.heap.setRefAt(table.get(), index, value);
    }
    return table;
  }

  churn(bytes: number = 2 * MIB): void {
    for (let made = 0; made < bytes; made += 256) this.heap.allocArray(this.Bytes, 216 + (made % 3) * 32);
  }

  /** Grows a list until the heap is full, and returns it with its length. */
  exhaust(): [Root, number] {
    const list = this.heap.root(NULL);
    let length = 0;
    expectThrow(OutOfMemoryError, () => {
      for (; ; length++) this.prepend(list, length + 1);
    });
    return [list, length];
  }

  expectEmpty(): void {
    this.heap.collect();
    expectSame('With nothing reachable, usedBytes', this.heap.stats().usedBytes, 0);
  }
}
