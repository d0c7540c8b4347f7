import { isRef, type Ref } from '@tricolor/heap';
import { type Address, endSlot, firstSlot, IntList, OLD } from '@tricolor/heap/collector';
import type { Counts } from './counts';
import type { LinkTable } from './link-table';
import { tailOf } from './tail';

/** What one mutator has done in an epoch, and the counts do not know yet. */
export class EpochLog {
  /** They lack `OLD`, so stores into them pass no barrier. */
  readonly newObjects = new IntList<Ref>();
  /** Each overwritten slot, after its object. */
  readonly slots = new IntList();
  /** The links that those slots held: each target, then the link's bits. They stay counted until the epoch ends. */
  readonly oldLinks = new IntList();

  constructor(private readonly links: LinkTable) {}

  get length(): number {
    return this.newObjects.length + (this.slots.length >> 1);
  }

  get lists(): IntList[] {
    return [this.newObjects, this.slots, this.oldLinks];
  }

  /**
   * Counts the new objects and links. In the order of allocation, a structure that was built from either end
   * gets strong links throughout.
   */
  countAdditions(words: Int32Array, counts: Counts): void {
    const { newObjects, slots } = this;
    for (let i = 0; i < slots.length; i += 2)
      this.countSlot(words, counts, tailOf(words, slots.at(i)), slots.at(i + 1));
    for (let i = 0; i < newObjects.length; i++) {
      const obj = newObjects.at(i);
      const tail = tailOf(words, obj);
      words[obj] |= OLD;
      counts.suspect(words, obj, tail);
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++)
        this.countSlot(words, counts, tail, slot);
    }
    newObjects.length = slots.length = 0;
  }

  countRemovals(words: Int32Array, counts: Counts): void {
    this.forEachOldLink((target, bits) => counts.unlink(words, target, tailOf(words, target), bits));
    this.oldLinks.length = 0;
  }

  forEachOldLink(visit: (target: Ref, bits: number) => void): void {
    const { oldLinks } = this;
    for (let i = 0; i < oldLinks.length; i += 2) visit(oldLinks.at(i) as Ref, oldLinks.at(i + 1));
  }

  private countSlot(words: Int32Array, counts: Counts, source: Address, slot: Address): void {
    const target = words[slot] as Ref;
    this.links.set(slot, isRef(target) ? counts.link(words, source, target, tailOf(words, target)) : 0);
  }
}
