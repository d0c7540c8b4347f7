import {
  type ArrayType,
  type Field,
  type Heap,
  isRef,
  NULL,
  type Ref,
  type StructType,
} from '@tricolor/heap';
import { ConformanceError } from '../expect';

/** Chains of objects in which each knows its number, so that a lost or mistaken one shows. */
export class Links {
  readonly Refs: ArrayType;
  readonly Bytes: ArrayType;
  private readonly Link: StructType;
  private readonly Tenured: StructType;
  private readonly next: Field<'ref'>;
  private readonly id: Field<'i32'>;
  private latestId = 0;
  private state: number;

  constructor(
    readonly heap: Heap,
    seed: number,
  ) {
    const fields = { next: 'ref', id: 'i32' } as const;
    const Link = heap.defineStruct('Link', fields);
    this.Link = Link;
    this.Tenured = heap.defineStruct('Tenured', fields, { pretenure: true });
    this.next = Link.fields.next;
    this.id = Link.fields.id;
    this.Refs = heap.defineArray('Refs', 'ref');
    this.Bytes = heap.defineArray('Bytes', 'u8');
    this.state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  }

  /** Xorshift: an integer below `bound`. */
  random(bound: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 2) % bound;
  }

  /** A chain whose links all have one new number. Garbage comes between them, as in most programs. */
  make(length: number): Ref {
    const { heap, Link } = this;
    const id = ++this.latestId;
    const head = heap.push(NULL);
    for (let i = 0; i < length; i++) {
      for (let garbage = 0; garbage < 2; garbage++) heap.alloc(Link);
      const link = heap.alloc(Link);
      heap.setI32(link, this.id, id);
      heap.setRef(link, this.next, heap.local(head));
      heap.setLocal(head, link);
    }
    const chain = heap.local(head);
    heap.pop();
    return chain;
  }

  /** Garbage that is fixed or pretenured. */
  wasteOldRoom(): void {
    const { heap } = this;
    heap.allocFixedArray(this.Bytes, 2 ** 16);
    for (let i = 0; i < 64; i++) {
      heap.allocFixed(this.Link);
      heap.alloc(this.Tenured);
    }
  }

  idOf(chain: Ref): number {
    return this.heap.getI32(chain, this.id);
  }

  /** Returns the chain's length. */
  check(chain: Ref, id: number, where: string): number {
    let length = 0;
    for (
      let link = chain;
      link !== NULL || length === 0;
      link = this.heap.getRef(link, this.next), length++
    ) {
      if (!isRef(link) || !this.heap.is(link, this.Link) || this.idOf(link) !== id)
        throw new ConformanceError(
          `An object was lost: ${where} no longer leads to the chain numbered ${id}.`,
        );
    }
    return length;
  }
}
