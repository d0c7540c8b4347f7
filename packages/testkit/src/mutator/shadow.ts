import type { HeapType } from '@tricolor/heap';

/** What a slot holds: an object, or the bits of `NULL` or an immediate. */
export type Value = Shadow | number;

export type Weakness = 'weak' | 'soft' | 'ephemeron';

/** The plain JavaScript twin of a heap object. */
export class Shadow {
  /** Of a weak or soft reference, or an ephemeron, that is not known to be cleared. */
  key: Shadow | null = null;
  value: Value = 0;
  /** The key has been unreachable during a call that may collect. */
  mayClear = false;
  hash: number | null = null;
  /** The outside bytes that it was last said to own, and whether it has been unreachable since, which ends that. */
  ownedBytes = 0;
  mayOwnNothing = false;
  /** Where a fixed object is. */
  address: number | null = null;

  constructor(
    readonly type: HeapType,
    /** Every field or element, the references first. */
    readonly slots: Value[],
    readonly refCount: number,
    readonly weakness: Weakness | null = null,
  ) {}
}

/** All that the roots keep alive, with or without the help of soft references. */
export function reachableFrom(roots: Value[], isSoftStrong: boolean): Set<Shadow> {
  const live = new Set<Shadow>();
  const add = (value: Value): void => {
    if (typeof value !== 'number') live.add(value);
  };
  roots.forEach(add);
  for (let size = -1; size < live.size; ) {
    size = live.size;
    for (const shadow of live) {
      for (let i = 0; i < shadow.refCount; i++) add(shadow.slots[i]);
      if (shadow.key !== null && live.has(shadow.key)) add(shadow.value);
      if (shadow.key !== null && isSoftStrong && shadow.weakness === 'soft') add(shadow.key);
    }
  }
  return live;
}
