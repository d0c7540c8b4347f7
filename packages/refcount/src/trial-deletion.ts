import { isRef, NULL, type Ref } from '@tricolor/heap';
import {
  endSlot,
  firstSlot,
  type Host,
  IntList,
  type Liveness,
  OLD,
  PAGE_WORDS,
  typeIdOf,
} from '@tricolor/heap/collector';
import type { CountTable } from './count-table';
import { GREY, QUEUED, ROOTED } from './header-bits';
import { type Reclaimer, UNLIMITED } from './reclaimer';

/** The weak tables are searched whole, so a run for watched objects waits until one has died for each this many entries. */
const ENTRIES_PER_WATCHED = 8;

/**
 * The Recycler's synchronous cycle collection (handbook 5.5), with lists in place of recursion. It takes the
 * references of suspect objects out of the counts, and puts back those of any object that something else still
 * refers to. What stays grey is garbage.
 *
 * The same steps decide the fate of watched objects, under every counting collector: as a `Liveness`, grey means
 * dead, and keeping an object puts its references back.
 */
export class TrialDeletion implements Liveness {
  readonly youngOnly = false;
  readonly totals = { cycleCandidates: 0, trialObjects: 0 };
  private readonly grey = new IntList<Ref>();
  private readonly restoring = new IntList<Ref>();
  private readonly kept = new IntList<Ref>();
  /** The candidates for the next round. */
  private readonly suspects = new IntList<Ref>();
  /** By type id: 1 if the type is acyclic, which the book calls green. */
  private green = new Uint8Array(0);
  /** The watched objects with a count of 0 that the latest run left. */
  watchedLeft = 0;
  private observer: ((obj: Ref) => void) | null = null;

  constructor(
    private readonly host: Host,
    private readonly counts: CountTable,
    private readonly reclaimer: Reclaimer,
  ) {}

  get externalBytes(): number {
    return this.grey.byteLength + this.restoring.byteLength + this.kept.byteLength + this.suspects.byteLength;
  }

  /** Whether enough watched objects, and at least this many, have lost their last reference since the latest run. */
  isDue(atLeast = 1): boolean {
    const fresh = this.reclaimer.watched.length - this.watchedLeft;
    return fresh >= atLeast && fresh * ENTRIES_PER_WATCHED >= this.host.references.size;
  }

  /** Settles the watched objects, and with `cycles` the candidates too. Roots are counted, and release has finished. */
  run(cycles: boolean): void {
    const { grey, reclaimer, host } = this;
    const { words } = host.memory;
    if (this.green.length !== host.types.length)
      this.green = Uint8Array.from(host.types, (type) => Number(type.acyclic));
    while (reclaimer.watched.length > 0) {
      const obj = reclaimer.watched.pop();
      words[obj] &= ~QUEUED;
      if (this.counts.isZero(obj)) this.shade(words, obj);
      else reclaimer.candidates?.set(obj >> 1);
    }
    this.cascade(words, 0);
    if (cycles) this.gatherCandidates();
    // Garbage behind an acyclic object yields new candidates.
    for (let start = grey.length; cycles && this.shadeSuspects(words); start = grey.length) {
      const skippedGreen = this.markGrey(words, start);
      this.scan(words, start);
      if (skippedGreen) this.releaseGreen(words, start);
    }
    for (let i = 0; i < this.suspects.length; i++) reclaimer.candidates?.set(this.suspects.at(i) >> 1);
    this.suspects.length = 0;
    host.references.process(this);
    for (let i = 0; i < grey.length; i++)
      if ((words[grey.at(i)] & GREY) !== 0) reclaimer.free(words, grey.at(i));
    grey.length = 0;
    // No counted reference keeps these alive, so each is a suspect next time too.
    while (this.kept.length > 0) reclaimer.enqueue(this.kept.pop());
    reclaimer.release(UNLIMITED);
    this.watchedLeft = reclaimer.watched.length;
  }

  locate(obj: Ref): Ref {
    return (this.host.memory.words[obj] & GREY) === 0 ? obj : NULL;
  }

  keep(obj: Ref): Ref {
    const { words } = this.host.memory;
    if ((words[obj] & GREY) === 0) return obj;
    this.kept.push(obj);
    this.blacken(words, obj);
    return obj;
  }

  drain(): void {
    this.scanBlack(this.host.memory.words, false);
  }

