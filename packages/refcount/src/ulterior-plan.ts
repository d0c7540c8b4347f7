import { NULL, type Ref } from '@tricolor/heap';
import {
  type CollectionKind,
  type CollectionRequest,
  type Host,
  PAGE_BYTES,
  type Placement,
} from '@tricolor/heap/collector';
import { CountingNursery } from './counting-nursery';
import type { CountingSettings } from './counting-plan';
import { LoggingPlan } from './logging-plan';

/** A nursery is not worth having with less than a 256th of the heap. */
const CROWDED_SHARE = 256;

/** Ulterior reference counting (handbook 10.9): young objects are copied, and only old ones are counted. */
export class UlteriorPlan extends LoggingPlan {
  /** Set while the heap is too full for a nursery. New objects then go wherever there is room. */
  private crowded = false;

  constructor(host: Host, settings: CountingSettings, nurseryBytes: number) {
    const maxPages = Math.floor(nurseryBytes / PAGE_BYTES);
    super(host, settings, (pool, space, counts) => new CountingNursery(pool, space, counts, maxPages));
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const isYoung = placement === 'normal';
    const young = isYoung ? this.allocateIn(this.main, header, sizeWords) : NULL;
    return young !== NULL || (isYoung && !this.crowded)
      ? young
      : super.allocate(header, sizeWords, placement);
  }

  override collect(request: CollectionRequest): CollectionKind {
    const kind = super.collect(request);
    this.crowded =
      request === 'exhaustive' || (this.pool.availablePages >> 1) * CROWDED_SHARE < this.pool.totalPages;
    return kind;
  }

  protected countAdditions(): void {
    this.traceCounting(this.main, { youngOnly: true }, () =>
      this.forEachUncounted((start, end) => this.tracer.scanSlots(NULL, start, end)),
    );
  }
}
