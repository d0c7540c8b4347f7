import { isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  endSlot,
  firstSlot,
  type Memory,
  type Totals,
  WATCHED,
} from '@tricolor/heap/collector';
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
  UNCOUNTED,
  WHICH,
} from './layout';
import type { LinkTable } from './link-table';
import { strongCount, tailOf } from './tail';

export const TOTALS = [
  'steps',
  'helperSteps',
  'phantomizedObjects',
  'recoveredObjects',
  'freedObjects',
  'verdicts',
  'merges',
  'parkedGroups',
] as const;

/** A budget that no collection uses up in one go. */
export const MANY_STEPS = 2 ** 30 - 1;

/** What all the collectors of one heap work on. */
export interface Parts {
  readonly memory: Memory;
  readonly space: CellSpace;
  readonly links: LinkTable;
  readonly totals: Totals<(typeof TOTALS)[number]>;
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
  /** Recovery and cleanup wait. */
  onlyPhantomizes = false;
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
    while (steps < budget && this.met === 0) {
      const left = budget - steps;
      if (words[group + SCAN] !== NO_SCAN) steps += this.resumeScan(words, group, left);
      else if (words[group + NEXT_SCAN] !== 0) takeOverScan(words, group);
      else if (words[group + SUSPECTS] !== NULL) {
        if (words[group + SUSPECTS + LENGTH] >= this.divideAt && words[group + CLEANUP] === NULL) break;
        steps += 1 + this.phantomize(words, group, left - 1);
      } else if (this.onlyPhantomizes) break;
      else if (words[group + RECOVERY] !== NULL) steps += 1 + this.recover(words, group, left - 1);
      else if (words[group + CLEANUP] !== NULL && !this.judging)
        steps += 1 + this.clean(words, group, left - 1);
      else break;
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

  /** This and the next two take one object from a list, and then up to `budget` of its slots. They return how many. */
  private phantomize(words: Int32Array, group: Address, budget: number): number {
    const { counts } = this;
    const obj = words[group + SUSPECTS] as Ref;
    const tail = tailOf(words, obj);
    unlinkFirst(words, group + SUSPECTS, tail + NEXT_QUEUED);
    const state = words[tail + STATE] & ~QUEUED;
    const which = state & WHICH;
    const isSupported = words[tail + which] > 1;
    const isWatched = (words[obj] & WATCHED) !== 0;
    if (isWatched && !isSupported && !this.judging) {
      push(words, group + WATCHED_SUSPECTS, obj, tail + NEXT_QUEUED);
      return 0;
    }
    words[tail + which]--;
    if (isSupported) {
      words[tail + STATE] = state;
      counts.dropPhantom(words, obj, tail);
      return 0;
    }
    const toggles = words[tail + (which ^ WHICH)] > 0;
    words[tail + STATE] = (toggles ? state ^ WHICH : state) | PHANTOMIZED;
    // With only the loan left, this is the plain case of reference counting.
    if (!toggles && words[tail + PHANTOMS] === 1 && !isWatched)
      return this.clearLinks(words, obj, firstSlot(words, obj), budget);
    this.phantomized++;
    if ((state & LISTED) === 0) counts.list(words, obj, tail);
    words[tail + PHANTOMS]--;
    if (toggles) counts.queueRecovery(words, obj, tail);
    return this.phantomizeLinks(words, obj, firstSlot(words, obj), budget);
  }

  private recover(words: Int32Array, group: Address, budget: number): number {
    const obj = words[group + RECOVERY] as Ref;
    const tail = tailOf(words, obj);
    unlinkFirst(words, group + RECOVERY, tail + NEXT_QUEUED);
    words[tail + STATE] &= ~QUEUED;
    if (strongCount(words, tail) === 0) return 0;
    words[tail + STATE] &= ~PHANTOMIZED;
    this.recovered++;
    this.observer?.(obj);
    return this.rebuildLinks(words, obj, firstSlot(words, obj), budget);
  }

  private clean(words: Int32Array, group: Address, budget: number): number {
    const obj = words[group + CLEANUP] as Ref;
    const tail = tailOf(words, obj);
    unlinkFirst(words, group + CLEANUP, tail + NEXT_LISTED);
    const state = words[tail + STATE];
    words[tail + STATE] = state & ~LISTED;
    if ((state & PHANTOMIZED) !== 0) return this.clearLinks(words, obj, firstSlot(words, obj), budget);
    this.counts.dropPhantom(words, obj, tail);
    return 0;
  }

  private resumeScan(words: Int32Array, group: Address, budget: number): number {
    const kind = words[group + SCAN];
    const obj = words[group + SCAN_OBJECT] as Ref;
    const start = words[group + SCAN_SLOT];
    words[group + SCAN] = NO_SCAN;
    if (kind === PHANTOMIZING) return this.phantomizeLinks(words, obj, start, budget);
    return kind === CLEARING
      ? this.clearLinks(words, obj, start, budget)
      : this.rebuildLinks(words, obj, start, budget);
  }

  private suspendScan(words: Int32Array, kind: number, obj: Ref, slot: Address): void {
    const { group } = this.counts;
    words[group + SCAN] = kind;
    words[group + SCAN_OBJECT] = obj;
    words[group + SCAN_SLOT] = slot;
  }

  private phantomizeLinks(words: Int32Array, obj: Ref, start: Address, budget: number): number {
    const { links, counts } = this;
    const end = endSlot(words, obj);
    let slot = start;
    for (; slot < end && slot - start < budget; slot++) {
      const target = words[slot] as Ref;
      if (!isRef(target)) continue;
      const bits = links.get(slot);
      if ((bits & (PHANTOM | UNCOUNTED)) !== 0) continue;
      if (this.besideMutators && !links.tryPhantomize(slot)) continue;
      const tail = tailOf(words, target);
      if (!this.claim(words, tail)) break;
      if (!this.besideMutators) links.set(slot, PHANTOM);
      words[tail + PHANTOMS]++;
      counts.decrement(words, target, tail, bits);
    }
    if (slot < end) this.suspendScan(words, PHANTOMIZING, obj, slot);
    return slot - start;
  }

  /** The target of a phantom link is the group's own already. */
  private rebuildLinks(words: Int32Array, obj: Ref, start: Address, budget: number): number {
    const { links, counts } = this;
    const source = tailOf(words, obj);
    const end = endSlot(words, obj);
    let slot = start;
    for (; slot < end && slot - start < budget; slot++) {
      const target = words[slot] as Ref;
      if (!isRef(target) || links.get(slot) !== PHANTOM) continue;
      const tail = tailOf(words, target);
      const bits = counts.link(words, source, target, tail);
      if (this.besideMutators) links.exchange(slot, bits, 0);
      else links.set(slot, bits);
      counts.dropPhantom(words, target, tail);
    }
    if (slot < end) this.suspendScan(words, REBUILDING, obj, slot);
    return slot - start;
  }

  /** The object is dead, so no mutator touches its links. After the last of them it loses its hold. */
  private clearLinks(words: Int32Array, obj: Ref, start: Address, budget: number): number {
    const { links, counts } = this;
    const end = endSlot(words, obj);
    let slot = start;
    for (; slot < end && slot - start < budget; slot++) {
      const target = words[slot] as Ref;
      if (!isRef(target)) continue;
      const tail = tailOf(words, target);
      const bits = links.get(slot);
      if (bits !== PHANTOM && !this.claim(words, tail)) break;
      words[slot] = NULL;
      counts.unlink(words, target, tail, bits);
      if (bits !== PHANTOM && words[tail + PHANTOMS] === 0) disown(words, tail);
    }
    if (slot < end) this.suspendScan(words, CLEARING, obj, slot);
    else counts.dropPhantom(words, obj, tailOf(words, obj));
    return slot - start;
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

function takeOverScan(words: Int32Array, group: Address): void {
  const donor = words[group + NEXT_SCAN];
  words.copyWithin(group + SCAN, donor + SCAN, donor + NEXT_SCAN + 1);
}
