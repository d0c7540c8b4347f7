import type { Field, FieldKind } from '../types';
import { isRef, type Ref } from '../values';
import { Accessors } from './accessors';

/** The atomic loads and stores of a `Heap`. With one mutator, the plain ones are atomic already. */
export class AtomicAccessors extends Accessors {
  loadRef(obj: Ref, field: Field<'ref'>): Ref {
    const slot = this.slotOf(obj, field, 'ref');
    if (this.engine.plan.barriers?.read === undefined)
      return this.give(Atomics.load(this.words, slot) as Ref);
    // The barrier's load is a plain one, and counts if the slot was the same before and after it.
    for (;;) {
      const before = Atomics.load(this.words, slot);
      const value = this.getRef(obj, field);
      if (!this.engine.shared || Atomics.load(this.words, slot) === before) return value;
    }
  }

  storeRef(obj: Ref, field: Field<'ref'>, value: Ref): void {
    if (!this.engine.shared) {
      this.setRef(obj, field, value);
      return;
    }
    const slot = this.slotOf(obj, field, 'ref');
    this.take(value);
    this.beforeStore(obj, slot);
    this.afterStore(obj, slot, Atomics.exchange(this.words, slot, value) as Ref, value);
  }

  compareAndSwapRef(obj: Ref, field: Field<'ref'>, expected: Ref, value: Ref): boolean {
    const { plan, shared } = this.engine;
    const slot = this.slotOf(obj, field, 'ref');
    this.take(expected);
    this.take(value);
    if (!shared) {
      const matches = this.getRef(obj, field) === expected;
      if (matches) this.setRef(obj, field, value);
      return matches;
    }
    for (;;) {
      const held = Atomics.load(this.words, slot) as Ref;
      if ((isRef(held) ? (plan.resolve?.(held) ?? held) : held) !== expected) return false;
      this.beforeStore(obj, slot);
      if (Atomics.compareExchange(this.words, slot, held, value) !== held) continue;
      this.afterStore(obj, slot, held, value);
      return true;
    }
  }

  loadI32(obj: Ref, field: Field<'i32'>): number {
    const slot = this.slotOf(obj, field, 'i32');
    return Atomics.load(this.words, slot);
  }

  storeI32(obj: Ref, field: Field<'i32'>, value: number): void {
    const slot = this.scalarSlot(obj, field);
    Atomics.store(this.words, slot, value);
  }

  compareAndSwapI32(obj: Ref, field: Field<'i32'>, expected: number, value: number): boolean {
    const slot = this.scalarSlot(obj, field);
    return Atomics.compareExchange(this.words, slot, expected, value) === (expected | 0);
  }

  /** Checks a value that the program stores, in `checked` mode. */
  protected take(value: Ref): Ref {
    return value;
  }

  /** Notes a value that the program is given, in `checked` mode. */
  protected give(value: Ref): Ref {
    return value;
  }

  /** The offset of a field, which `checked` mode checks. */
  protected offset<K extends FieldKind>(_obj: Ref, field: Field<K>, _kind: K): Field<K> {
    return field;
  }

  private slotOf<K extends FieldKind>(obj: Ref, field: Field<K>, kind: K): number {
    return obj + this.offset(obj, field, kind);
  }

  private scalarSlot(obj: Ref, field: Field<'i32'>): number {
    const slot = this.slotOf(obj, field, 'i32');
    this.engine.plan.barriers?.writeScalars?.(obj, slot, slot + 1);
    return slot;
  }

  private beforeStore(obj: Ref, slot: number): void {
    if ((this.words[obj] & this.trap) !== 0) this.barrier?.willWrite?.(obj, slot);
  }

  private afterStore(obj: Ref, slot: number, old: Ref, value: Ref): void {
    if ((this.words[obj] & this.trap) !== 0) this.barrier?.wrote?.(obj, slot, old, value);
  }
}
