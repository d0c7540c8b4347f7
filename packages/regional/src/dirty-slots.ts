import type { BlockPool } from '@tricolor/allocators';
import { fieldLogging, type RememberedSet } from '@tricolor/barriers';
import type { Marking, YoungGeneration } from '@tricolor/cycle';
import { isRef, type Ref } from '@tricolor/heap';
import { type Address, OLD, type WriteBarrier } from '@tricolor/heap/collector';

/** A safepoint makes a pause before the log is this long. If none comes, further stores are settled at once. */
const MOST_SLOTS = 2 ** 17;

/** G1's write barrier. It keeps the snapshot, and logs the old slots that are given a young object or a candidate's. */
export class DirtySlots implements WriteBarrier {
  readonly trap = OLD;
  length = 0;
  private readonly log: RememberedSet;

  /** Objects of the two owners are of no interest to a pause. */
  constructor(
    private readonly pool: BlockPool,
    private readonly marking: Marking,
    private readonly young: YoungGeneration,
    private readonly oldOwner: number,
    private readonly largeOwner: number,
  ) {
    this.log = fieldLogging().create({ memory: pool.memory, pages: pool, settle: () => {} });
  }

  get externalBytes(): number {
    return this.log.externalBytes;
  }

  get isHalfFull(): boolean {
    return 2 * this.length > MOST_SLOTS;
  }

  write(obj: Ref, slot: Address, value: Ref): void {
    this.marking.write(obj, slot, value);
    this.note(obj, slot, value);
  }

  writeRange(obj: Ref, start: Address, end: Address, store: () => void): void {
    const { words } = this.pool.memory;
    this.marking.shadeRange(start, end);
    store();
    for (let slot = start; slot < end; slot++) this.note(obj, slot, words[slot] as Ref);
  }

  has(slot: Address): boolean {
    return this.log.covers(0 as Ref, slot);
  }

  drain(visit: (obj: Ref, start: Address, end: Address) => void): void {
    this.length = 0;
    this.log.drain(visit);
  }

  private note(obj: Ref, slot: Address, value: Ref): void {
    if (!isRef(value)) return;
    const owner = this.pool.ownerOf(value);
    if (owner === this.oldOwner || owner === this.largeOwner || this.has(slot)) return;
    if (this.length === MOST_SLOTS) this.young.noteStore(slot, value);
    else {
      this.length++;
      this.log.record(obj, slot);
    }
  }
}
