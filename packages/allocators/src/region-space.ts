import {
  type Address,
  type AllocationBuffer,
  type BasicSpace,
  PAGE_SHIFT,
  PAGE_WORDS,
} from '@tricolor/heap/collector';
import type { BlockPool } from './block-pool';
import { BumpBuffer } from './bump-buffer';
import { vacate } from './gap-list';
import { trimRun } from './trim-run';

/** A heap has about this many regions, unless they would be larger than `maxRegionPages`. */
const REGIONS = 1024;

/**
 * Regions that are filled by bumping and freed whole. Dead objects in one become fillers, which stay unused until
 * it is evacuated. The tag of a region that is no longer being filled is the words in its objects.
 */
export class RegionSpace implements BasicSpace {
  readonly owner: number;
  private readonly range: BumpBuffer;
  private current: Address = 0;

  /** `reserve` is the share of its pages that is kept free, to evacuate into. */
  constructor(
    private readonly pool: BlockPool,
    reserve: number,
    private readonly maxRegionPages: number,
  ) {
    this.owner = pool.register(reserve);
    pool.setName(this.owner, 'regions');
    this.range = new BumpBuffer(pool.memory);
    pool.packings.set(this.owner, {
      forget: (): void => {
        this.flush();
        this.range.reset();
      },
      adopt: (region, liveWords): void => {
        pool.setTag(region, liveWords);
        this.count(liveWords);
      },
    });
  }

  allocate(sizeWords: number): Address {
    return this.range.take(sizeWords) || this.allocateInNewRegion(sizeWords);
  }

  bufferFor(): AllocationBuffer {
    return this.range.buffer;
  }

  usedWords(): number {
    return this.range.usedWords;
  }

  /** Counts words that have come, or with a negative number gone, without an allocation. */
  count(words: number): void {
    this.range.count(words);
  }

  /** Closes the region that is being filled. */
  flush(): void {
    if (this.current !== 0) this.pool.setTag(this.current, this.range.buffer.cursor - this.current);
    this.range.aim(0, 0);
    this.current = 0;
  }

  /**
   * Takes over a run whose evacuation has left the objects with `MARKED` in place. The pages around them become regions,
   * and the others are freed. Returns their words, which it does not count.
   */
  adoptMarked(run: Address): number {
    const { pool } = this;
    let totalWords = 0;
    const keep = (region: Address, liveWords: number): void => {
      pool.setTag(region, liveWords);
      totalWords += liveWords;
    };
    pool.setOwner(run, this.owner);
    trimRun(pool, run, (start, end) => vacate(pool.memory, start, end), keep);
    return totalWords;
  }

  verify(): void {}

  private allocateInNewRegion(sizeWords: number): Address {
    const { pool } = this;
    const pages = Math.min(Math.ceil(pool.totalPages / REGIONS), this.maxRegionPages);
    const region = pool.acquire(this.owner, (sizeWords + PAGE_WORDS - 1) >> PAGE_SHIFT, pages);
    if (region === 0) return 0;
    this.flush();
    this.current = region;
    this.range.aim(region, pool.endOf(region));
    return this.range.take(sizeWords);
  }
}
