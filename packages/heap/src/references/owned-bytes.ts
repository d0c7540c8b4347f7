import type { Storage } from '../collector/team';
import type { Ref } from '../values';
import { ObjectTable } from './object-table';

export const MAX_OWNED_BYTES = 2 ** 40;
/** An entry counts bytes up to this many. A larger amount is rounded up to KiB, and kept as a negative number. */
const MAX_EXACT_BYTES = 2 ** 31 - 1;
const KIB = 1024;

/** The bytes outside the heap that objects are said to own. */
export class OwnedBytes extends ObjectTable {
  /** `count` is told of each change to their sum. */
  constructor(
    storage: Storage,
    isOld: (obj: Ref) => boolean,
    private readonly count: (bytes: number) => void,
  ) {
    super(storage, 'owned bytes', isOld);
    this.onDropped = (entry): void => count(-bytesIn(entry));
  }

  set(obj: Ref, bytes: number): void {
    const before = this.get(obj);
    const entry = bytes > MAX_EXACT_BYTES ? -Math.ceil(bytes / KIB) : bytes;
    if (before !== 0) this.replace(obj, entry);
    else if (entry !== 0) this.add(obj, entry);
    this.count(bytesIn(entry) - bytesIn(before));
  }

  /** Has a copy own what its original did. */
  handOver(original: Ref, copy: Ref): void {
    const entry = this.get(original);
    if (entry === 0) return;
    this.replace(original, 0);
    this.young.set(copy, entry);
  }
}

function bytesIn(entry: number): number {
  return entry < 0 ? -entry * KIB : entry;
}
