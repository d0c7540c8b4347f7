import { type BlockPool, EvacuatingSpace, type RegionSpace } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import { type Address, type AllocationBuffer, OLD, sizeOf } from '@tricolor/heap/collector';

/**
 * Eden, and in a pause the old regions that are evacuated with it. Survivors of both are copied to old regions. One
 * that is pinned, or finds no room, stays where it is, and the pages around it become an old region.
 */
export class CollectionSet extends EvacuatingSpace {
  readonly eden = this.allocator;
  /** What the latest pause moved or left in place. */
  survivingWords = 0;
  private evacuatedRegions = 0;
  private readonly oldBuffer: AllocationBuffer;

  constructor(
    pool: BlockPool,
    private readonly old: RegionSpace,
  ) {
    super(pool);
    pool.setName(this.owner, 'eden');
    this.oldBuffer = old.bufferFor();
  }

  /** Adds an old region, ahead of `prepare`. */
  add(region: Address): void {
    this.old.count(-this.pool.tagOf(region));
    this.addToFromspace(region);
    this.evacuatedRegions++;
  }

  override release(): void {
    this.survivingWords = this.copiedWords;
    super.release();
  }

  override counters(): Record<string, number> {
    return { ...super.counters(), evacuatedRegions: this.evacuatedRegions };
  }

  protected evacuate(words: Int32Array, obj: Ref, header: number): Ref {
    const size = sizeOf(words, obj);
    // The bump is written out, since V8 does not inline this deep.
    const { oldBuffer } = this;
    let copy = oldBuffer.cursor;
    if (copy + size <= oldBuffer.limit) oldBuffer.cursor = copy + size;
    else copy = this.old.allocate(size);
    return this.evacuateTo(copy, words, obj, size, header | OLD);
  }

  protected override retain(obj: Ref): Ref {
    this.memory.words[obj] |= OLD;
    return super.retain(obj);
  }

  protected override adoptRetained(run: Address): void {
    const retainedWords = this.old.adoptMarked(run);
    this.old.count(retainedWords);
    this.survivingWords += retainedWords;
  }
}
