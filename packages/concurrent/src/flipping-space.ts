import type { BlockPool } from '@tricolor/allocators';
import { CopySpace, type Evacuator } from '@tricolor/copying';
import type { IncrementalSpace } from '@tricolor/cycle';
import type { Cell, Crew } from '@tricolor/heap/collector';

/** A copy space whose fromspace outlasts the pause. The program allocates in tospace, beside the copies. */
export class FlippingSpace extends CopySpace implements IncrementalSpace {
  declare readonly sharedPolicy: Evacuator;
  /** The words in objects at the flip. A copy stands for its original, so copying does not change the count. */
  private readonly fromWords: Cell;

  constructor(pool: BlockPool, crew: Crew) {
    super(pool, { crew });
    this.fromWords = pool.memory.cell();
    pool.reserveForCopies(this.sharedPolicy.copyOwner, () => pool.pagesOf(this.fromOwner));
  }

  override usedWords(): number {
    return super.usedWords() + this.fromWords.value;
  }

  override prepare(): void {
    this.fromWords.value = super.usedWords();
    this.flip();
  }

  override flush(): void {
    super.flush();
    this.sharedPolicy.finish();
  }

  settle(): void {
    this.sharedPolicy.settle();
  }

  override release(): void {
    this.fromWords.value = 0;
    super.release();
  }
}
