/*
 * The Scheme objects in the heap, and the one array that holds every root:
 *
 *   0        lowest                 STACK_BASE   floor        top
 *   | unused | globals and literals | old frames | new frames | unused |
 *
 * No code stores below the running frame, so the old frames change only when `floor` moves. That is reported to the
 * heap, whose short pauses then leave them alone. The floor is a stack barrier: a return that crosses it lowers it.
 *
 * Invariant: whenever the heap may collect, each slot from `lowest` up to `top` holds a value or `NULL`.
 * So code that needs a value after an allocation pushes it, and reads it again.
 */
import {
  type AddedProvider,
  type ArrayType,
  type Field,
  type Heap,
  type HeapType,
  NULL,
  type Ref,
  type StructType,
} from '@tricolor/heap';
import { SchemeError } from '../errors';
import { codeOf } from '../syntax/characters';
import { refuse } from './fault';
import { EMPTY, payloadOf, Tag, tagged } from './values';

export const STACK_BASE = 2 ** 18;
/** The floor stays about this far below the running frame. */
const NEW_SLOTS = 4096;

export class Store {
  readonly slots: Int32Array;
  top = STACK_BASE;
  floor = STACK_BASE;
  private lowest = STACK_BASE;

  readonly Pair: StructType<{ car: 'ref'; cdr: 'ref' }>;
  readonly Box: StructType<{ content: 'ref' }>;
  readonly Vector: ArrayType<'ref'>;
  /** Code points, so that indexing and `string-set!` take constant time. */
  readonly String: ArrayType<'i32'>;
  readonly Bytevector: ArrayType<'u8'>;
  /** The address of the code, then the captured variables. */
  readonly Closure: ArrayType<'ref'>;
  /** The record type, then the fields. */
  readonly Record: ArrayType<'ref'>;
  /** Any number of results but one. */
  readonly Values: ArrayType<'ref'>;
  readonly carField: Field<'ref'>;
  readonly cdrField: Field<'ref'>;

  private readonly oldFrames: AddedProvider;
  private readonly providers: AddedProvider[];
  private readonly symbols = new Map<string, Ref>();
  private readonly symbolNames: string[] = [];

  constructor(
    readonly heap: Heap,
    stackWords: number,
  ) {
    this.slots = new Int32Array(STACK_BASE + stackWords);
    this.Pair = heap.defineStruct('Pair', { car: 'ref', cdr: 'ref' });
    this.Box = heap.defineStruct('Box', { content: 'ref' });
    this.Vector = heap.defineArray('Vector', 'ref');
    this.String = heap.defineArray('String', 'i32');
    this.Bytevector = heap.defineArray('Bytevector', 'u8');
    this.Closure = heap.defineArray('Closure', 'ref');
    this.Record = heap.defineArray('Record', 'ref');
    this.Values = heap.defineArray('Values', 'ref');
    this.carField = this.Pair.fields.car;
    this.cdrField = this.Pair.fields.cdr;
    const { slots } = this;
    this.oldFrames = heap.addRootProvider(() => slots.subarray(STACK_BASE, this.floor), {
      reportsChanges: true,
    });
    this.providers = [
      heap.addRootProvider(() => slots.subarray(this.lowest, STACK_BASE)),
      this.oldFrames,
      heap.addRootProvider(() => slots.subarray(this.floor, this.top)),
    ];
  }

  /** Makes every object of the program garbage. */
  release(): void {
    for (const provider of this.providers) provider.release();
  }

  /** Moves the floor, if it is above the running frame or far below it. Returns where it is. */
  follow(frame: number): number {
    const { floor } = this;
    if (floor <= frame && frame - floor < 2 * NEW_SLOTS) return floor;
    this.floor = Math.max(STACK_BASE, frame - NEW_SLOTS);
    this.oldFrames.changed(
      Math.min(floor, this.floor) - STACK_BASE,
      Math.max(floor, this.floor) - STACK_BASE,
    );
    return this.floor;
  }

