import { NULL, type Ref } from '../values';
import type { Liveness } from './contract';
import { IntList } from './int-list';
import { type Address, endSlot, firstSlot, OLD, sizeOf } from './layout';
import { MarkStack } from './mark-stack';
import { type Memory, PAGE_SHIFT } from './memory';
import type { Space } from './space';

const OWNERS = 256;
const FROM_STACK = -1;
/** A grey array is scanned so many slots at a time, which keeps its elements from flooding the mark stack. */
const PIECE_SLOTS = 1024;

/** The part of a space that a tracer calls. */
export type TracePolicy = Pick<Space, 'trace' | 'locate' | 'pin' | 'drain'>;

/** Told of each slot that a tracer follows into a condemned page, with where its target is now. */
export interface EdgeObserver {
  edge(obj: Ref, slot: Address, target: Ref): void;
}

/** What kind of collection a tracer is starting. */
export interface TraceOptions {
  /** Only young spaces are condemned. */
  youngOnly?: boolean;
  /** This is the last try before the heap grows or gives up. */
  exhaustive?: boolean;
  observer?: EdgeObserver;
}

/**
 * The transitive closure, in one pause and on one thread (handbook 2.1, 4.1). It follows edges; the space that
 * owns the target's page decides whether to mark or to copy. Objects on other pages count as alive.
 */
export class Tracer implements Liveness {
  youngOnly = false;
  exhaustive = false;
  /** Whether nobody watches this trace, so that a space may follow the edges among its own objects by itself. */
  isPlain = true;
  readonly grey: MarkStack;
  private edges: EdgeObserver | null = null;
  /** Arrays that are partly scanned, each followed by its next slot. */
  private readonly pieces = new IntList();
  /** By page owner. */
  private readonly policies: (TracePolicy | null)[] = Array.from({ length: OWNERS }, () => null);
  private readonly condemned: { owner: number; policy: TracePolicy }[] = [];

  constructor(
    protected readonly memory: Memory,
    private readonly ownerTable: number,
    markStackCapacity?: number,
  ) {
    this.grey = new MarkStack(memory, markStackCapacity);
  }

  get byteLength(): number {
    return this.grey.byteLength + this.pieces.byteLength;
  }

  counters(): Record<string, number> {
    return { markStackOverflows: this.grey.overflows };
  }

  /** Starts a collection with nothing condemned. */
  begin(options: TraceOptions): void {
    for (const { owner } of this.condemned) this.policies[owner] = null;
    this.condemned.length = 0;
    this.youngOnly = options.youngOnly ?? false;
    this.exhaustive = options.exhaustive ?? false;
    this.edges = options.observer ?? null;
    this.isPlain = this.edges === null;
  }

  /** Sends the edges into `owner`'s pages to `policy`. */
  condemn(owner: number, policy: TracePolicy): void {
    this.policies[owner] = policy;
    this.condemned.push({ owner, policy });
  }

  keep(obj: Ref): Ref {
    const policy = this.policyOf(obj);
    return policy === null ? obj : policy.trace(obj, this.memory.words);
  }

  /** Keeps an object alive where it is. All pins come before the first `keep`. */
  pin(obj: Ref): void {
    const policy = this.policyOf(obj);
    if (policy?.pin) policy.pin(obj);
    else policy?.trace(obj, this.memory.words);
  }

  locate(obj: Ref): Ref {
    const policy = this.policyOf(obj);
    return policy === null ? obj : policy.locate(obj);
  }

  isOld(obj: Ref): boolean {
    return (this.memory.words[obj] & OLD) !== 0;
  }

  /** Traces and updates some of the reference slots of an object. Scanning a slot twice does no harm. */
  scanSlots(obj: Ref, start: Address, end: Address): void {
    this.follow(obj, start, end, 0, 0);
  }

  /** Traces and updates the references of the objects that lie side by side between two addresses. */
  scanObjects(start: Address, end: Address): void {
    this.follow(NULL, 0, 0, start, end);
  }

  drain(): void {
    do this.follow(NULL, 0, 0, 0, FROM_STACK);
    while (this.drainSpaces() || this.pieces.length > 0);
  }

  observe(observer: ((obj: Ref) => void) | null): void {
    this.isPlain = observer === null && this.edges === null;
    for (const { owner, policy } of this.condemned) {
      this.policies[owner] = observer === null ? policy : observed(policy, observer);
    }
  }

  /**
   * The tracing loop. It scans some slots of `first`, then the objects from `next` to `last`, or with
   * `FROM_STACK` the grey ones. One function does it all, so that what it needs is loaded once for a whole batch.
   */
  private follow(first: Ref, start: Address, stop: Address, next: Address, last: Address): void {
    const { words, bytes } = this.memory;
    const { policies, ownerTable, edges, grey, pieces } = this;
    let obj = first;
    let slot = start;
    let end = stop;
    let cursor = next;
    let hasTakenPiece = false;
    let work = 0;
    for (;;) {
      work += 1 + end - slot;
      for (; slot < end; slot++) {
        const target = words[slot] as Ref;
        if (target === 0 || (target & 1) !== 0) continue;
        const policy = policies[bytes[ownerTable + (target >> PAGE_SHIFT)]];
        if (policy === null) continue;
        const moved = policy.trace(target, words);
        if (moved !== target) words[slot] = moved;
        if (edges !== null) edges.edge(obj, slot, moved);
      }
      if (last === FROM_STACK) {
        obj = grey.pop();
        if (obj !== 0) slot = firstSlot(words, obj);
        else {
          // The spaces empty their own lists of grey objects between the pieces of an array.
          if (pieces.length === 0 || hasTakenPiece) break;
          hasTakenPiece = true;
          slot = pieces.pop();
          obj = pieces.pop() as Ref;
        }
        end = endSlot(words, obj);
        if (end - slot > PIECE_SLOTS) end = this.putOff(obj, slot + PIECE_SLOTS);
      } else {
        if (cursor >= last) break;
        obj = cursor as Ref;
        cursor += sizeOf(words, obj);
        slot = firstSlot(words, obj);
        end = endSlot(words, obj);
      }
    }
    this.memory.work += work;
  }

  private putOff(array: Ref, slot: Address): Address {
    this.pieces.push(array);
    this.pieces.push(slot);
    return slot;
  }

  private drainSpaces(): boolean {
    let worked = false;
    for (const { policy } of this.condemned) if (policy.drain?.()) worked = true;
    return worked;
  }

  private policyOf(obj: Ref): TracePolicy | null {
    return this.policies[this.memory.bytes[this.ownerTable + (obj >> PAGE_SHIFT)]];
  }
}

function observed(policy: TracePolicy, observer: (obj: Ref) => void): TracePolicy {
  return {
    locate: (obj: Ref): Ref => policy.locate(obj),
    trace(obj: Ref, words: Int32Array): Ref {
      observer(obj);
      return policy.trace(obj, words);
    },
  };
}
