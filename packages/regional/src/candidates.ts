import type { BlockPool, LargeObjectSpace, RegionSpace } from '@tricolor/allocators';
import { isRef, type Ref } from '@tricolor/heap';
import {
  type Address,
  type EdgeObserver,
  endSlot,
  firstSlot,
  IntList,
  isObjectHeader,
  PAGE_SHIFT,
  PAGE_WORDS,
  sizeOf,
  type TracePolicy,
} from '@tricolor/heap/collector';

/** A region is worth evacuating if at most this share of it is alive. */
const MOST_ALIVE = 0.85;
/** Following a remembered slot costs about as much as copying this many words. */
export const SLOT_WORDS = 6;

/**
 * The old regions that are waiting to be evacuated, each with its remembered set: the slots elsewhere that refer into
 * it. As in G1 since JDK 11, only these have one. A scan of the old generation builds the sets, and the barrier and
 * each evacuation add to them.
 *
 * A slot is listed with the number of the latest evacuation. It is stale if its own region has been evacuated since.
 */
export class Candidates implements EdgeObserver, TracePolicy {
  readonly owner: number;
  /** The fullest first. */
  private regions: Address[] = [];
  private readonly sets = new Map<Address, IntList>();
  /** By page: the number of the last evacuation before the one that emptied it. */
  private readonly emptiedAfter: Address;
  private evacuations = 1;
  /** What the scan has yet to read: regions, and the slots of large objects as starts and ends. */
  private readonly unscanned = new IntList();
  private readonly unscannedSlots = new IntList();

  constructor(
    private readonly pool: BlockPool,
    private readonly old: RegionSpace,
    private readonly large: LargeObjectSpace,
  ) {
    this.owner = pool.register();
    pool.setName(this.owner, 'candidates');
    this.emptiedAfter = pool.memory.reserveWords(pool.memory.maxPages);
  }

  get isEmpty(): boolean {
    return this.regions.length === 0;
  }

  /** Whether the remembered sets are whole. */
  get isReady(): boolean {
    return this.unscanned.length + this.unscannedSlots.length === 0;
  }

  get externalBytes(): number {
    return [...this.sets.values()].reduce((sum, set) => sum + set.byteLength, this.unscanned.byteLength);
  }

  /** Chooses the sparse regions, if evacuating them would free this many words. Returns the words that the scan has to read. */
  choose(leastGainWords: number): number {
    const { pool, old } = this;
    const sparse: Address[] = [];
    old.flush();
    pool.forEachRunOf(old.owner, (region) => {
      if (this.fullnessOf(region) <= MOST_ALIVE) sparse.push(region);
    });
    const gainWords = sparse.reduce(
      (sum, region) => sum + pool.endOf(region) - region - pool.tagOf(region),
      0,
    );
    return gainWords < Math.max(leastGainWords, PAGE_WORDS) ? 0 : this.enlist(sparse);
  }

  /** Makes some old regions the candidates, when none is being filled. Returns the words that the scan has to read. */
  enlist(regions: Address[]): number {
    const { pool, old } = this;
    const { words } = pool.memory;
    pool.forEachRunOf(old.owner, (region) => this.unscanned.push(region));
    this.large.forEachObject((obj) => {
      this.unscannedSlots.push(firstSlot(words, obj));
      this.unscannedSlots.push(endSlot(words, obj));
    });
    this.regions = regions.sort((a, b) => this.fullnessOf(b) - this.fullnessOf(a));
    for (const region of regions) {
      pool.setOwner(region, this.owner);
      this.sets.set(region, new IntList());
    }
    return old.usedWords();
  }

  /** Goes on with the scan for about this many words, and returns how many it read. */
  scan(budgetWords: number): number {
    const { unscanned, unscannedSlots, pool } = this;
    const { words } = pool.memory;
    let read = 0;
    while (read <= budgetWords && unscanned.length > 0) {
      const region = unscanned.pop();
      for (let obj = region, end = pool.endOf(region); obj < end; obj += sizeOf(words, obj))
        if (isObjectHeader(words[obj])) this.scanSlots(words, firstSlot(words, obj), endSlot(words, obj));
      read += pool.tagOf(region);
    }
    while (read <= budgetWords && unscannedSlots.length > 0) {
      const end = unscannedSlots.pop();
      const start = unscannedSlots.pop();
      const stop = Math.min(end, start + 16 * PAGE_WORDS);
      this.scanSlots(words, start, stop);
      read += 1 + stop - start;
      if (stop === end) continue;
      unscannedSlots.push(stop);
      unscannedSlots.push(end);
    }
    return Math.max(read, 1);
  }

  /** Takes the sparsest regions for an evacuation: at least one if it fits `roomWords`, and more within `budgetWords`. */
  take(budgetWords: number, roomWords: number, visit: (region: Address, slots: IntList) => void): number {
    const { regions, pool } = this;
    let [workWords, liveWords] = [0, 0];
    this.evacuations++;
    while (regions.length > 0) {
      const region = regions[regions.length - 1];
      const set = this.sets.get(region) as IntList;
      const work = pool.tagOf(region) + (SLOT_WORDS * set.length) / 2;
      if (liveWords + pool.tagOf(region) > roomWords || (workWords > 0 && workWords + work > budgetWords))
        break;
      workWords += work + 1;
      liveWords += pool.tagOf(region);
      regions.pop();
      this.sets.delete(region);
      const first = this.emptiedAfter + (region >> PAGE_SHIFT);
      pool.memory.words.fill(
        this.evacuations - 1,
        first,
        first + ((pool.endOf(region) - region) >> PAGE_SHIFT),
      );
      visit(region, set);
    }
    return workWords;
  }

  /** Visits the slots of a remembered set that are not stale, and not in a region that this evacuation empties. */
  forEachSlot(set: IntList, visit: (slot: Address) => void): void {
    const { words } = this.pool.memory;
    for (let i = 0; i < set.length; i += 2)
      if (set.at(i + 1) > words[this.emptiedAfter + (set.at(i) >> PAGE_SHIFT)]) visit(set.at(i));
  }

  /** Makes them all plain old regions again. */
  drop(): void {
    for (const region of this.regions.splice(0)) this.pool.setOwner(region, this.old.owner);
    this.sets.clear();
    this.unscanned.length = this.unscannedSlots.length = 0;
  }

  /** The slots in the remembered sets, for `verify`. */
  listed(): Set<Address> {
    const slots = new Set<Address>();
    for (const set of this.sets.values()) this.forEachSlot(set, (slot) => slots.add(slot));
    return slots;
  }

  edge(_obj: Ref, slot: Address, target: Ref): void {
    const { pool } = this;
    if (pool.ownerOf(target) !== this.owner) return;
    const region = pool.runOf(target);
    if (slot >= region && slot < pool.endOf(region)) return;
    const set = this.sets.get(region) as IntList;
    set.push(slot);
    set.push(this.evacuations);
  }

  /** As a policy it leaves its objects alone. It is condemned only so that the tracer reports the edges to them. */
  trace(obj: Ref): Ref {
    return obj;
  }

  locate(obj: Ref): Ref {
    return obj;
  }

  private fullnessOf(region: Address): number {
    return this.pool.tagOf(region) / (this.pool.endOf(region) - region);
  }

  private scanSlots(words: Int32Array, start: Address, end: Address): void {
    for (let slot = start; slot < end; slot++)
      if (isRef(words[slot])) this.edge(0 as Ref, slot, words[slot] as Ref);
  }
}