  observe(observer: ((obj: Ref) => void) | null): void {
    this.observer = observer;
  }

  isOld(obj: Ref): boolean {
    return (this.host.memory.words[obj] & OLD) !== 0;
  }

  private shade(words: Int32Array, obj: Ref): void {
    words[obj] |= GREY;
    this.grey.push(obj);
  }

  private blacken(words: Int32Array, obj: Ref): void {
    words[obj] &= ~GREY;
    this.restoring.push(obj);
    this.observer?.(obj);
  }

  private isGreen(header: number): boolean {
    return this.green[typeIdOf(header)] === 1;
  }

  /** Takes out a reference from an object that has no count left. */
  private drop(words: Int32Array, child: Ref): void {
    if (this.counts.decrement(child)) this.shade(words, child);
    else this.suspects.push(child);
  }

  /** Plain release of the grey objects from `start` on, except that nothing is freed yet. */
  private cascade(words: Int32Array, start: number): void {
    for (let i = start; i < this.grey.length; i++) {
      const obj = this.grey.at(i);
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++)
        if (isRef(words[slot])) this.drop(words, words[slot] as Ref);
    }
  }

  private gatherCandidates(): void {
    const { candidates } = this.reclaimer;
    if (candidates === null) return;
    const end = (this.host.memory.endPage * PAGE_WORDS) / 2;
    for (let bit = candidates.find(true, 0, end); bit < end; bit = candidates.find(true, bit + 1, end)) {
      candidates.clear(bit);
      this.suspects.push((bit << 1) as Ref);
    }
  }

  /** Tells if any could be garbage. */
  private shadeSuspects(words: Int32Array): boolean {
    const before = this.grey.length;
    while (this.suspects.length > 0) {
      const obj = this.suspects.pop();
      if (!this.isGreen(words[obj]) && this.isSuspect(obj, words[obj])) this.shade(words, obj);
    }
    this.totals.cycleCandidates += this.grey.length - before;
    return this.grey.length > before;
  }

  /** An object with a root or a stuck count cannot lose its last reference here, so the search stops at it. */
  private isSuspect(obj: Ref, header: number): boolean {
    return (header & (GREY | ROOTED)) === 0 && !this.counts.isStuck(obj);
  }

  /** Tells if it met an acyclic object. */
  private markGrey(words: Int32Array, start: number): boolean {
    const { grey, counts } = this;
    let skippedGreen = false;
    for (let i = start; i < grey.length; i++) {
      const obj = grey.at(i);
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++) {
        const child = words[slot] as Ref;
        if (!isRef(child)) continue;
        const header = words[child];
        if (this.isGreen(header)) {
          skippedGreen = true;
          continue;
        }
        counts.decrement(child);
        if (this.isSuspect(child, header)) this.shade(words, child);
      }
    }
    this.totals.trialObjects += grey.length - start;
    return skippedGreen;
  }

  /** Restores all that is referred to from outside, and leaves only the garbage in the list. */
  private scan(words: Int32Array, start: number): void {
    const { grey } = this;
    let restored = false;
    for (let i = start; i < grey.length; i++) {
      const obj = grey.at(i);
      if (this.counts.isZero(obj) || (words[obj] & GREY) === 0) continue;
      this.blacken(words, obj);
      this.scanBlack(words, true);
      restored = true;
    }
    if (!restored) return;
    let length = start;
    for (let i = start; i < grey.length; i++)
      if ((words[grey.at(i)] & GREY) !== 0) grey.set(length++, grey.at(i));
    grey.length = length;
  }

  private scanBlack(words: Int32Array, skipGreen: boolean): void {
    const { restoring, counts } = this;
    while (restoring.length > 0) {
      const obj = restoring.pop();
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++) {
        const child = words[slot] as Ref;
        if (!isRef(child) || (skipGreen && this.isGreen(words[child]))) continue;
        counts.increment(child);
        if ((words[child] & GREY) !== 0) this.blacken(words, child);
      }
    }
  }

  /** Takes out the references from garbage cycles to acyclic objects, which `markGrey` left alone. */
  private releaseGreen(words: Int32Array, start: number): void {
    const white = this.grey.length;
    for (let i = start; i < white; i++) {
      const obj = this.grey.at(i);
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++) {
        const child = words[slot] as Ref;
        if (isRef(child) && this.isGreen(words[child])) this.drop(words, child);
      }
    }
    this.cascade(words, white);
  }
}
