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
 * A thread goes through the groups twice, and only phantomizes the first time. Else a chain of groups, each held
 * up by the next, would be recovered and phantomized again once for each of them.
 *
 * With a budget of 1, `step` makes at most one access that can race with another thread. To interleave such steps
 * in every order is therefore to try every schedule.
 */
export class MergingCollector {
  private readonly phases: Phases;
  /** The group in hand, or 0. */
  private id = 0;
  /** How many groups this thread has tried to take, in both passes. */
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
    phases.onlyPhantomizes = this.tried <= this.board.size;
    if (phases.met !== 0) this.meet();
    else if (phases.isAtRest) this.id = 0;
    else if (phases.run(budget) === 0 && phases.met === 0 && !phases.isAtRest) this.park();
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
    if (this.tried === 2 * board.size) return false;
    const id = (this.tried++ % board.size) + 1;
    if (board.tryTake(id, TAKEN) === PARKED) {
      this.id = id;
      this.phases.counts.group = board.groupOf(id);
    }
    return true;
  }

  private park(): void {
    this.board.park(this.id);
    this.id = 0;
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
      this.park();
      this.parks++;
    } else if (((words[group + MEMBERS] >> status) & 1) === 0) phases.met = status;
  }
}
