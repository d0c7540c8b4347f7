import type { MutationLog } from '@tricolor/barriers';
import type { Backlog, Marking } from '@tricolor/cycle';
import { CorruptHeapError, isRef, type Ref } from '@tricolor/heap';
import {
  AddressMap,
  type CollectionKind,
  endSlot,
  firstSlot,
  IntList,
  OLD,
  type SpacePlan,
  WATCHED,
} from '@tricolor/heap/collector';
import { type CountedImmixSpace, STUCK } from './counted-immix-space';
import type { WhiteSet } from './white-set';

/**
 * The reference counts of LXR (handbook 18.1). Each pause counts the roots, the logged slots and the new objects that
 * those reach. The decrements of the overwritten values, and of the last pause's roots, are made afterwards in slices.
 * Marking is left with cycles, stuck counts, and objects that are large or watched.
 */
export class LxrCounts implements Backlog {
  readonly totals = { freedObjects: 0 };
  private readonly decrements = new IntList<Ref>();
  private readonly countedRoots = new IntList<Ref>();

  constructor(
    private readonly plan: SpacePlan,
    private readonly space: CountedImmixSpace,
    private readonly log: MutationLog,
    private readonly marking: Marking,
  ) {}

  get externalBytes(): number {
    return this.decrements.byteLength + this.countedRoots.byteLength;
  }

  /** A helper may be about to scan any object of the snapshot, so none is freed while it is marked. */
  get hasWork(): boolean {
    return this.decrements.length > 0 && !this.marking.isMarking;
  }

  advance(budget: number): void {
    const { decrements, space, totals } = this;
    const { words } = this.plan.host.memory;
    for (let steps = 0; steps <= budget && decrements.length > 0; steps++) {
      const obj = decrements.pop();
      if (!space.decrement(words, obj) || (words[obj] & WATCHED) !== 0) continue;
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++, steps++)
        if (this.isCounted(words[slot] as Ref)) decrements.push(words[slot] as Ref);
      space.free(words, obj);
      totals.freedObjects++;
    }
  }

  /** After a collection's trace, and before the log is cleared. A full one has counted everything anew. */
  endEpoch(pinned: readonly Ref[], kind: CollectionKind): void {
    const { decrements, countedRoots } = this;
    if (kind === 'full') decrements.length = countedRoots.length = 0;
    else this.log.forEachOldTarget((obj) => this.isCounted(obj) && decrements.push(obj));
    while (countedRoots.length > 0) decrements.push(countedRoots.pop());
    const note = (obj: Ref): Ref => {
      if (this.isCounted(obj)) countedRoots.push(obj);
      return obj;
    };
    for (const obj of pinned) note(obj);
    this.plan.host.roots.update(note);
  }

  /** After a marking. The sweep frees the white objects, and their memory may be used again before a decrement would come. */
  forgetDead(whites: WhiteSet): void {
    const { decrements } = this;
    let length = 0;
    for (let i = 0; i < decrements.length; i++)
      if (!whites.has(decrements.at(i))) decrements.set(length++, decrements.at(i));
    decrements.length = length;
  }

  /** A count may be too high, where a sweep has freed what referred to its object, and never too low. */
  verify(): void {
    const { words } = this.plan.host.memory;
    const least = new AddressMap();
    const count = (obj: Ref): void => {
      if (!this.isCounted(obj)) return;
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

  private isCounted(value: Ref): boolean {
    return isRef(value) && this.plan.pages.ownerOf(value) === this.space.owner;
  }
}
