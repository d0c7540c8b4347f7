import { isRef, NULL, type Ref } from '@tricolor/heap';
import { type Address, endSlot, firstSlot, type Memory, WATCHED } from '@tricolor/heap/collector';
import type { CellSpace } from './cell-space';
import { Counts, disown } from './counts';
import {
  CLEANUP,
  CLEARING,
  isAtRest,
  LENGTH,
  MEMBERS,
  NEXT_SCAN,
  NO_SCAN,
  PHANTOMIZING,
  push,
  REBUILDING,
  RECOVERY,
  SCAN,
  SCAN_OBJECT,
  SCAN_SLOT,
  SUSPECTS,
  unlinkFirst,
  WATCHED_SUSPECTS,
} from './group';
import {
  LISTED,
  NEXT_LISTED,
  NEXT_QUEUED,
  OWNER_SHIFT,
  PHANTOM,
  PHANTOMIZED,
  PHANTOMS,
  QUEUED,
  STATE,
  strongCount,
  tailOf,
  UNCOUNTED,
  WHICH,
  weakCount,
} from './layout';
import type { LinkTable } from './link-table';
import type { Totals } from './totals';

/** A budget that no collection uses up in one go. */
export const MANY_STEPS = 2 ** 30 - 1;

/** What all the collectors of one heap work on. */
export interface Parts {
  readonly memory: Memory;
  readonly space: CellSpace;
  readonly links: LinkTable;
  readonly totals: Totals;
}

/**
 * Phantomization, recovery and cleanup (section 2), in steps of one object or one slot. Each step belongs to the
 * earliest phase that has work, so whatever the program or a merge adds in between, nothing is cleaned while
 * anything could still recover.
 */
export class Phases {
  readonly counts: Counts;
  /** Mutators may take links away at any moment. */
  besideMutators = false;
  /** Watched objects are treated like any others, and cleanup waits. */
  judging = false;
  /** Told of each object that recovers. */
  observer: ((obj: Ref) => void) | null = null;
  /** `run` stops when it has so many suspects and nothing phantomized, since such work can be divided. */
  divideAt = MANY_STEPS;
  /** The owner of the object at which `run` had to stop, or 0. */
  met = 0;
  private steps = 0;
  private phantomized = 0;
  private recovered = 0;
  private readonly memory: Memory;
  private readonly links: LinkTable;

  constructor(
    private readonly parts: Parts,
    group: Address,
  ) {
    this.memory = parts.memory;
    this.links = parts.links;
    this.counts = new Counts(parts.space, group);
  }

  get isAtRest(): boolean {
    return isAtRest(this.memory.words, this.counts.group);
  }

  /** Takes up to `budget` steps, and returns how many. */
  run(budget: number): number {
    const { words } = this.memory;
    const { group } = this.counts;
    let steps = 0;
    while (steps < budget) {
      if (words[group + SCAN] !== NO_SCAN) {
        steps += this.scan(words, group, budget - steps);
        if (this.met !== 0) break;
        continue;
      }
      if (words[group + NEXT_SCAN] !== 0) takeOverScan(words, group);
      else if (words[group + SUSPECTS] !== NULL) {
        if (words[group + SUSPECTS + LENGTH] >= this.divideAt && words[group + CLEANUP] === NULL) break;
        this.phantomize(words, group);
      } else if (words[group + RECOVERY] !== NULL) this.recover(words, group);
      else if (words[group + CLEANUP] !== NULL && !this.judging) this.clean(words, group);
      else break;
      steps++;
    }
    this.steps += steps;
    return steps;
  }

  /** Runs with no budget. */
  finish(): void {
    while (this.run(MANY_STEPS) === MANY_STEPS);
  }

  /** Adds what this collector has done to the heap's totals. */
  report(isHelper = false): void {
    const { counts } = this;
    const { totals, space } = this.parts;
    totals.add('steps', this.steps);
    if (isHelper) totals.add('helperSteps', this.steps);
    totals.add('phantomizedObjects', this.phantomized);
    totals.add('recoveredObjects', this.recovered);
    totals.add('freedObjects', counts.freedObjects);
    space.discount(counts.freedWords);
    this.steps = this.phantomized = this.recovered = counts.freedObjects = counts.freedWords = 0;
  }

  private phantomize(words: Int32Array, group: Address): void {
    const { counts } = this;
    const obj = words[group + SUSPECTS] as Ref;
    const tail = tailOf(words, obj);
    unlinkFirst(words, group + SUSPECTS, tail + NEXT_QUEUED);
    const state = words[tail + STATE] & ~QUEUED;
    const isSupported = strongCount(words, tail) > 1;
    const isWatched = (words[obj] & WATCHED) !== 0;
    if (isWatched && !isSupported && !this.judging) {
      push(words, group + WATCHED_SUSPECTS, obj, tail + NEXT_QUEUED);
      return;
    }
    words[tail + (state & WHICH)]--;
    if (isSupported) {
      words[tail + STATE] = state;
      counts.dropPhantom(words, obj, tail);
      return;
    }
    const toggles = weakCount(words, tail) > 0;
    words[tail + STATE] = (toggles ? state ^ WHICH : state) | PHANTOMIZED;
    if (!toggles && words[tail + PHANTOMS] === 1 && !isWatched) {
      // Only the loan was left, so this is the plain case of reference counting.
      startScan(words, group, CLEARING, obj);
      return;
    }
    this.phantomized++;
    if ((state & LISTED) === 0) counts.list(words, obj, tail);
    words[tail + PHANTOMS]--;
    if (toggles) counts.queueRecovery(words, obj, tail);
    startScan(words, group, PHANTOMIZING, obj);
  }

