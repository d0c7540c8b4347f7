import { CorruptHeapError, isRef, type Ref } from '@tricolor/heap';
import { AddressMap, endSlot, firstSlot, type Host, IntList, OLD, WATCHED } from '@tricolor/heap/collector';
import { CountedImmixSpace, STUCK } from './counted-immix-space';
import { EpochPlan, type EpochSettings } from './epoch-plan';
import type { ImmixSettings } from './immix-space';

/** A slice of decrements takes so many steps, and comes after every so many slow allocations. */
const SLICE_STEPS = 16_384;
const ALLOCATIONS_PER_SLICE = 2;

/**
 * LXR (handbook 18.1). Each pause counts the roots, the logged slots and the new objects that those reach. The
 * decrements of the overwritten values, and of the last pause's roots, are made lazily afterwards. The snapshot
 * trace is left with cycles, stuck counts, and objects that are large or watched.
 */
export class LxrPlan extends EpochPlan<CountedImmixSpace> {
  private readonly decrements = new IntList<Ref>();
  private readonly countedRoots = new IntList<Ref>();
  private allocations = 0;
  private freedObjects = 0;

  constructor(host: Host, settings: EpochSettings, immix: ImmixSettings) {
    super(host, settings, (pool) => new CountedImmixSpace(pool, immix));
  }

  override pace(): void {
    super.pace();
    if (this.canDecrement && ++this.allocations % ALLOCATIONS_PER_SLICE === 0)
      this.slice(() => this.decrement(SLICE_STEPS));
  }

  /** A count may be too high, where a trace has freed what referred to its object, and never too low. */
  override verify(): void {
    super.verify();
    const { words } = this.host.memory;
    const least = new AddressMap();
    const count = (obj: Ref): void => {
      if (!this.isCounted(obj)) return;
      least.set(obj, least.get(obj) + 1);
      if (this.space.countOf(obj) < Math.min(least.get(obj), STUCK))
        throw new CorruptHeapError(
          `The object at ${obj} has more references than its count of ${this.space.countOf(obj)}.`,
        );
    };
    this.forEachObject((obj) => {
      for (
        let slot = firstSlot(words, obj), end = endSlot(words, obj);
        slot < end && (words[obj] & OLD) !== 0;
        slot++
      )
        if (!this.log.has(slot)) count(words[slot] as Ref);
    });
    this.log.forEachOldTarget(count);
    for (const list of [this.decrements, this.countedRoots])
      for (let i = 0; i < list.length; i++) count(list.at(i));
  }

  override counters(): Record<string, number> {
    return { ...super.counters(), freedObjects: this.freedObjects };
  }

  override externalBytes(): number {
    return super.externalBytes() + this.decrements.byteLength + this.countedRoots.byteLength;
  }

  protected override get hasWork(): boolean {
    return super.hasWork || this.canDecrement;
  }

  protected override advance(words: number): void {
    if (this.canDecrement) this.decrement(words);
    else super.advance(words);
  }

  protected override finishFreeing(): boolean {
    const hadDecrements = this.canDecrement;
    if (hadDecrements) this.decrement(Number.POSITIVE_INFINITY);
    return super.finishFreeing() || hadDecrements;
  }

  /** A major collection has counted everything anew. */
  protected override afterTrace(major: boolean): void {
    const { decrements, countedRoots } = this;
    if (major) decrements.length = countedRoots.length = 0;
    else this.log.forEachOldTarget((obj) => this.isCounted(obj) && decrements.push(obj));
    while (countedRoots.length > 0) decrements.push(countedRoots.pop());
    const note = (obj: Ref): Ref => {
      if (this.isCounted(obj)) countedRoots.push(obj);
      return obj;
    };
    for (const obj of this.pinnedAtStart) note(obj);
    this.host.roots.update(note);
  }

  /** The sweep frees the white objects, and their memory may be used again before a decrement would come. */
  protected override afterSnapshot(): void {
    const { decrements } = this;
    let length = 0;
    for (let i = 0; i < decrements.length; i++)
      if (!this.snapshot.whites.has(decrements.at(i))) decrements.set(length++, decrements.at(i));
    decrements.length = length;
  }

  /** A helper may be about to scan any object of the snapshot, so none is freed while it is traced. */
  private get canDecrement(): boolean {
    return this.decrements.length > 0 && !this.snapshot.isTracing;
  }

  private isCounted(value: Ref): boolean {
    return isRef(value) && this.pool.ownerOf(value) === this.space.owner;
  }

  private decrement(budget: number): void {
    const { decrements, space } = this;
    const { words } = this.host.memory;
    for (let steps = 0; steps < budget && decrements.length > 0; steps++) {
      const obj = decrements.pop();
      if (!space.decrement(words, obj) || (words[obj] & WATCHED) !== 0) continue;
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++, steps++)
        if (this.isCounted(words[slot] as Ref)) decrements.push(words[slot] as Ref);
      space.free(words, obj);
      this.freedObjects++;
    }
  }
}
