/* The places in which a program can keep millions of references, each with the same face. */
import { type ArrayType, type Heap, NULL, type Ref, type Root } from '@tricolor/heap';

/** A row of slots that keep their objects alive. It starts empty. */
export interface Holder {
  readonly name: string;
  get(index: number): Ref;
  /** Stores in a slot, or in the one just past the end. It does not collect. */
  set(index: number, value: Ref): void;
  /** Drops the slots from `length` on, if it can. */
  cut?(length: number): void;
  /** The array in the heap, if that is what it is. */
  array?(): Ref;
}

/** Each of these providers has this many slots, but for the first, which has all the others. */
const COROUTINES = 2000;
const COROUTINE_SLOTS = 8;

export function stackOf(heap: Heap): Holder {
  let depth = 0;
  const base = heap.push(NULL) + 1;
  return {
    name: 'the shadow stack',
    get: (index): Ref => heap.local(base + index),
    set(index, value): void {
      if (index < depth) heap.setLocal(base + index, value);
      else depth = heap.push(value) - base + 1;
    },
    cut(length): void {
      heap.pop(depth - length);
      depth = length;
    },
  };
}

export function handlesOf(heap: Heap): Holder {
  const handles: Root[] = [];
  return {
    name: 'a root handle',
    get: (index): Ref => handles[index].get(),
    set(index, value): void {
      if (index < handles.length) handles[index].set(value);
      else handles.push(heap.root(value));
    },
    cut(length): void {
      for (const handle of handles.splice(length)) handle.release();
    },
  };
}

export function providersOf(heap: Heap, capacity: number): Holder {
  const slots = new Int32Array(capacity);
  const small = Math.min(COROUTINES, Math.floor(capacity / COROUTINE_SLOTS / 2));
  const startOf = (provider: number): number => provider * COROUTINE_SLOTS;
  const added = Array.from({ length: small + 1 }, (_, provider) => {
    const view = slots.subarray(startOf(provider), provider < small ? startOf(provider + 1) : capacity);
    return heap.addRootProvider(() => view, { reportsChanges: true });
  });
  return {
    name: 'a root provider',
    get: (index): Ref => slots[index] as Ref,
    set(index, value): void {
      const provider = Math.min(Math.floor(index / COROUTINE_SLOTS), small);
      slots[index] = value;
      added[provider].changed(index - startOf(provider));
    },
  };
}

export function arrayOf(heap: Heap, Refs: ArrayType, capacity: number): Holder {
  const root = heap.root(heap.allocArray(Refs, capacity));
  return {
    name: 'an array',
    get: (index): Ref => heap.getRefAt(root.get(), index),
    set: (index, value): void => heap.setRefAt(root.get(), index, value),
    array: (): Ref => root.get(),
  };
}

export function pinsOf(heap: Heap): Holder {
  const pinned: Ref[] = [];
  return {
    name: 'a pin',
    get: (index): Ref => pinned[index],
    set(index, value): void {
      heap.pin(value);
      if (index < pinned.length) heap.unpin(pinned[index]);
      pinned[index] = value;
    },
  };
}
