import type { ArrayType, Ref } from '@tricolor/heap';
import { refuse } from '../vm/fault';
import { EMPTY, fixnum, Tag, tagged, UNSPECIFIED } from '../vm/values';
import { ANY, charCodeOf, type Definitions, indexBelow, integerIn, sizeOf } from './primitive';

/** How vectors, strings and bytevectors differ. None of these functions allocates. */
interface Sequence {
  name: string;
  type: ArrayType;
  blank: Ref;
  get(sequence: Ref, index: number): Ref;
  set(sequence: Ref, index: number, element: Ref): void;
  /** An element as the heap stores it. */
  encode(element: Ref): number;
}

export function defineSequences(define: Definitions): void {
  const { heap, store } = define.machine;
  const byteOf = (element: Ref): number => integerIn(element, 0, 255);
  const vector: Sequence = {
    name: 'vector',
    type: store.Vector,
    blank: UNSPECIFIED,
    get: (sequence, index): Ref => heap.getRefAt(sequence, index),
    set: (sequence, index, element): void => heap.setRefAt(sequence, index, element),
    encode: (element): number => element,
  };
  const string: Sequence = {
    name: 'string',
    type: store.String,
    blank: tagged(Tag.Char, 32),
    get: (sequence, index): Ref => tagged(Tag.Char, heap.getI32At(sequence, index)),
    set: (sequence, index, element): void => heap.setI32At(sequence, index, charCodeOf(element)),
    encode: charCodeOf,
  };
  const bytevector: Sequence = {
    name: 'bytevector',
    type: store.Bytevector,
    blank: fixnum(0),
    get: (sequence, index): Ref => fixnum(heap.getU8At(sequence, index)),
    set: (sequence, index, element): void => heap.setU8At(sequence, index, byteOf(element)),
    encode: byteOf,
  };
  for (const kind of [vector, string, bytevector]) defineBasics(define, kind);
  defineConversions(define, vector, string);
  defineConversions(define, string, vector);
}

function lengthOf({ machine }: Definitions, { name, type }: Sequence, value: Ref): number {
  return machine.store.is(value, type) ? machine.heap.length(value) : refuse(`a ${name}`, value);
}

function defineBasics(define: Definitions, kind: Sequence): void {
  const { machine } = define;
  const { heap, store } = machine;
  const { name, type, get, set, encode, blank } = kind;
  const length = (value: Ref): number => lengthOf(define, kind, value);
  const element = name === 'bytevector' ? 'bytevector-u8' : name;

  define.predicate(`${name}?`, (value) => store.is(value, type));
  define.procedure(`${name}-length`, 1, 1, (value) => fixnum(length(value)));
  define.procedure(`${element}-ref`, 2, 2, (value, index) => get(value, indexBelow(index, length(value))));
  define.procedure(`${element}-set!`, 3, 3, (value, index, item) => {
    set(value, indexBelow(index, length(value)), item);
    return UNSPECIFIED;
  });
  define.procedure(name, 0, ANY, () => {
    const result = heap.allocArray(type, machine.count);
    for (let i = 0; i < machine.count; i++) set(result, i, machine.argument(i));
    return result;
  });
  define.procedure(`make-${name}`, 1, 2, (size) => {
    const result = heap.allocArray(type, sizeOf(size));
    heap.fillArray(result, encode(machine.argument(1) || blank));
    return result;
  });
  define.procedure(`${name}-fill!`, 2, 4, (value, item) => {
    heap.fillArray(value, encode(item), ...define.range(2, length(value)));
    return UNSPECIFIED;
  });
  define.procedure(name === 'string' ? 'string-copy substring' : `${name}-copy`, 1, 3, (value) => {
    const [start, end] = define.range(1, length(value));
    const result = heap.allocArray(type, end - start);
    heap.copyArray(machine.argument(0), start, result, 0, end - start);
    return result;
  });
  define.procedure(`${name}-copy!`, 3, 5, (target, at, source) => {
    const [start, end] = define.range(3, length(source));
    if (length(target) < end - start) refuse(`room for ${end - start} elements`, target);
    heap.copyArray(source, start, target, integerIn(at, 0, length(target) - (end - start)), end - start);
    return UNSPECIFIED;
  });
  define.procedure(`${name}-append`, 0, ANY, () => {
    let total = 0;
    for (let i = 0; i < machine.count; i++) total += length(machine.argument(i));
    const result = heap.allocArray(type, total);
    for (let i = 0, at = 0; i < machine.count; i++) {
      const part = machine.argument(i);
      heap.copyArray(part, 0, result, at, heap.length(part));
      at += heap.length(part);
    }
    return result;
  });
}

function defineConversions(define: Definitions, kind: Sequence, other: Sequence): void {
  const { machine } = define;
  const { heap, store } = machine;
  const { name, type, get, set } = kind;

  define.procedure(`${name}->list`, 1, 3, (value) => {
    const [start, end] = define.range(1, lengthOf(define, kind, value));
    let list = EMPTY;
    for (let i = end - 1; i >= start; i--) list = store.cons(get(machine.argument(0), i), list);
    return list;
  });
  define.procedure(`list->${name}`, 1, 1, (list) => {
    const result = heap.allocArray(type, store.properLength(list));
    for (let i = 0, rest = machine.argument(0); rest !== EMPTY; i++, rest = store.cdr(rest))
      set(result, i, store.car(rest));
    return result;
  });
  define.procedure(`${name}->${other.name}`, 1, 3, (value) => {
    const [start, end] = define.range(1, lengthOf(define, kind, value));
    const result = heap.allocArray(other.type, end - start);
    for (let i = start; i < end; i++) other.set(result, i - start, get(machine.argument(0), i));
    return result;
  });
}
