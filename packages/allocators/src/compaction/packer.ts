import {
  type Address,
  endSlot,
  FIXED,
  firstSlot,
  isObjectHeader,
  MIN_OBJECT_WORDS,
  PAGE_SHIFT,
  PAGE_WORDS,
  parseObjects,
  sizeOf,
} from '@tricolor/heap/collector';
import type { BlockPool } from '../block-pool';
import { Forwarding, SPAN_SHIFT } from './forwarding';
import type { Packing } from './packing';
import { Slide, type Stretch } from './slide';

const SPAN_WORDS = 1 << SPAN_SHIFT;

/** A run that was in use before the compaction. */
export interface OldRun {
  readonly run: Address;
  readonly end: Address;
  readonly owner: number;
  readonly tag: number;
  /** Without one, the run and its objects stay as they are. */
  readonly packing: Packing | undefined;
  /** The size of its cells, or 0 if it has none. */
  readonly cellWords: number;
  /** The ranges that objects may slide into, if they may. */
  stretches: readonly Stretch[];
  /** Whether it holds an object that must not move. */
  isAnchored: boolean;
}

/** The end of the pages that a run needs once all are packed. */
export function packedEndOf({ stretches, end }: OldRun): Address {
  return ((stretches.at(-1)?.top ?? end) + PAGE_WORDS - 1) & -PAGE_WORDS;
}

/** The first half of `compactHeap`: slides objects down through the runs of their kind, and updates no reference. */
export class Packer {
  readonly forwarding: Forwarding;
  /** By page, of the groups that start there afterwards: their words, and 1 if they may have a reference slot. */
  readonly liveWords: Int32Array;
  readonly hasSlots: Uint8Array;
  /** One for each set of runs that objects may move between. */
  private readonly slides = new Map<number, Slide>();
  private readonly pinnedSpans: Set<number>;
  /** The room that each object of a group takes. */
  private readonly sizes = new Int32Array(SPAN_WORDS / MIN_OBJECT_WORDS);
  /** Objects that lie side by side before and after wait here, to be moved in one go. */
  private rowStart: Address = 0;
  private rowEnd: Address = 0;
  private rowDistance = 0;

  constructor(
    private readonly pool: BlockPool,
    pinned: readonly Address[],
  ) {
    const { endPage } = pool.memory;
    this.forwarding = new Forwarding(endPage);
    this.liveWords = new Int32Array(endPage);
    this.hasSlots = new Uint8Array(endPage);
    this.pinnedSpans = new Set(pinned.map((obj) => obj >> SPAN_SHIFT));
  }

  /** Takes the next run, in address order. */
  add(run: Address, end: Address, owner: number): OldRun {
    const { pool } = this;
    const { words } = pool.memory;
    const packing = pool.packings.get(owner);
    const cellWords = packing?.cellWordsOf?.(run) ?? 0;
    const old = {
      run,
      end,
      owner,
      tag: pool.tagOf(run),
      packing,
      cellWords,
      stretches: [],
      isAnchored: !packing,
    };
    if (packing !== undefined && !packing.keepsRuns) this.pack(old, packing.marks?.base ?? 0);
    else
      parseObjects(words, run, end, (obj) => {
        old.isAnchored ||= this.stays(obj, words[obj]);
        this.count(obj, sizeOf(words, obj), true);
      });
    return old;
  }

  private pack(old: OldRun, marks: Address): void {
    const { words } = this.pool.memory;
    const { run, end, cellWords } = old;
    const kind = (cellWords << 8) | old.owner;
    const slide = this.slides.get(kind) ?? new Slide();
    const firstStretch = slide.stretches.length;
    this.slides.set(kind, slide);
    slide.add(run, end);
    for (let span = run, next = run; span < end; span += SPAN_WORDS) {
      let starts = 0;
      if (marks !== 0) {
        starts = words[marks + (span >> SPAN_SHIFT)];
        words[marks + (span >> SPAN_SHIFT)] = 0;
      } else {
        for (; next < span + SPAN_WORDS; next += sizeOf(words, next))
          if (isObjectHeader(words[next])) starts |= 1 << (next >> 1);
      }
      if (starts !== 0) this.placeGroup(words, old, slide, marks, span, starts);
    }
    this.startRow(words, 0, 0);
    old.stretches = slide.stretches.slice(firstStretch);
  }

  /** `starts` has a bit for each object that starts in the span. */
  private placeGroup(
    words: Int32Array,
    old: OldRun,
    slide: Slide,
    marks: Address,
    span: Address,
    starts: number,
  ): void {
    const { cellWords } = old;
    const { sizes } = this;
    let groupWords = 0;
    let liveWords = 0;
    let bits = 0;
    let headers = 0;
    let hasSlots = false;
    for (let left = starts, i = 0; left !== 0; left &= left - 1, i++) {
      const obj = lowestIn(span, left);
      const sizeWords = sizeOf(words, obj);
      sizes[i] = cellWords || sizeWords;
      headers |= words[obj];
      hasSlots ||= endSlot(words, obj) > firstSlot(words, obj);
      bits |= Forwarding.bitsOf(obj, sizes[i]);
      groupWords += sizes[i];
      liveWords += sizeWords;
    }
    const stays = this.stays(span, headers);
    let to = stays ? 0 : slide.place(groupWords);
    this.forwarding.setGroup(span, bits, to);
    this.count(to || span, liveWords, hasSlots);
    old.isAnchored ||= stays;
    for (let left = starts, i = 0; left !== 0; left &= left - 1, i++) {
      const obj = lowestIn(span, left);
      if (stays) {
        to = obj;
        slide.stepOver(obj, obj + sizes[i]);
      }
      if (marks !== 0) words[marks + (to >> SPAN_SHIFT)] |= 1 << (to >> 1);
      if (obj !== this.rowEnd || obj - to !== this.rowDistance) this.startRow(words, obj, obj - to);
      this.rowEnd = obj + sizes[i];
      to += sizes[i];
    }
  }

  private count(start: Address, liveWords: number, hasSlots: boolean): void {
    this.liveWords[start >> PAGE_SHIFT] += liveWords;
    if (hasSlots) this.hasSlots[start >> PAGE_SHIFT] = 1;
  }

  /** Moves the row that waits. */
  private startRow(words: Int32Array, start: Address, distance: number): void {
    moveDown(words, this.rowStart, this.rowEnd, this.rowDistance);
    this.rowStart = this.rowEnd = start;
    this.rowDistance = distance;
  }

  /** Whether the objects that start in the span of an address have to stay. `headers` has the bits of all their headers. */
  private stays(address: Address, headers: number): boolean {
    return (
      (headers & FIXED) !== 0 || (this.pinnedSpans.size > 0 && this.pinnedSpans.has(address >> SPAN_SHIFT))
    );
  }
}

function lowestIn(span: Address, starts: number): Address {
  return span + 2 * (31 - Math.clz32(starts & -starts));
}

/** The two places may overlap. */
export function moveDown(words: Int32Array, start: Address, end: Address, distance: number): void {
  if (distance === 0) return;
  // A loop beats the call into `copyWithin` for a few words.
  if (end - start > 32) words.copyWithin(start - distance, start, end);
  else for (let at = start; at < end; at++) words[at - distance] = words[at];
}
