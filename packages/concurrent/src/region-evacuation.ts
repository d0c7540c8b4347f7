import { type BlockPool, type LargeObjectSpace, type RegionSpace, RunList } from '@tricolor/allocators';
import { Evacuator } from '@tricolor/copying';
import { isRef, type Ref } from '@tricolor/heap';
import {
  type Address,
  type Cell,
  endSlot,
  firstSlot,
  IntList,
  isForwarded,
  isObjectHeader,
  PAGE_WORDS,
  sizeOf,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';

const RESTING = 0;
const COPYING = 1;
const UPDATING = 2;
/** The share of the pages in use that is kept free, to evacuate into. */
export const RESERVE = 0.05;
/** Copies take this much more room than their words, since a run is not filled to its end. */
const PACKING = 1.1;

/**
 * Evacuation beside the program (handbook 17.5). Threads claim the chosen regions and copy their objects; then they
 * claim all others and update the references in them. Meanwhile `heal` keeps the program from seeing an original.
 *
 * Happens-before: while copying goes on, a thread learns of another's copy only from the forwarding address, which it
 * loads atomically. Regions are claimed under the lock and counted off atomically, so a stage follows all the work of
 * the one before. A helper heals slots only when copying is over, and the program has then seen every copy.
 */
export class RegionEvacuation {
  /** Helpers read this, and not the cycle's stage. */
  private readonly step: Cell;
  private readonly fromOwner: number;
  private readonly evacuator: Evacuator;
  private readonly toCopy: RunList;
  private readonly toUpdate: RunList;
  /** The regions of this stage that are listed, or claimed and not finished. */
  private readonly regionsLeft: Cell;
  private readonly helperRegions: Cell;
  /** No copy is scanned, so what the evacuator makes grey is dropped. */
  private readonly grey = new IntList();
  /** The slots of large and fixed objects that are yet to be updated, as starts and ends. Helpers leave them alone. */
  private readonly largeSlots = new IntList();
  private neededPages = 0;
  private readonly counts = { copiedBytes: 0, evacuatedRegions: 0, healedSlots: 0 };

  constructor(
    private readonly pool: BlockPool,
    private readonly regions: RegionSpace,
    private readonly large: LargeObjectSpace,
    private readonly crew: HelperCrew,
  ) {
    this.fromOwner = pool.register();
    pool.setName(this.fromOwner, 'fromspace');
    this.evacuator = new Evacuator(pool, this.fromOwner, crew, crew.hasHelpers);
    this.toCopy = new RunList(pool);
    this.toUpdate = new RunList(pool);
    this.step = pool.memory.cell();
    this.regionsLeft = pool.memory.cell();
    this.helperRegions = pool.memory.cell();
    pool.reserveForCopies(this.evacuator.copyOwner, () => this.pagesToReserve);
  }

  get totals(): Record<string, number> {
    return { ...this.counts, helperRegions: this.helperRegions.value };
  }

  get isRunning(): boolean {
    return this.step.value !== RESTING;
  }

  get isUpdating(): boolean {
    return this.step.value === UPDATING;
  }

  get reservePages(): number {
    return Math.ceil(RESERVE * (this.pool.totalPages - this.pool.freePages));
  }

  get hasLargeSlots(): boolean {
    return this.largeSlots.length > 0;
  }

  /** Whether each region has been copied, or in the next stage updated. */
  get areRegionsDone(): boolean {
    return Atomics.load(this.pool.memory.words, this.regionsLeft.address) === 0;
  }

  /** In a pause, when no region is being filled. The caller then forwards the roots. */
  begin(chosen: readonly Address[], liveWords: number): void {
    const { pool, largeSlots } = this;
    const { words } = pool.memory;
    this.neededPages = Math.ceil((PACKING * liveWords) / PAGE_WORDS);
    this.large.forEachObject((obj) => {
      largeSlots.push(firstSlot(words, obj));
      largeSlots.push(endSlot(words, obj));
    });
    this.crew.lock();
    for (const region of chosen) {
      pool.setOwner(region, this.fromOwner);
      pool.setTag(region, 0);
      this.toCopy.push(region);
    }
    pool.forEachRunOf(this.regions.owner, (region) => this.toUpdate.push(region));
    this.regionsLeft.value = chosen.length;
    this.step.value = COPYING;
    this.crew.unlock();
  }

  /** Where a value is now. An object in a chosen region is copied if no thread has done so yet. */
  forward(value: Ref): Ref {
    if (!isRef(value) || this.pool.ownerOf(value) !== this.fromOwner) return value;
    this.grey.length = 0;
    return this.evacuator.trace(value, this.pool.memory.words, this.grey);
  }

  /** Loads a slot, and makes it refer to the copy, unless another thread has stored in it since. */
  heal(slot: Address): Ref {
    const { words } = this.pool.memory;
    const value = words[slot] as Ref;
    const here = this.forward(value);
    if (here === value) return value;
    Atomics.compareExchange(words, slot, value, here);
    this.counts.healedSlots++;
    return here;
  }

  /** The program's store. An exchange is ordered with a helper's compare-and-swap, which so cannot undo it. */
  store(slot: Address, value: Ref): void {
    const { words } = this.pool.memory;
    if (this.step.value === UPDATING && this.crew.hasHelpers) Atomics.exchange(words, slot, value);
    else words[slot] = value;
  }

  /** Works on regions of the current stage for about this many words, reports each, and returns how many it did. */
  work(budgetWords: number, report?: (words: number) => void): number {
    let words = 0;
    for (let region = this.claim(); region !== 0; ) {
      const done = this.process(region);
      words += done;
      report?.(done);
      // A helper's copies must be handed in before its last region counts as finished.
      const next = words <= budgetWords && !this.crew.isStopping ? this.claim() : 0;
      if (next === 0 && this.crew.isHelper) this.evacuator.finish();
      if (this.crew.isHelper) Atomics.add(this.pool.memory.words, this.helperRegions.address, 1);
      this.crew.beat();
      if (Atomics.sub(this.pool.memory.words, this.regionsLeft.address, 1) === 1) this.crew.rouseWaiters();
      region = next;
    }
    return words;
  }

  /** Updates about this many slots of large and fixed objects, and returns how many it did. */
  updateLarge(budgetSlots: number): number {
    const { largeSlots } = this;
    let slots = 0;
    while (slots <= budgetSlots && largeSlots.length > 0) {
      const end = largeSlots.pop();
      const start = largeSlots.pop();
      const stop = Math.min(end, start + 1 + budgetSlots - slots);
      for (let slot = start; slot < stop; slot++) this.heal(slot);
      slots += 1 + stop - start;
      if (stop === end) continue;
      largeSlots.push(stop);
      largeSlots.push(end);
    }
    return slots;
  }

  /** Once all is copied: the copies' runs become regions. Returns the words of regions to update. */
  beginUpdating(): number {
    const { pool, evacuator, toUpdate } = this;
    let [count, words] = [0, 0];
    this.crew.lock();
    evacuator.finish();
    evacuator.filled.drain((run) => {
      this.counts.copiedBytes += WORD_BYTES * (pool.tagOf(run) - run);
      pool.setOwner(run, this.regions.owner);
      pool.setTag(run, pool.tagOf(run) - run);
      toUpdate.push(run);
    });
    pool.forEachRunOf(this.fromOwner, (region) => {
      if (pool.tagOf(region) !== 0) toUpdate.push(region);
    });
    for (let region = toUpdate.first; region !== 0; region = pool.nextOf(region), count++)
      words += pool.endOf(region) - region;
    this.regionsLeft.value = count;
    this.step.value = UPDATING;
    this.crew.unlock();
    return words;
  }

  /** Once no slot refers to an original. A region in which copying failed stays. */
  end(): void {
    const { pool } = this;
    this.crew.lock();
    pool.forEachRunOf(this.fromOwner, (region) => {
      if (pool.tagOf(region) !== 0) this.regions.adoptMarked(region);
      else {
        pool.release(region);
        this.counts.evacuatedRegions++;
      }
    });
    this.step.value = RESTING;
    this.crew.unlock();
  }

  /** Copies use up the reserve, and the regions that they empty give it back only when the update has ended. */
  private get pagesToReserve(): number {
    const { reservePages, neededPages } = this;
    if (this.step.value === COPYING) return Math.max(neededPages, reservePages);
    return this.step.value === UPDATING ? Math.max(0, reservePages - neededPages) : reservePages;
  }

  private claim(): Address {
    this.crew.lock();
    const { value } = this.step;
    const region = value === RESTING ? 0 : (value === COPYING ? this.toCopy : this.toUpdate).shift();
    this.crew.unlock();
    return region;
  }

  /** The region has been scrubbed, so each object in it was alive. Returns the work done. */
  private process(region: Address): number {
    const { words } = this.pool.memory;
    const copies = this.step.value === COPYING;
    const end = this.pool.endOf(region);
    let copiedWords = 0;
    for (let address = region; address < end; ) {
      const header = copies ? Atomics.load(words, address) : words[address];
      let here = header !== 0 && isForwarded(header) ? header : address;
      if (copies && isObjectHeader(header)) here = this.forward(address as Ref);
      const size = sizeOf(words, here);
      if (here !== address) copiedWords += size;
      else if (!copies && isObjectHeader(header))
        for (let slot = firstSlot(words, address), last = endSlot(words, address); slot < last; slot++)
          this.heal(slot);
      address += size;
    }
    return copies ? Math.max(copiedWords, PAGE_WORDS) : end - region;
  }
}
