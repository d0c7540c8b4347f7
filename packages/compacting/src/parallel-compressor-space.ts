import type { BlockPool } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import {
  type Address,
  type Cell,
  type Crew,
  type IntList,
  MAX_SMALL_WORDS,
  PAGE_WORDS,
  type SharedPolicy,
  sizeOf,
} from '@tricolor/heap/collector';
import { CompressorSpace } from './compressor-space';
import type { SpaceSlide } from './space-slide';

/** Threads claim the heap in areas of 64 KiB, which stay in the cache between the update and the move. */
const AREA_SHIFT = 14;
const AREA_WORDS = 1 << AREA_SHIFT;
const DONE = -1;

/**
 * The Compressor on several threads (handbook 14.8). They claim areas in address order. Each updates the objects
 * that start in its area, waits until the areas that those will land on have been moved, and moves them.
 *
 * Happens-before: `DONE` is stored and loaded atomically, so an area's last read precedes the first write over it.
 */
export class ParallelCompressorSpace extends CompressorSpace {
  readonly sharedPolicy: SharedPolicy;
  /** By area: its first object, or 0 if it has none, or `DONE`. */
  private readonly areas: Address;
  private readonly marked: Cell;
  private readonly moved: Cell;
  private readonly relocateTogether: () => void;

  constructor(
    pool: BlockPool,
    private readonly crew: Crew,
  ) {
    super(pool);
    const { memory, marks } = this;
    this.areas = memory.reserveWords(((memory.maxPages * PAGE_WORDS) >> AREA_SHIFT) + 1);
    this.marked = memory.cell();
    this.moved = memory.cell();
    this.relocateTogether = crew.job(() => this.relocateAreas());
    this.sharedPolicy = {
      owner: this.owner,
      locate: (obj): Ref => this.locate(obj),
      trace: (obj: Ref, words: Int32Array, grey: IntList): Ref => {
        if (marks.has(obj)) return obj;
        const size = sizeOf(words, obj);
        if (!marks.markAtomically(obj, size)) return obj;
        this.liveWords += size;
        grey.push(obj);
        return obj;
      },
      finish: (): void => {
        Atomics.add(memory.words, this.marked.address, this.liveWords);
        this.liveWords = 0;
      },
    };
  }

  override release(): void {
    this.liveWords += this.marked.value;
    this.marked.value = 0;
    super.release();
  }

  protected override computeOffsets(slide: SpaceSlide): void {
    this.memory.words.fill(0, this.areas, this.areas + this.areaCount);
    super.computeOffsets(slide);
  }

  protected override noteGroup(first: Address): void {
    this.memory.words[this.areas + (first >> AREA_SHIFT)] ||= first;
  }

  protected override updateAndRelocate(): void {
    this.moved.value = 0;
    this.relocateTogether();
    this.movedWords = this.moved.value;
  }

  private get areaCount(): number {
    return (this.memory.endPage * PAGE_WORDS + AREA_WORDS - 1) >> AREA_SHIFT;
  }

  private relocateAreas(): void {
    const { words } = this.memory;
    this.movedWords = 0;
    for (let area = this.crew.claim(); area < this.areaCount; area = this.crew.claim()) {
      const first = words[this.areas + area];
      if (first !== 0)
        this.relocateArea(area, first, Math.min((area + 1) << AREA_SHIFT, this.memory.endPage * PAGE_WORDS));
      Atomics.store(words, this.areas + area, DONE);
    }
    Atomics.add(words, this.moved.address, this.movedWords);
  }

  private relocateArea(area: number, first: Address, end: Address): void {
    const { marks } = this;
    const { words } = this.memory;
    let last = first;
    for (let obj = first; obj < end; obj = marks.next(obj + sizeOf(words, obj), end)) {
      this.updateSlots(words, obj);
      last = obj;
    }
    // An object may reach into the area after the one that it starts in.
    const lowest = Math.max(0, this.newAddress(first as Ref) - MAX_SMALL_WORDS) >> AREA_SHIFT;
    const highest = Math.min(area - 1, (this.newAddress(last as Ref) + sizeOf(words, last)) >> AREA_SHIFT);
    for (let other = lowest; other <= highest; other++)
      this.crew.waitUntil(() => Atomics.load(words, this.areas + other) === DONE);
    for (let obj = first; obj < end; ) {
      const size = sizeOf(words, obj);
      this.move(words, obj, this.newAddress(obj as Ref), size);
      obj = marks.next(obj + size, end);
    }
  }
}
