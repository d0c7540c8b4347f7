import { NULL, type Ref } from '../values';
import type { Liveness } from './contract';
import { type Address, endSlot, firstSlot, OLD } from './layout';
import { MarkStack } from './mark-stack';
import { type Memory, PAGE_SHIFT } from './memory';
import type { Space } from './space';

const OWNERS = 256;

/** The part of a space that a tracer calls. */
export type TracePolicy = Pick<Space, 'trace' | 'locate' | 'pin' | 'drain'>;

/** Where a tracer reports the slots of old objects that still refer to young ones. */
export interface EdgeRecorder {
  record(obj: Ref, slot: Address): void;
}

/** What kind of collection a tracer is starting. */
export interface TraceOptions {
  /** Only young spaces are condemned. */
  youngOnly?: boolean;
  /** This is the last try before the heap grows or gives up. */
  exhaustive?: boolean;
  recorder?: EdgeRecorder;
}

/**
 * The transitive closure, for every tracing collector (handbook 2.1, 4.1). It follows edges; the space that
 * owns the target's page decides whether to mark or to copy. Objects on other pages count as alive.
 */
export class Tracer implements Liveness {
  youngOnly = false;
  exhaustive = false;
  readonly grey: MarkStack;
  private recorder: EdgeRecorder | null = null;
  /** By page owner. */
  private readonly policies: (TracePolicy | null)[] = Array.from({ length: OWNERS }, () => null);
  private readonly condemned: { owner: number; policy: TracePolicy }[] = [];

  constructor(
    private readonly memory: Memory,
    private readonly ownerTable: number,
    markStackCapacity?: number,
  ) {
    this.grey = new MarkStack(memory, markStackCapacity);
  }

  /** Starts a collection with nothing condemned. */
  begin(options: TraceOptions): void {
    for (const { owner } of this.condemned) this.policies[owner] = null;
    this.condemned.length = 0;
    this.youngOnly = options.youngOnly ?? false;
    this.exhaustive = options.exhaustive ?? false;
    this.recorder = options.recorder ?? null;
  }

  /** Sends the edges into `owner`'s pages to `policy`. */
  condemn(owner: number, policy: TracePolicy): void {
    this.policies[owner] = policy;
    this.condemned.push({ owner, policy });
  }

  keep(obj: Ref): Ref {
    const policy = this.policyOf(obj);
    return policy === null ? obj : policy.trace(obj);
  }

  /** Keeps an object alive where it is. All pins come before the first `keep`. */
  pin(obj: Ref): void {
    const policy = this.policyOf(obj);
    if (policy?.pin) policy.pin(obj);
    else policy?.trace(obj);
  }

  locate(obj: Ref): Ref {
    const policy = this.policyOf(obj);
    return policy === null ? obj : policy.locate(obj);
  }

  isOld(obj: Ref): boolean {
    return (this.memory.words[obj] & OLD) !== 0;
  }

  /** Traces and updates every reference in an object. Scanning one twice does no harm. */
  scan(obj: Ref): void {
    const { words } = this.memory;
    this.scanSlots(obj, firstSlot(words, obj), endSlot(words, obj));
  }

  /** Traces and updates some of the reference slots of an object. */
  scanSlots(obj: Ref, start: Address, end: Address): void {
    const { words, bytes } = this.memory;
    for (let slot = start; slot < end; slot++) {
      const target = words[slot] as Ref;
      if (target === NULL || (target & 1) !== 0) continue;
      const policy = this.policies[bytes[this.ownerTable + (target >> PAGE_SHIFT)]];
      if (policy === null) continue;
      const moved = policy.trace(target);
      if (moved !== target) words[slot] = moved;
      if (this.recorder !== null && (words[obj] & ~words[moved] & OLD) !== 0) this.recorder.record(obj, slot);
    }
  }

  drain(): void {
    do this.drainStack();
    while (this.drainSpaces());
  }

  observe(observer: ((obj: Ref) => void) | null): void {
    for (const { owner, policy } of this.condemned) {
      this.policies[owner] = observer === null ? policy : observed(policy, observer);
    }
  }

  private drainStack(): void {
    const { grey } = this;
    for (let obj = grey.pop(); obj !== NULL; obj = grey.pop()) this.scan(obj);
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
    trace(obj: Ref): Ref {
      observer(obj);
      return policy.trace(obj);
    },
  };
}
