import { type Heap, NULL, type Ref } from '@tricolor/heap';
import { Continuations } from './continuations';
import { Fault, refuse } from './fault';
import { frameOperand, Header, Op } from './instructions';
import { createInterpreter } from './interpreter';
import { Numbers } from './numbers';
import { STACK_BASE, Store } from './store';
import { EMPTY, fixnum, fixnumValue, hasTag, payloadOf, Tag } from './values';

/** Room above the highest frame for what primitives push. */
const SPARE_SLOTS = 64;

/** A procedure in TypeScript. It gets its first three arguments, with `NULL` for those left out. */
export interface Primitive {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly run: (a: Ref, b: Ref, c: Ref) => Ref;
}

/** The state of a running program, and the parts of calling that are too rare or too large for the interpreter. */
export class Machine {
  readonly store: Store;
  readonly numbers: Numbers;
  readonly continuations: Continuations;
  /** Replaced as it grows, which happens only between two runs. */
  code = new Int32Array(2 ** 14);
  readonly primitives: Primitive[] = [];
  /** By static slot. */
  readonly globalNames = new Map<number, string>();
  readonly stackLimit: number;
  /** The address of `Op.Underflow`. */
  readonly underflow: number;
  /** The static slot of the procedure that raises a `Fault`, given its kind, message and irritants. */
  raiser = 0;

  pc = 0;
  frame = STACK_BASE;
  /** How many arguments the running primitive has. */
  count = 0;

  private codeEnd = 0;
  private readonly start: number;
  private readonly runSlice: () => boolean;

  constructor(
    readonly heap: Heap,
    stackWords: number,
  ) {
    this.store = new Store(heap, stackWords + SPARE_SLOTS);
    this.stackLimit = STACK_BASE + stackWords;
    this.numbers = new Numbers(heap);
    this.underflow = this.install(() => [0, 0, Op.Underflow, 0, frameOperand(0), 0]) + 2;
    this.start = this.install(() => [Op.Apply, 2, frameOperand(0), frameOperand(1)]);
    this.continuations = new Continuations(this.store, fixnum(this.underflow));
    this.runSlice = createInterpreter(this);
  }

  /** Appends the code that `link` makes for the address that it gets, and returns that address. */
  install(link: (address: number) => number[]): number {
    const address = this.codeEnd;
    const words = link(address);
    if (address + words.length > this.code.length) {
      const old = this.code;
      this.code = new Int32Array(2 * (address + words.length));
      this.code.set(old);
    }
    this.code.set(words, address);
    this.codeEnd += words.length;
    return address;
  }

  /**
   * Calls `thunk` in a continuation marked `mark`, until a continuation runs out. That may be an earlier one,
   * which the program has resumed, so its mark comes back with the result.
   */
  run(thunk: Ref, mark: number): { result: Ref; mark: number } {
    const { store, heap, continuations } = this;
    store.slots[continuations.beneath] = fixnum(mark);
    this.begin(thunk, EMPTY);
    try {
      while (!this.step()) {
        heap.safepoint();
        heap.runFinalizers();
      }
      return { result: store.at(STACK_BASE), mark: fixnumValue(store.at(continuations.beneath)) };
    } finally {
      store.clearStack();
    }
  }

  /** An argument of the running primitive, or `NULL`. Unlike a parameter, it is good after an allocation. */
  argument(index: number): Ref {
    return index < this.count ? (this.store.slots[this.frame + index] as Ref) : NULL;
  }

  callPrimitive(procedure: Ref, frame: number, count: number): Ref {
    if (!hasTag(procedure, Tag.Primitive)) refuse('a procedure to call', procedure);
    const primitive = this.primitives[payloadOf(procedure)];
    if (count < primitive.min || count > primitive.max) refuseCount(primitive, count);
    this.frame = frame;
    this.count = count;
    this.store.top = frame + count;
    try {
      return primitive.run(this.argument(0), this.argument(1), this.argument(2));
    } catch (error) {
      // A helper of the prelude names the procedure that it serves, or has that name after its `%`.
      if (error instanceof Fault)
        error.who = primitive.name[0] === '%' ? (error.who ?? primitive.name.slice(1)) : primitive.name;
      throw error;
    }
  }

  /** For a call whose count is not the closure's arity: makes the rest list, and returns the new count. */
  gatherRest(closure: Ref, entry: number, frame: number, count: number): number {
    const { store, code } = this;
    const arity = code[entry + Header.Arity];
    const min = arity < 0 ? ~arity : arity;
    if (arity >= 0 || count < min) {
      const name = store.nameOf(code[entry + Header.Name] as Ref);
      refuseCount({ name, min, max: arity < 0 ? Number.POSITIVE_INFINITY : min }, count);
    }
    store.top = frame + count;
    store.push(closure);
    const rest = store.listOfSlots(frame + min, frame + count);
    store.slots[frame + min + 1] = store.pop();
    store.slots[frame + min] = rest;
    return min + 1;
  }

  /** Lays out the elements of a list as the arguments of a frame, and returns their count. */
  spread(list: Ref, frame: number): number {
    const { store } = this;
    const count = store.properLength(list, 'apply');
    if (frame + count > this.stackLimit) this.overflow();
    for (let i = 0, rest = list; i < count; i++, rest = store.cdr(rest))
      store.slots[frame + i] = store.car(rest);
    return count;
  }

  /** Ends a slice, with the roots on the stack below `top`. */
  pause(pc: number, frame: number, top: number): false {
    this.pc = pc;
    this.frame = frame;
    this.store.top = top;
    return false;
  }

  refuseUnbound(slot: number): never {
    throw new Fault('unbound variable', [this.store.symbol(this.globalNames.get(slot) as string)]);
  }

  overflow(): never {
    const mebibytes = ((this.stackLimit - STACK_BASE) * 4) / 2 ** 20;
    throw new Fault(`stack overflow: the recursion is too deep for a stack of ${mebibytes} MiB`);
  }

  private step(): boolean {
    try {
      return this.runSlice();
    } catch (error) {
      // V8 has its own limits, on the size of a `bigint` or a string.
      const fault = error instanceof RangeError ? new Fault(`too large: ${error.message}`) : error;
      if (!(fault instanceof Fault)) throw fault;
      this.raise(fault);
      return false;
    }
  }

  /** A handler cannot return to a fault, so the stack is dropped. That also leaves room after an overflow. */
  private raise({ kind, who, message, irritants }: Fault): void {
    const { store } = this;
    store.clearStack();
    store.push(store.symbol(kind));
    const messageSlot = store.push(NULL);
    for (const irritant of irritants) store.push(irritant);
    store.slots[messageSlot] = store.string(who === undefined ? message : `${who}: ${message}`);
    const list = store.listOfSlots(STACK_BASE, store.top);
    this.begin(store.at(this.raiser), list);
  }

  private begin(procedure: Ref, list: Ref): void {
    const { store } = this;
    store.clearStack();
    this.frame = STACK_BASE;
    store.push(procedure);
    store.push(list);
    store.push(fixnum(this.underflow));
    this.pc = this.start;
  }
}

function refuseCount({ name, min, max }: Omit<Primitive, 'run'>, count: number): never {
  const range = min === max ? `${min}` : Number.isFinite(max) ? `${min} to ${max}` : `at least ${min}`;
  throw new Fault(`${name}: expected ${range} argument${/\b1$/.test(range) ? '' : 's'}, but got ${count}`);
}
