import { type ArrayType, type Heap, isRef, NULL, type Ref, type Root, tagInt } from '@tricolor/heap';

const HEADER_BYTES = 8;
const SLOT_BYTES = 4;
const FIRST_LINK = 1;
const SECOND_LINK = 2;
/** A number has to fit in an immediate. */
const NUMBERS = 2 ** 30;

/**
 * What workloads are written in. Every object is an array of references that starts with its own number, by which
 * the map knows it after a move. One rooted table holds all that is kept.
 *
 *   | number | link | link | padding
 *
 * No choice depends on an address, so two programs do the same work under any two collectors.
 */
export class Program {
  /** The clock of the comparison. It leaves out the words that a collector adds to an object. */
  allocatedBytes = 0;
  readonly table: Root;
  private readonly type: ArrayType;
  private nextNumber = 0;
  private seed = 1;

  constructor(
    private readonly heap: Heap,
    readonly slots: number,
    private readonly onBirth: (number: number, obj: Ref) => void,
  ) {
    this.type = heap.defineArray('Cell', 'ref');
    this.table = heap.root(this.make(HEADER_BYTES + (FIRST_LINK + slots) * SLOT_BYTES));
  }

  /** An integer from 0 to `bound - 1`. */
  random(bound: number): number {
    this.seed = (Math.imul(this.seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * bound);
  }

  make(bytes: number): Ref {
    const obj = this.heap.allocArray(this.type, (bytes - HEADER_BYTES) / SLOT_BYTES);
    this.heap.setRefAt(obj, 0, tagInt(this.nextNumber));
    this.onBirth(this.nextNumber, obj);
    this.nextNumber = (this.nextNumber + 1) % NUMBERS;
    this.allocatedBytes += bytes;
    return obj;
  }

  /** A complete binary tree. One of depth 0 is a leaf. */
  tree(depth: number, nodeBytes: number): Ref {
    const { heap } = this;
    if (depth === 0) return this.make(nodeBytes);
    const node = heap.push(this.make(nodeBytes));
    for (const link of [FIRST_LINK, SECOND_LINK]) {
      const child = this.tree(depth - 1, nodeBytes);
      heap.setRefAt(heap.local(node), link, child);
    }
    const obj = heap.local(node);
    heap.pop();
    return obj;
  }

  ring(length: number, nodeBytes: number): Ref {
    const { heap } = this;
    const first = heap.push(this.make(nodeBytes));
    const last = heap.push(heap.local(first));
    for (let made = 1; made < length; made++) {
      const node = this.make(nodeBytes);
      heap.setRefAt(heap.local(last), FIRST_LINK, node);
      heap.setLocal(last, node);
    }
    const obj = heap.local(first);
    heap.setRefAt(heap.local(last), FIRST_LINK, obj);
    heap.pop(2);
    return obj;
  }

  /** Puts a structure in the table, in place of the one that was there. */
  keep(slot: number, obj: Ref): void {
    const { heap, table } = this;
    // Without hints the old value is not loaded, since a load may have a barrier.
    const old = heap.capabilities.hints ? heap.getRefAt(table.get(), FIRST_LINK + slot) : NULL;
    heap.setRefAt(table.get(), FIRST_LINK + slot, obj);
    this.drop(old);
  }

  /** Hints all of a structure that is now garbage, for a collector that takes hints. */
  drop(obj: Ref): void {
    const { heap } = this;
    if (!heap.capabilities.hints || obj === NULL) return;
    const dead = new Set([obj]);
    for (const each of dead) {
      heap.hint(each);
      for (const link of [FIRST_LINK, SECOND_LINK]) {
        const target = heap.getRefAt(each, link);
        if (isRef(target)) dead.add(target);
      }
    }
  }
}
