import { CorruptHeapError, isRef, type Ref } from '@tricolor/heap';
import { type Address, AddressMap, endSlot, firstSlot, IntList } from '@tricolor/heap/collector';
import { CLEARING, isAtRest, SCAN, SCAN_OBJECT } from './group';
import { LISTED, PHANTOM, PHANTOMIZED, PHANTOMS, QUEUED, STATE, UNCOUNTED, WHICH } from './layout';
import type { LinkTable } from './link-table';
import { isPhantomized, strongCount, tailOf } from './tail';

/** Works out every count anew, and checks the invariants. Tell it of the objects and of the counts that no slot explains. */
export class Audit {
  private readonly objects = new IntList<Ref>();
  /** By object, its place in `objects` plus 1. */
  private readonly places = new AddressMap();
  /** For each object: the two counts, the phantom count, and the strong links from objects that are not phantomized. */
  private readonly tallies: Int32Array;

  constructor(
    private readonly words: Int32Array,
    private readonly links: LinkTable,
    forEachCounted: (visit: (obj: Ref) => void) => void,
  ) {
    forEachCounted((obj) => {
      this.objects.push(obj);
      this.places.set(obj, this.objects.length);
    });
    this.tallies = new Int32Array(4 * this.objects.length);
  }

  addRoots(obj: Ref, count = 1): void {
    this.tallies[this.tallyOf(obj) + (this.words[tailOf(this.words, obj) + STATE] & WHICH)] += count;
  }

  addLink(target: Ref, bits: number): void {
    this.tallies[this.tallyOf(target) + ((bits & PHANTOM) === 0 ? bits & WHICH : PHANTOMS)]++;
  }

  check(group: Address): void {
    const { words, objects } = this;
    if (words[group + SCAN] === CLEARING) this.addLink(words[group + SCAN_OBJECT] as Ref, PHANTOM);
    for (let i = 0; i < objects.length; i++) this.tally(objects.at(i));
    for (let i = 0; i < objects.length; i++) this.checkCounts(objects.at(i), isAtRest(words, group));
    this.checkStrongPaths();
  }

  private tally(obj: Ref): void {
    const state = this.words[tailOf(this.words, obj) + STATE];
    if ((state & LISTED) !== 0) this.addLink(obj, PHANTOM);
    if ((state & (QUEUED | PHANTOMIZED)) === QUEUED) {
      this.addRoots(obj);
      this.addLink(obj, PHANTOM);
    }
    this.forEachLink(obj, (target, bits) => {
      this.addLink(target, bits);
      if (this.supports(obj, target, bits)) this.tallies[this.tallyOf(target) + 3]++;
    });
  }

  private checkCounts(obj: Ref, atRest: boolean): void {
    const { words, tallies } = this;
    const tail = tailOf(words, obj);
    const at = this.tallyOf(obj);
    const which = words[tail + STATE] & WHICH;
    const describe = (counts: Int32Array, base: number): string =>
      `${counts[base + which]} strong, ${counts[base + 1 - which]} weak and ${counts[base + PHANTOMS]} phantom`;
    if (
      words[tail] !== tallies[at] ||
      words[tail + 1] !== tallies[at + 1] ||
      words[tail + 2] !== tallies[at + 2]
    )
      refuse(obj, `counts ${describe(words, tail)} references, but has ${describe(tallies, at)}`);
    if (!isPhantomized(words, obj) && strongCount(words, tail) === 0) refuse(obj, 'has no strong reference');
    if (!atRest) return;
    if (isPhantomized(words, obj)) refuse(obj, 'is phantomized while the collector is at rest');
    this.forEachLink(obj, (_target, bits) => {
      if (bits === PHANTOM) refuse(obj, 'has a phantom link while the collector is at rest');
    });
  }

  /**
   * A topological sort along the strong links. Each object has a strong count, so at rest it starts from roots and
   * loans alone, and to reach everything shows both that there is no strong cycle and that all is strongly reachable.
   */
  private checkStrongPaths(): void {
    const { objects, tallies } = this;
    const ready = new IntList<Ref>();
    for (let i = 0; i < objects.length; i++) if (tallies[4 * i + 3] === 0) ready.push(objects.at(i));
    while (ready.length > 0) {
      const obj = ready.pop();
      this.forEachLink(obj, (target, bits) => {
        if (this.supports(obj, target, bits) && --tallies[this.tallyOf(target) + 3] === 0) ready.push(target);
      });
    }
    for (let i = 0; i < objects.length; i++)
      if (tallies[4 * i + 3] !== 0) refuse(objects.at(i), 'is in a cycle of strong links, or hangs from one');
  }

  /** A toggle may close a strong cycle for a moment, but only through the object that it phantomizes. */
  private supports(source: Ref, target: Ref, bits: number): boolean {
    const { words } = this;
    return bits === (words[tailOf(words, target) + STATE] & WHICH) && !isPhantomized(words, source);
  }

  private forEachLink(obj: Ref, visit: (target: Ref, bits: number) => void): void {
    const { words, links } = this;
    for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++)
      if (isRef(words[slot]) && (links.get(slot) & UNCOUNTED) === 0)
        visit(words[slot] as Ref, links.get(slot));
  }

  private tallyOf(obj: Ref): number {
    const place = this.places.get(obj);
    if (place === 0)
      throw new CorruptHeapError(
        `A counted reference leads to ${obj}, where there is no object. Was a bare reference kept across an allocation?`,
      );
    return 4 * (place - 1);
  }
}

function refuse(obj: Ref, fault: string): never {
  throw new CorruptHeapError(`The object at ${obj} ${fault}.`);
}
