import { BlockPool } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import { type Address, BasicPlan, type Helpers, type Host, IntList, Totals } from '@tricolor/heap/collector';
import { Audit } from './audit';
import { CellSpace } from './cell-space';
import type { Counts } from './counts';
import { GROUP_WORDS } from './group';
import { LinkTable } from './link-table';
import { MANY_STEPS, type Parts, Phases, TOTALS } from './phases';
import { Verdict } from './verdict';

/** The steps between two looks at the clock, or two signs of life. */
export const BATCH_STEPS = 1024;
/** Making and reclaiming an object explains so many steps for each of its words. */
const STEPS_PER_WORD = 2;
/** The collector rests for one allocation to every so many further steps. */
const STEPS_PER_REST = 4;

/** What the three collectors share: the counts, the three phases and the verdict. They differ in who runs them, and when. */
export abstract class StrongWeakPlan extends BasicPlan<CellSpace> {
  readonly parts: Parts;
  readonly group: Address;
  protected readonly phases: Phases;
  protected readonly counts: Counts;
  protected readonly verdict: Verdict;
  /** Objects with a count for a root that no barrier reports. The next reading of the roots replaces them. */
  protected held = new IntList<Ref>();
  private formerlyHeld = new IntList<Ref>();
  private stepsAtRest = 0;
  private allocatedAtRest = 0;

  constructor(host: Host, helpers?: Helpers) {
    const { memory } = host;
    const pages = new BlockPool(memory);
    const space = new CellSpace(pages);
    super(host, { pages, main: space, fixed: space, helpers });
    this.parts = { memory, space, links: new LinkTable(memory), totals: new Totals(memory, TOTALS) };
    this.group = memory.reserveWords(GROUP_WORDS);
    this.phases = new Phases(this.parts, this.group);
    this.counts = this.phases.counts;
    this.verdict = new Verdict(host, this.phases);
  }

  override verify(): void {
    super.verify();
    const audit = new Audit(this.host.memory.words, this.parts.links, (visit) => this.forEachCounted(visit));
    for (const list of [this.held, this.verdict.kept])
      for (let i = 0; i < list.length; i++) audit.addRoots(list.at(i));
    this.explainCounts(audit);
    audit.check(this.group);
  }

  override counters(): Record<string, number> {
    return this.parts.totals.all();
  }

  override externalBytes(): number {
    return this.held.byteLength + this.formerlyHeld.byteLength + this.verdict.kept.byteLength;
  }

  /** Tells the audit of the counts that are for neither a slot nor `held`. */
  protected abstract explainCounts(audit: Audit): void;

  protected forEachCounted(visit: (obj: Ref) => void): void {
    this.forEachObject(visit);
  }

  /** The new roots are counted before the old ones are released, so a root that stays costs no collection. */
  protected countRoots(which: 'all' | 'provided'): void {
    const { roots, memory } = this.host;
    const pinned = roots.pinned();
    const former = this.held;
    this.held = this.formerlyHeld;
    this.formerlyHeld = former;
    for (const obj of pinned) this.hold(obj);
    roots.update(this.hold, which);
    while (former.length > 0) this.counts.release(memory.words, former.pop());
  }

  protected readonly hold = (obj: Ref): Ref => {
    this.counts.retain(this.host.memory.words, obj);
    this.held.push(obj);
    return obj;
  };

  /**
   * The allocations for which the collector should now leave the program alone. One store can make it walk a whole
   * live structure, and without a rest in proportion, a run of such stores would take quadratic time.
   */
  protected earnedRest(): number {
    const steps = this.parts.totals.get('steps');
    const { allocatedWords } = this.main;
    const explained = STEPS_PER_WORD * ((allocatedWords - this.allocatedAtRest) >>> 0);
    const further = steps - this.stepsAtRest - explained;
    this.stepsAtRest = steps;
    this.allocatedAtRest = allocatedWords;
    return Math.min(Math.max(0, further / STEPS_PER_REST), MANY_STEPS >> 1) | 0;
  }

  protected judge(): void {
    if (this.verdict.suspects === 0) return;
    this.host.phase('references', () => this.verdict.run());
    this.parts.totals.add('verdicts', 1);
    this.phases.report();
  }
}
