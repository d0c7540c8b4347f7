import type { Ref } from '@tricolor/heap';
import type { Address, Host } from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { EpochPlan } from './epoch-plan';
import { GroupBoard } from './group-board';
import { MergingCollector } from './merging-collector';
import { MANY_STEPS } from './phases';
import { BATCH_STEPS } from './strong-weak-plan';

/** Fewer suspects are not worth waking a helper for. */
const DIVIDE_AT = 64;

/** Several collector threads, in the pause that ends each epoch (section 3.2). */
export class ParallelPlan extends EpochPlan {
  private readonly board: GroupBoard;
  private readonly collector: MergingCollector;
  private readonly collectTogether: () => void;

  constructor(host: Host, crew: HelperCrew) {
    super(host, crew);
    this.board = new GroupBoard(host.memory);
    this.collector = new MergingCollector(this.parts, this.board);
    this.collectTogether = crew.job(() => {
      while (this.collector.step(16 * BATCH_STEPS)) crew.beat();
      crew.lock();
      this.collector.finish(crew.isHelper);
      crew.unlock();
    });
  }

  /** A round cannot be cut short, so the budget does not count. */
  step(): boolean {
    this.turnEpoch();
    return false;
  }

  protected startRound(): void {
    this.finishRound();
  }

  /** What the threads leave is finished by this one alone, so a round is divided at most once. */
  protected finishRound(): void {
    const { phases, board } = this;
    if (this.crew.size > 0) {
      phases.divideAt = DIVIDE_AT;
      phases.finish();
      phases.divideAt = MANY_STEPS;
      if (!phases.isAtRest) {
        board.divide(this.group);
        this.collectTogether();
        board.gather(this.group);
      }
    }
    phases.finish();
    phases.report();
  }

  protected exclusively<T>(work: () => T): T {
    return work();
  }

  protected detach(obj: Ref, slot: Address): void {
    this.tryDetach(obj, slot, 0);
  }
}
