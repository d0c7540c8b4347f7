import type { MutationLog } from '@tricolor/barriers';
import type { Backlog } from '@tricolor/cycle';
import { CorruptHeapError, isRef, type Ref } from '@tricolor/heap';
import {
  AddressMap,
  endSlot,
  firstSlot,
  IntList,
  OLD,
  PagedList,
  type SpacePlan,
  type TrackedRoots,
  WATCHED,
} from '@tricolor/heap/collector';
import { type CountedImmixSpace, STUCK } from './counted-immix-space';
import type { SnapshotTrace } from './snapshot-trace';

/** Past this many, the decrements of roots are dropped, which only leaves their objects to a trace. */
const MOST_ROOT_DECREMENTS = 2 ** 17;

/**
 * The reference counts of LXR (handbook 18.1). Each pause counts the changed roots, the logged slots and the new objects
 * that those reach. The decrements of the overwritten values, and of the last pause's untracked roots, are made afterwards in slices.
 * Marking is left with cycles, stuck counts, and objects that are large or watched.
 */
export class LxrCounts implements Backlog {
  readonly totals = { freedObjects: 0 };
  private readonly decrements = new PagedList<Ref>();
  /** The references from roots that the next pause takes out of the counts. */
  private readonly countedRoots = new IntList<Ref>();
  private readonly roots!: TrackedRoots;
  /** After a marking, the decrements below this index may be those of dead objects. */
  private unfiltered = 0;
  private isSuspended = false;

  constructor(
    private readonly plan: SpacePlan,
    private readonly space: CountedImmixSpace,
    private readonly log: MutationLog,
    private readonly snapshot: SnapshotTrace,
  ) {
    if (plan.host.role === 'helper') return;
    this.roots = plan.host.roots.track({
      removed: (old): void => {
        if (this.isCounted(old) && this.countedRoots.length < MOST_ROOT_DECREMENTS)
          this.countedRoots.push(old);
      },
      added: (value): void => this.noteUncounted(value),
    });
  }

  get externalBytes(): number {
    return this.decrements.byteLength + this.countedRoots.byteLength;
  }

  /** A helper may be about to scan any object of the snapshot, so none is freed while it is marked. */
  get hasWork(): boolean {
    return this.decrements.length > 0 && !this.snapshot.marking.isMarking;
  }

  advance(budget: number): void {
    const { decrements, space, totals } = this;
    const { memory } = this.plan.host;
    const { words } = memory;
    let steps = this.forgetDead(budget);
    for (; steps <= budget && decrements.length > 0; steps++) {
      const obj = decrements.pop();
      if (!space.decrement(words, obj) || (words[obj] & WATCHED) !== 0) continue;
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++, steps++)
        if (this.isCounted(words[slot] as Ref)) decrements.push(words[slot] as Ref);
      this.snapshot.noteFreed(obj);
      space.free(words, obj);
      totals.freedObjects++;
    }
    decrements.truncate(decrements.length);
    memory.work += steps;
  }

  /** An object with a reference that no pause will count gets a stuck count. A young one gets it once it has survived. */
  noteUncounted(value: Ref): void {
    if (this.isCounted(value) && (this.plan.host.memory.words[value] & OLD) !== 0) this.space.stick(value);
  }

  /** After a minor collection's trace, and before the log is cleared. */
  endEpoch(pinned: readonly Ref[], retained: readonly Ref[]): void {
    const { decrements, countedRoots } = this;
    for (const obj of retained) this.noteUncounted(obj);
    if (!this.isSuspended) {
      this.log.forEachOldTarget((obj) => this.isCounted(obj) && decrements.push(obj));
      for (let i = 0; i < countedRoots.length; i++) decrements.push(countedRoots.at(i));
    }
    this.noteRoots(pinned);
  }

  /** After a collection of the whole heap, which has counted everything anew. What an ambiguous root held keeps that count. */
  restart(): void {
    this.decrements.truncate(0);
    this.unfiltered = 0;
    this.noteRoots([]);
  }

  /** While old objects are evacuated none may be freed, and an address may go out of date. So decrements are dropped. */
  suspend(isSuspended: boolean): void {
    this.isSuspended = isSuspended;
    if (isSuspended) this.decrements.truncate(0);
  }

  /** The sweep will free the white objects, and their memory may be used again before a decrement would come. */
  endMarking(): void {
    this.unfiltered = this.decrements.length;
  }

  /** Drops the decrements of those objects, and returns its steps. The sweep has to wait until that is 0. */
  forgetDead(budget: number): number {
    const { decrements } = this;
    let steps = 0;
    for (; steps <= budget && this.unfiltered > 0; steps++) {
      if (!this.snapshot.isDead(decrements.at(--this.unfiltered))) continue;
      decrements.set(this.unfiltered, decrements.at(decrements.length - 1));
      decrements.pop();
    }
    return steps;
  }

  /** A count may be too high, where a sweep has freed what referred to its object, and never too low. */
  verify(): void {
    const { words } = this.plan.host.memory;
    const least = new AddressMap();
    const count = (obj: Ref): void => {
      if (!this.isCounted(obj) || (words[obj] & OLD) === 0) return;
      least.set(obj, least.get(obj) + 1);
      if (this.space.countOf(obj) < Math.min(least.get(obj), STUCK))
        throw new CorruptHeapError(
          `The object at ${obj} has more references than its count of ${this.space.countOf(obj)}.`,
        );
    };
    this.plan.forEachObject((obj) => {
      if ((words[obj] & OLD) === 0) return;
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++)
        if (!this.log.has(slot)) count(words[slot] as Ref);
    });
    this.log.forEachOldTarget(count);
    for (const list of [this.decrements, this.countedRoots])
      for (let i = 0; i < list.length; i++) count(list.at(i));
  }

  private noteRoots(pinned: readonly Ref[]): void {
    const note = (obj: Ref): Ref => {
      if (this.isCounted(obj)) this.countedRoots.push(obj);
      return obj;
    };
    this.countedRoots.reset();
    for (const obj of pinned) note(obj);
    this.roots.update(note);
  }

  private isCounted(value: Ref): boolean {
    return isRef(value) && this.plan.pages.ownerOf(value) === this.space.owner;
  }
}
