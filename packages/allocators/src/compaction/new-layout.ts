import {
  type Address,
  FIXED,
  isObjectHeader,
  PAGE_WORDS,
  parseObjects,
  sizeOf,
} from '@tricolor/heap/collector';
import type { BlockPool } from '../block-pool';
import { Forwarding, SPAN_SHIFT } from './forwarding';
import type { Packing } from './packing';
import { Slide, type Stretch } from './slide';

/** A run that is in use before the compaction. */
export interface OldRun {
  readonly run: Address;
  readonly end: Address;
  readonly owner: number;
  readonly tag: number;
  /** Without one, the run and its objects stay as they are. */
  readonly packing: Packing | undefined;
  /** The size of its cells, or 0 if it has none. */
  readonly cellWords: number;
  /** Whether it holds an object that must not move. */
  isAnchored: boolean;
  /** The highest stretch in it. */
  last: Stretch;
}

/** The end of the pages that a run needs once it is packed. */
export function packedEndOf({ last }: OldRun): Address {
  return (last.top + PAGE_WORDS - 1) & -PAGE_WORDS;
}

/** Works out where everything goes in a compaction of the whole heap. It changes nothing in the heap. */
export class NewLayout {
  /** In address order. */
  readonly runs: OldRun[] = [];
  readonly forwarding: Forwarding;
  /** One for each set of runs that objects may move between. */
  private readonly slides = new Map<number, Slide>();
  private readonly pinnedSpans: Set<number>;

  constructor(
    private readonly pool: BlockPool,
    pinned: readonly Address[],
  ) {
    this.forwarding = new Forwarding(pool.memory.endPage);
    this.pinnedSpans = new Set(pinned.map((obj) => obj >> SPAN_SHIFT));
    pool.forEachRun((run, end, owner) => this.add(run, end, owner));
    this.gather();
  }

  /** Visits the ranges that the packing leaves free, inside the pages that are still needed. */
  forEachHole(visit: (start: Address, end: Address) => void): void {
    for (const { stretches } of this.slides.values()) for (const { top, end } of stretches) visit(top, end);
  }

  private add(run: Address, end: Address, owner: number): void {
    const { pool } = this;
    const packing = pool.packings.get(owner);
    const cellWords = packing?.cellWordsOf?.(run) ?? 0;
    const last = { start: run, end, top: end };
    const old = { run, end, owner, tag: pool.tagOf(run), packing, cellWords, isAnchored: !packing, last };
    this.runs.push(old);
    if (packing === undefined) return;
    if (!packing.keepsRuns) this.pack(old);
    else
      parseObjects(pool.memory.words, run, end, (obj) => {
        old.isAnchored ||= this.stays(obj, pool.memory.words[obj]);
      });
  }

  /** Gives each group of a run its place among the runs of its kind. */
  private pack(old: OldRun): void {
    const { words } = this.pool.memory;
    const { cellWords, end } = old;
    const slide = this.slideFor(old);
    slide.add(old.run, end);
    for (let at = old.run; at < end; ) {
      const spanEnd = ((at >> SPAN_SHIFT) + 1) << SPAN_SHIFT;
      let first = 0;
      let groupEnd = 0;
      let groupWords = 0;
      let bits = 0;
      let headers = 0;
      while (at < spanEnd) {
        if (!isObjectHeader(words[at])) {
          at += sizeOf(words, at);
          continue;
        }
        const sizeWords = cellWords || sizeOf(words, at);
        first ||= at;
        headers |= words[at];
        bits |= Forwarding.bitsOf(at, sizeWords);
        groupWords += sizeWords;
        at = groupEnd = at + sizeWords;
      }
      if (first === 0) continue;
      if (this.stays(first, headers)) {
        slide.stepOver(first, groupEnd);
        old.isAnchored = true;
      } else this.forwarding.setGroup(first, bits, slide.place(groupWords));
    }
    old.last = slide.last;
  }

  /** Slides the packed runs down the heap, and so joins the free pages up. */
  private gather(): void {
    const { firstPage, endPage } = this.pool.memory;
    const slide = new Slide();
    slide.add(firstPage * PAGE_WORDS, endPage * PAGE_WORDS);
    for (const old of this.runs) {
      const end = packedEndOf(old);
      old.last.end = end;
      if (old.isAnchored) slide.stepOver(old.run, end);
      else this.forwarding.setShift(old.run, end, old.run - slide.place(end - old.run));
    }
  }

  private slideFor({ owner, cellWords }: OldRun): Slide {
    const kind = (cellWords << 8) | owner;
    const slide = this.slides.get(kind) ?? new Slide();
    this.slides.set(kind, slide);
    return slide;
  }

  private stays(first: Address, headers: number): boolean {
    return (
      (headers & FIXED) !== 0 || (this.pinnedSpans.size > 0 && this.pinnedSpans.has(first >> SPAN_SHIFT))
    );
  }
}
