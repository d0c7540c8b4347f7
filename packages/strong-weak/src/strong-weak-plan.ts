import { BlockPool } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import { type Address, BasicPlan, type Helpers, type Host, IntList } from '@tricolor/heap/collector';
import { Audit } from './audit';
import { CellSpace } from './cell-space';
import type { Counts } from './counts';
import { GROUP_WORDS } from './group';
import { LinkTable } from './link-table';
import { type Parts, Phases } from './phases';
import { Totals } from './totals';
import { Verdict } from './verdict';

/** The steps between two looks at the clock, or two signs of life. */
export const BATCH_STEPS = 1024;
/**
 * One store can make the collector walk a whole live structure. So that a run of such stores stays linear, the
 * collector rests afterwards, for one allocation to every so many steps that it took.
 */
export const STEPS_PER_ALLOCATION = 4;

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

  constructor(host: Host, helpers?: Helpers) {
    const { memory } = host;
    const pages = new BlockPool(memory);
    const space = new CellSpace(pages);
    super(host, { pages, main: space, fixed: space, helpers });
    this.parts = { memory, space, links: new LinkTable(memory), totals: new Totals(memory) };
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

  protected judge(): void {
    if (this.verdict.suspects === 0) return;
    this.host.phase('references', () => this.verdict.run());
    this.parts.totals.add('verdicts', 1);
    this.phases.report();
  }
}