  private recover(words: Int32Array, group: Address): void {
    const obj = words[group + RECOVERY] as Ref;
    const tail = tailOf(words, obj);
    unlinkFirst(words, group + RECOVERY, tail + NEXT_QUEUED);
    words[tail + STATE] &= ~QUEUED;
    if (strongCount(words, tail) === 0) return;
    words[tail + STATE] &= ~PHANTOMIZED;
    this.recovered++;
    this.observer?.(obj);
    startScan(words, group, REBUILDING, obj);
  }

  private clean(words: Int32Array, group: Address): void {
    const obj = words[group + CLEANUP] as Ref;
    const tail = tailOf(words, obj);
    unlinkFirst(words, group + CLEANUP, tail + NEXT_LISTED);
    words[tail + STATE] &= ~LISTED;
    if ((words[tail + STATE] & PHANTOMIZED) !== 0) startScan(words, group, CLEARING, obj);
    else this.counts.dropPhantom(words, obj, tail);
  }

  /** Goes on through the slots of the object in hand, and returns how many it did. */
  private scan(words: Int32Array, group: Address, budget: number): number {
    const kind = words[group + SCAN];
    const obj = words[group + SCAN_OBJECT] as Ref;
    const start = words[group + SCAN_SLOT];
    const end = endSlot(words, obj);
    const stop = end - start > budget ? start + budget : end;
    let slot = stop;
    if (kind === PHANTOMIZING) slot = this.phantomizeLinks(words, start, stop);
    else if (kind === CLEARING) slot = this.clearLinks(words, start, stop);
    else this.rebuildLinks(words, tailOf(words, obj), start, stop);
    if (slot < end) words[group + SCAN_SLOT] = slot;
    else {
      words[group + SCAN] = NO_SCAN;
      if (kind === CLEARING) this.counts.dropPhantom(words, obj, tailOf(words, obj));
    }
    return slot - start;
  }

  /** Returns the slot at which it stopped. */
  private phantomizeLinks(words: Int32Array, start: Address, stop: Address): Address {
    const { links, counts } = this;
    for (let slot = start; slot < stop; slot++) {
      const target = words[slot] as Ref;
      if (!isRef(target)) continue;
      const bits = links.get(slot);
      if ((bits & (PHANTOM | UNCOUNTED)) !== 0) continue;
      if (this.besideMutators && !links.tryPhantomize(slot)) continue;
      const tail = tailOf(words, target);
      if (!this.claim(words, tail)) return slot;
      if (!this.besideMutators) links.set(slot, PHANTOM);
      words[tail + PHANTOMS]++;
      counts.decrement(words, target, tail, bits);
    }
    return stop;
  }

  /** The target of a phantom link is the group's own already. */
  private rebuildLinks(words: Int32Array, source: Address, start: Address, stop: Address): void {
    const { links, counts } = this;
    for (let slot = start; slot < stop; slot++) {
      const target = words[slot] as Ref;
      if (!isRef(target) || links.get(slot) !== PHANTOM) continue;
      const tail = tailOf(words, target);
      const bits = counts.link(words, source, target, tail);
      if (this.besideMutators) links.exchange(slot, bits, 0);
      else links.set(slot, bits);
      counts.dropPhantom(words, target, tail);
    }
  }

  /** The object is dead, so no mutator touches its links. Returns the slot at which it stopped. */
  private clearLinks(words: Int32Array, start: Address, stop: Address): Address {
    const { links, counts } = this;
    for (let slot = start; slot < stop; slot++) {
      const target = words[slot] as Ref;
      if (!isRef(target)) continue;
      const tail = tailOf(words, target);
      const bits = links.get(slot);
      if (bits !== PHANTOM && !this.claim(words, tail)) return slot;
      words[slot] = NULL;
      links.set(slot, 0);
      counts.unlink(words, target, tail, bits);
      if (bits !== PHANTOM && words[tail + PHANTOMS] === 0) disown(words, tail);
    }
    return stop;
  }

  /** Makes an object the group's own, for as long as it has a phantom count. If it is another's, sets `met`. */
  private claim(words: Int32Array, tail: Address): boolean {
    const members = words[this.counts.group + MEMBERS];
    if (members === 0) return true;
    for (let state = words[tail + STATE]; ; ) {
      const owner = state >> OWNER_SHIFT;
      if (owner !== 0) {
        if (((members >> owner) & 1) === 0) this.met = owner;
        return this.met === 0;
      }
      const owned = state | ((31 - Math.clz32(members)) << OWNER_SHIFT);
      const found = Atomics.compareExchange(words, tail + STATE, state, owned);
      if (found === state) return true;
      state = found;
    }
  }
}

function startScan(words: Int32Array, group: Address, kind: number, obj: Ref): void {
  words[group + SCAN] = kind;
  words[group + SCAN_OBJECT] = obj;
  words[group + SCAN_SLOT] = firstSlot(words, obj);
}

function takeOverScan(words: Int32Array, group: Address): void {
  const donor = words[group + NEXT_SCAN];
  words.copyWithin(group + SCAN, donor + SCAN, donor + NEXT_SCAN + 1);
}
