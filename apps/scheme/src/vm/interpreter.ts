import { NULL, type Ref } from '@tricolor/heap';
import { Fault, refuse } from './fault';
import { Header, Op } from './instructions';
import type { Machine } from './machine';
import { STACK_BASE } from './store';
import { fixnumValue, isFixnum } from './values';

/** Calls and loop turns between two safepoints. Returning that often also lets V8 swap in optimised code. */
const SLICE = 20_000;
/** The least integer that is too large for a fixnum. */
const NO_FIXNUM = 0x2000_0000;

/**
 * Makes the function that runs the machine for one slice, and tells whether the program has finished.
 *
 * V8 folds what a closure captures into its code, and inlines only so much into one function. So this is a
 * closure, and the tagging of `values.ts` and the operands of `instructions.ts` are spelt out in it, to leave
 * the inlining to the heap's accessors.
 */
export function createInterpreter(machine: Machine): () => boolean {
  const { heap, store, numbers, continuations, stackLimit, underflow } = machine;
  const { slots, Pair, Vector, Closure, Record, carField, cdrField } = store;
  // A module's constant is a variable once bundled, and would make `frame` a boxed number.
  const [base, unset] = [STACK_BASE, NULL];
  const { content } = store.Box.fields;

  const refuseVector = (vector: Ref, index: Ref, who: string): never =>
    store.is(vector, Vector)
      ? refuse(`an index below ${heap.length(vector)}`, index, who)
      : refuse('a vector', vector, who);

  return (): boolean => {
    const { code } = machine;
    let pc = machine.pc | 0;
    let frame = machine.frame | 0;
    let floor = store.follow(frame) | 0;
    let fuel = SLICE;
    for (;;) {
      const op: Op = code[pc];
      const a = code[(pc + 1) | 0];
      const xAt = code[(pc + 2) | 0];
      const yAt = code[(pc + 3) | 0];
      const x = slots[((xAt >> 1) + (frame & -(xAt & 1))) | 0] as Ref;
      const y = slots[((yAt >> 1) + (frame & -(yAt & 1))) | 0] as Ref;
      const target = (frame + a) | 0;
      pc = (pc + 4) | 0;
      let count = y >> 2;
      let link = 0;

      switch (op) {
        case Op.Move:
          slots[target] = x;
          continue;
        case Op.Global:
          if (x === unset) throw new Fault('unbound variable', [y]);
          slots[target] = x;
          continue;
        case Op.SetGlobal:
          slots[a] = x;
          continue;
        case Op.Captured:
          slots[target] = heap.getRefAt(x, count);
          continue;
        case Op.SetCaptured:
          heap.setRefAt(x, a, y);
          continue;
        case Op.Closure: {
          store.top = target;
          const closure = heap.allocArray(Closure, count + 1);
          heap.setRefAt(closure, 0, x);
          for (let i = 1; i <= count; i++) {
            const at = code[pc++];
            heap.setRefAt(closure, i, slots[(at >> 1) + (frame & -(at & 1))] as Ref);
          }
          slots[target] = closure;
          continue;
        }
        case Op.Box:
          store.top = frame + count;
          slots[target] = store.box(x);
          continue;
        case Op.Unbox: {
          const value = heap.getRef(x, content);
          if (value === unset) throw new Fault('variable used before its definition', [y]);
          slots[target] = value;
          continue;
        }
        case Op.SetBox:
          heap.setRef(x, content, y);
          continue;

        case Op.Cons:
          store.top = target;
          slots[target] = store.cons(x, y);
          continue;
        case Op.Car:
          if (!heap.is(x, Pair)) refuse('a pair', x, 'car');
          slots[target] = heap.getRef(x, carField);
          continue;
        case Op.Cdr:
          if (!heap.is(x, Pair)) refuse('a pair', x, 'cdr');
          slots[target] = heap.getRef(x, cdrField);
          continue;
        case Op.SetCar:
        case Op.SetCdr:
          if (!heap.is(x, Pair)) refuse('a pair', x, op === Op.SetCar ? 'set-car!' : 'set-cdr!');
          heap.setRef(x, op === Op.SetCar ? carField : cdrField, y);
          continue;
        case Op.VectorLength:
          if (!store.is(x, Vector)) refuse('a vector', x, 'vector-length');
          slots[target] = numbers.integer(heap.length(x));
          continue;
        case Op.VectorRef:
        case Op.VectorSet:
          if (!heap.is(x, Vector) || (y & 3) !== 1 || count < 0 || count >= heap.length(x)) {
            refuseVector(x, y, op === Op.VectorRef ? 'vector-ref' : 'vector-set!');
          }
          if (op === Op.VectorRef) slots[target] = heap.getRefAt(x, count);
          else heap.setRefAt(x, count, slots[(a >> 1) + (frame & -(a & 1))] as Ref);
          continue;
        case Op.RecordRef:
          if (!heap.is(x, Record) || heap.getRefAt(x, 0) !== y) {
            refuse(
              `a record of type ${store.nameOf(heap.getRefAt(y, 1))}`,
              x,
              store.nameOf(code[pc + 1] as Ref),
            );
          }
          slots[target] = heap.getRefAt(x, code[pc]);
          pc += 2;
          continue;

        case Op.Add:
        case Op.Subtract:
        case Op.Multiply:
        case Op.Quotient:
        case Op.Remainder:
        case Op.Modulo:
        case Op.Divide:
          if ((x & 3) === 1 && (y & 3) === 1) {
            const n = x >> 2;
            let result = NO_FIXNUM;
            if (op === Op.Add) result = n + count;
            else if (op === Op.Subtract) result = n - count;
            else if (op === Op.Multiply) {
              if (Math.abs(n * count) < NO_FIXNUM) result = Math.imul(n, count);
            } else if (op !== Op.Divide && n >= 0 && count > 0)
              result = (op === Op.Quotient ? n / count : n % count) | 0;
            if ((result << 2) >> 2 === result) {
              slots[target] = (result << 2) | 1;
              continue;
            }
          }
          store.top = target;
          slots[target] = numbers.combine(op, x, y);
          continue;

        case Op.IfEq:
          pc = x === y ? a : code[pc];
          continue;
        case Op.IfEqv:
          pc = x === y || (((x | y) & 1) === 0 && numbers.eqv(x, y)) ? a : code[pc];
          continue;
        case Op.IfPair:
          pc = heap.is(x, Pair) ? a : code[pc];
          continue;
        case Op.IfEqual:
          pc = ((x & 3) === 1 && (y & 3) === 1 ? x === y : numbers.compare(x, y) === 0) ? a : code[pc];
          continue;
        case Op.IfLess:
          pc = ((x & 3) === 1 && (y & 3) === 1 ? x < y : numbers.compare(x, y) < 0) ? a : code[pc];
          continue;
        case Op.IfAtMost:
          pc = ((x & 3) === 1 && (y & 3) === 1 ? x <= y : numbers.compare(x, y) <= 0) ? a : code[pc];
          continue;
        case Op.Jump:
          pc = a;
          continue;
        case Op.Loop:
          for (let i = 0; i < count; i++) {
            const at = code[(pc + i) | 0];
            slots[(target + i) | 0] = slots[((at >> 1) + (frame & -(at & 1))) | 0];
          }
          pc = code[(pc + count) | 0];
          if (--fuel > 0) continue;
          return machine.pause(pc, frame, target + count);

        case Op.Call:
          // Downwards, because the temporaries among the operands lie at or below their places.
          for (let i = count - 1; i >= 0; i--) {
            const at = code[(pc + i) | 0];
            slots[(target + i) | 0] = slots[((at >> 1) + (frame & -(at & 1))) | 0];
          }
          link = ((pc + count + 2) << 2) | 1;
          frame = target;
          break;
        case Op.TailCall:
          link = slots[target];
          for (let i = 0; i < count; i++) {
            const at = code[(pc + i) | 0];
            slots[(frame + i) | 0] = slots[((at >> 1) + (frame & -(at & 1))) | 0];
          }
          break;
        case Op.Apply:
          link = slots[target];
          count = machine.spread(y, frame) | 0;
          break;
        case Op.Return:
          pc = slots[target] >> 2;
          slots[frame] = x;
          frame = (frame - code[(pc - 1) | 0]) | 0;
          if (frame < floor) floor = store.follow(frame) | 0;
          continue;

        case Op.Capture:
          store.top = target;
          slots[base + a] = continuations.capture(code, frame, fixnumValue(x));
          frame = base;
          floor = store.follow(frame) | 0;
          continue;
        case Op.Resume:
          slots[continuations.beneath] = x;
          slots[base] = y;
          frame = base;
          floor = store.follow(frame) | 0;
          pc = underflow;
          continue;
        case Op.Underflow:
          if (isFixnum(store.at(continuations.beneath))) return true;
          pc = continuations.reinstate(x) | 0;
          continue;
      }

      // The three kinds of call end here, with `count` arguments in `frame`.
      if (x === unset) machine.refuseUnbound(xAt >> 1);
      if (!heap.is(x, Closure)) {
        slots[frame] = machine.callPrimitive(x, frame, count);
        pc = link >> 2;
        frame = (frame - code[(pc - 1) | 0]) | 0;
        if (frame < floor) floor = store.follow(frame) | 0;
        continue;
      }
      const entry = heap.getRefAt(x, 0) >> 2;
      if (((frame + code[(entry + Header.FrameSize) | 0]) | 0) > stackLimit) machine.overflow();
      if (code[entry] === count) slots[(frame + count) | 0] = x;
      else count = machine.gatherRest(x, entry, frame, count) | 0;
      slots[(frame + count + 1) | 0] = link;
      pc = (entry + Header.Size) | 0;
      if (--fuel <= 0) return machine.pause(pc, frame, frame + count + 2);
    }
  };
}
