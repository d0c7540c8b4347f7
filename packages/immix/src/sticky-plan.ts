import { BlockPool, compactHeap, LargeObjectSpace } from '@tricolor/allocators';
import { type Barrier, type RememberedSet, verifyRemembered } from '@tricolor/barriers';
import type { Ref } from '@tricolor/heap';
import {
  type Barriers,
  type CollectionKind,
  type CollectionRequest,
  type Host,
  MAX_SMALL_WORDS,
  OLD,
  type Placement,
  type Plan,
  SpacePlan,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import { type ImmixSettings, ImmixSpace } from './immix-space';

/** Sticky mark bits: an object is old once it is marked, and only a major collection clears the marks. */
export class StickyPlan extends SpacePlan {
  readonly barriers: Barriers;
  readonly compactHeap: Plan['compactHeap'];
  private readonly space: ImmixSpace;
  private readonly youngLarge: LargeObjectSpace;
  private readonly remembered: RememberedSet;
  /** The free words that the latest major collection left. */
  private roomAfterMajor: number | null = null;
  private majorIsDue = false;

  constructor(host: Host, settings: ImmixSettings, barrier: Barrier) {
    const pages = new BlockPool(host.memory);
    const main = new ImmixSpace(pages, settings, true);
    const fixed = new LargeObjectSpace(pages);
    const youngLarge = new LargeObjectSpace(pages, fixed);
    super(host, { pages, main, fixed, others: [youngLarge] });
    this.youngLarge = youngLarge;
    this.space = main;
    this.remembered = barrier.create({ memory: host.memory, pages, settle: () => main.settle() });
    this.barriers = { write: this.remembered };
    this.addParts(this.remembered);
    if (settings.defragment !== 'never') this.compactHeap = (): void => compactHeap(this, pages);
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    if (placement === 'fixed') return this.allocateIn(this.fixed, header | OLD, sizeWords);
    return this.allocateIn(sizeWords > MAX_SMALL_WORDS ? this.youngLarge : this.main, header, sizeWords);
  }

  override collect(request: CollectionRequest): CollectionKind {
    const { remembered, tracer } = this;
    if (request !== 'partial' || this.majorIsDue) {
      remembered.clear();
      super.collect(request);
      this.roomAfterMajor = this.space.wordsLeftBySweep;
      this.majorIsDue = false;
      return 'full';
    }
    this.collectSpaces([this.main, this.youngLarge], { youngOnly: true }, () =>
      remembered.drain((obj, start, end) => tracer.scanSlots(obj, start, end)),
    );
    // Once old objects, and the waste in their lines, have taken half of what the last major collection left.
    this.majorIsDue =
      this.space.wordsLeftBySweep < (this.roomAfterMajor ?? this.host.memory.sizeBytes / WORD_BYTES) / 2;
    return 'partial';
  }

  override verify(): void {
    super.verify();
    verifyRemembered(this, this.remembered);
  }
}