  /** Drops all frames. */
  clearStack(): void {
    this.top = this.follow(STACK_BASE);
  }

  /** A slot that is a root for good. */
  addStatic(value: Ref = NULL): number {
    if (this.lowest === 0)
      throw new SchemeError(`A program may have at most ${STACK_BASE} globals and literals.`);
    this.slots[--this.lowest] = value;
    return this.lowest;
  }

  at(slot: number): Ref {
    return this.slots[slot] as Ref;
  }

  /** The machine keeps a few slots free above every frame for this. */
  push(value: Ref): number {
    this.slots[this.top] = value;
    return this.top++;
  }

  pop(): Ref {
    return this.slots[--this.top] as Ref;
  }

  is(value: Ref, type: HeapType): boolean {
    return this.heap.is(value, type);
  }

  isPair(value: Ref): boolean {
    return this.is(value, this.Pair);
  }

  cons(car: Ref, cdr: Ref): Ref {
    const { heap, slots, top } = this;
    slots[top] = car;
    slots[top + 1] = cdr;
    this.top = top + 2;
    const pair = heap.alloc(this.Pair);
    this.top = top;
    heap.setRef(pair, this.carField, slots[top] as Ref);
    heap.setRef(pair, this.cdrField, slots[top + 1] as Ref);
    return pair;
  }

  car(pair: Ref): Ref {
    return this.heap.getRef(pair, this.carField);
  }

  cdr(pair: Ref): Ref {
    return this.heap.getRef(pair, this.cdrField);
  }

  box(content: Ref): Ref {
    this.push(content);
    const box = this.heap.alloc(this.Box);
    this.heap.setRef(box, this.Box.fields.content, this.pop());
    return box;
  }

  /** A list of the values in a range of slots below `top`. */
  listOfSlots(start: number, end: number): Ref {
    let list = EMPTY;
    for (let slot = end - 1; slot >= start; slot--) list = this.cons(this.at(slot), list);
    return list;
  }

  /** The length of a proper list, or -1 for anything else, a circular list included. */
  lengthOf(list: Ref): number {
    let length = 0;
    let rest = list;
    for (let lagging = list; this.isPair(rest); ) {
      rest = this.cdr(rest);
      if ((++length & 1) === 0) lagging = this.cdr(lagging);
      if (rest === lagging) return -1;
    }
    return rest === EMPTY ? length : -1;
  }

  properLength(list: Ref, who?: string): number {
    const length = this.lengthOf(list);
    return length < 0 ? refuse('a list', list, who) : length;
  }

  string(text: string): Ref {
    const codes = Array.from(text, codeOf);
    const string = this.heap.allocArray(this.String, codes.length);
    for (let i = 0; i < codes.length; i++) this.heap.setI32At(string, i, codes[i]);
    return string;
  }

  textOf(string: Ref, start = 0, end?: number): string {
    if (!this.is(string, this.String)) refuse('a string', string);
    const stop = end ?? this.heap.length(string);
    let text = '';
    for (let i = start; i < stop; i++) text += String.fromCodePoint(this.heap.getI32At(string, i));
    return text;
  }

  bytevector(bytes: Uint8Array): Ref {
    const bytevector = this.heap.allocArray(this.Bytevector, bytes.length);
    this.heap.writeArray(bytevector, 0, bytes);
    return bytevector;
  }

  bytesOf(bytevector: Ref, start = 0, end = this.heap.length(bytevector)): Buffer {
    return this.heap.readArray(bytevector, start, Buffer.alloc(end - start));
  }

  symbol(name: string): Ref {
    let symbol = this.symbols.get(name);
    if (symbol === undefined) {
      symbol = tagged(Tag.Symbol, this.symbolNames.push(name) - 1);
      this.symbols.set(name, symbol);
    }
    return symbol;
  }

  nameOf(symbol: Ref): string {
    return this.symbolNames[payloadOf(symbol)];
  }
}
