import { MEMBERS, merge } from './group';
import { type GroupBoard, PARKED, TAKEN } from './group-board';
import { type Parts, Phases } from './phases';

/**
 * One of several collector threads, which merge their work when they meet (section 3.2).
 *
 * A group touches only the objects that it owns, and owns the targets of all its phantom links. So it can meet
 * another only while it phantomizes. If the other is parked, it takes over that one's lists. If the other is running,
 * it parks itself, for whoever meets it next. Hence only groups that are both still phantomizing ever merge: none
 * cleans on a recovery that left out part of the work. And no thread ever waits for another.
 *
 * With a budget of 1, `step` makes at most one access that can race with another thread. To interleave such steps
 * in every order is therefore to try every schedule.
 */
export class MergingCollector {
  private readonly phases: Phases;
  /** The group in hand, or 0. */
  private id = 0;
  /** The groups up to this one have had their turn. */
  private tried = 0;
  private merges = 0;
  private parks = 0;

  constructor(
    private readonly parts: Parts,
    private readonly board: GroupBoard,
  ) {
    this.phases = new Phases(parts, 0);
  }

  /** Tells if there may be more for this thread to do. */
  step(budget: number): boolean {
    const { phases } = this;
    if (this.id === 0) return this.takeNext();
    if (phases.met !== 0) this.meet();
    else {
      phases.run(budget);
      if (phases.isAtRest) this.id = 0;
    }
    return true;
  }

  /** Adds to the totals, and gets ready for another round. */
  finish(isHelper: boolean): void {
    this.phases.report(isHelper);
    this.parts.totals.add('merges', this.merges);
    this.parts.totals.add('parkedGroups', this.parks);
    this.tried = this.merges = this.parks = 0;
  }

  private takeNext(): boolean {
    const { board } = this;
    if (this.tried === board.size) return false;
    if (board.tryTake(++this.tried, TAKEN) === PARKED) {
      this.id = this.tried;
      this.phases.counts.group = board.groupOf(this.id);
    }
    return true;
  }

  /** The object may have changed hands by now, so the scan claims it again in any case. */
  private meet(): void {
    const { phases, board } = this;
    const { words } = this.parts.memory;
    const { group } = phases.counts;
    const other = phases.met;
    const status = board.tryTake(other, this.id);
    phases.met = 0;
    if (status === PARKED) {
      merge(words, board.groupOf(other), group);
      this.merges++;
    } else if (status === TAKEN) {
      board.park(this.id);
      this.id = 0;
      this.parks++;
    } else if (((words[group + MEMBERS] >> status) & 1) === 0) phases.met = status;
  }
}
