import { isRef, NULL, type Ref } from '@tricolor/heap';
import { staticOperand } from '../vm/instructions';
import type { Machine } from '../vm/machine';
import { fixnum } from '../vm/values';
import type { Global } from './scope';

/** Gives out the static slots of globals and literals. */
export class Statics {
  private readonly immediates = new Map<Ref, number>();

  constructor(private readonly machine: Machine) {}

  /** The operand for a value. */
  literal(value: Ref): number {
    const operand = this.immediates.get(value) ?? staticOperand(this.machine.store.addStatic(value));
    if (!isRef(value)) this.immediates.set(value, operand);
    return operand;
  }

  integer(value: number): number {
    return this.literal(fixnum(value));
  }

  symbol(name: string): number {
    return this.literal(this.machine.store.symbol(name));
  }

  /** A closure that captures nothing is made once. */
  closure(entry: number): Ref {
    const { heap, store } = this.machine;
    const closure = heap.allocArray(store.Closure, 1);
    heap.setRefAt(closure, 0, fixnum(entry));
    return closure;
  }

  /** A global that takes an imported name starts with its value, as in `(define old car) (define car …)`. */
  slotOf({ origin }: Global): number {
    const { store, globalNames } = this.machine;
    if (origin.slot === undefined) {
      origin.slot = store.addStatic(origin.imported ? store.at(this.slotOf(origin.imported)) : NULL);
      globalNames.set(origin.slot, origin.name);
    }
    return origin.slot;
  }
}
