import type { Ref } from '@tricolor/heap';
import { Cell, Char, type Datum, isIdentifier, nameOf, Text } from '../syntax/datum';
import type { Machine } from './machine';
import { EMPTY, Tag, tagged, truth } from './values';

/**
 * Copies a datum into the heap. It allocates every part first and links them afterwards, which keeps sharing
 * and cycles with no recursion. The parts wait on the heap's shadow stack, because it grows as needed.
 */
export function materialize(machine: Machine, datum: Datum): Ref {
  const { heap, store } = machine;
  const slots = new Map<Datum, number>();
  // A `Map` takes -0 for 0, so a stand-in is its key.
  const negativeZero: Datum = [];
  const keyOf = (part: Datum): Datum => (Object.is(part, -0) ? negativeZero : part);
  const built = (part: Datum): Ref => heap.local(slots.get(keyOf(part)) as number);
  try {
    for (const pending = [datum]; pending.length > 0; ) {
      const part = pending.pop() as Datum;
      if (slots.has(keyOf(part))) continue;
      slots.set(keyOf(part), heap.push(allocate(machine, part)));
      if (part instanceof Cell) pending.push(part.tail, part.head);
      else if (Array.isArray(part)) for (const item of part) pending.push(item);
    }
    for (const part of slots.keys()) {
      if (part instanceof Cell) {
        heap.setRef(built(part), store.carField, built(part.head));
        heap.setRef(built(part), store.cdrField, built(part.tail));
      } else if (Array.isArray(part)) {
        for (const [index, item] of part.entries()) heap.setRefAt(built(part), index, built(item));
      }
    }
    return built(datum);
  } finally {
    heap.pop(slots.size);
  }
}

function allocate({ heap, store, numbers }: Machine, part: Datum): Ref {
  if (part === null) return EMPTY;
  if (typeof part === 'boolean') return truth(part);
  if (isIdentifier(part)) return store.symbol(nameOf(part));
  if (part instanceof Char) return tagged(Tag.Char, part.code);
  if (part instanceof Text) return store.string(part.text);
  if (part instanceof Cell) return heap.alloc(store.Pair);
  if (part instanceof Uint8Array) return store.bytevector(part);
  return Array.isArray(part) ? heap.allocArray(store.Vector, part.length) : numbers.from(part);
}
