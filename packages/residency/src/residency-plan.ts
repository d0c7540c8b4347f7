import { BlockPool, compactHeap, LargeObjectSpace } from '@tricolor/allocators';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type CollectionKind,
  type CollectionRequest,
  type Host,
  PAGE_WORDS,
  type Placement,
  type Plan,
  SpacePlan,
} from '@tricolor/heap/collector';
import type { ResidencySettings } from './designator';
import { ResidencySpace } from './residency-space';

/** Puts the pages of small objects beside those of large ones, which draw on the same free pages and reserve. */
export class ResidencyPlan extends SpacePlan {
  readonly space: ResidencySpace;
  readonly compactHeap: Plan['compactHeap'];
  /** The last collection was the most thorough, and no allocation has come here since. */
  private lastResort = false;
  private readonly totals = { secondCollections: 0 };

  constructor(host: Host, settings: ResidencySettings) {
    const pages = new BlockPool(host.memory);
    const main = new ResidencySpace(pages, settings);
    super(host, {
      pages,
      main,
      fixed: new LargeObjectSpace(pages),
      markStackCapacity: settings.markStackCapacity,
    });
    this.space = main;
    this.addParts({ totals: this.totals });
    if (settings.evacuationThreshold > 0) this.compactHeap = (): void => this.compact(pages);
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const obj = this.allocateBesideReserve(header, sizeWords, placement);
    const retry = obj === NULL && this.lastResort;
    this.lastResort = false;
    if (!retry) return obj;
    this.space.designator.waive();
    return this.allocateBesideReserve(header, sizeWords, placement);
  }

  /** The heap asks for an exhaustive collection when the first has made no room: that is the second one of 4.4. */
  override collect(request: CollectionRequest): CollectionKind {
    super.collect(request);
    this.lastResort = request === 'exhaustive';
    if (this.lastResort) this.totals.secondCollections++;
    this.host.phase('predict', () => this.space.designator.designateByPrediction());
    return 'full';
  }

  private compact(pool: BlockPool): void {
    compactHeap(this, pool);
    this.lastResort = true;
    this.space.designator.designateByPrediction();
  }

  private allocateBesideReserve(header: number, sizeWords: number, placement: Placement): Ref {
    if (placement !== 'fixed' && sizeWords <= PAGE_WORDS)
      return this.allocateIn(this.main, header, sizeWords);
    // A small fixed object seldom needs a page. If it takes one of the reserve, the next request starts a collection.
    const pages = sizeWords > PAGE_WORDS ? Math.ceil(sizeWords / PAGE_WORDS) : 0;
    return this.space.designator.reserve.allows(pages, 0)
      ? this.allocateIn(this.fixed, header, sizeWords)
      : NULL;
  }
}
