import { BlockPool, compactHeap } from '@tricolor/allocators';
import { CorruptHeapError, isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  AddressMap,
  type Barriers,
  type CollectionKind,
  type CollectionRequest,
  endSlot,
  firstSlot,
  type Host,
  IntList,
  type Liveness,
  PAGE_WORDS,
  type Placement,
  type Plan,
  parseObjects,
  type Space,
  SpacePlan,
  type TraceOptions,
} from '@tricolor/heap/collector';
import { CountTable } from './count-table';
import { CountedSpace } from './counted-space';
import { CountingNursery } from './counting-nursery';
import { LazyRelease } from './lazy-release';
import { Reclaimer, UNLIMITED } from './reclaimer';
import { RootCounts } from './root-counts';
import { CoalescedCounting, EagerCounting, type StoreCounting } from './store-counting';
import { TrialDeletion } from './trial-deletion';

/** What tells the counting collectors apart. */
export type CountingPolicy =
  | { counting: 'immediate'; releaseBudget: number }
  | { counting: 'deferred' }
  | { counting: 'coalesced'; nurseryPages?: number };

export interface CountingSettings {
  countLimit: number | undefined;
  trialDeletion: boolean;
  backupTrace: boolean;
}

/** The entries that the zero count table and the log may gain before an epoch ends. */
const EPOCH_ENTRIES = 32_768;
/** Cycles are sought once they may have taken this share of the room that the last search left. */
const CYCLES_SHARE = 0.75;
/** A nursery is not worth having with less than a 256th of the heap. */
const CROWDED_SHARE = 256;

/**
 * Every counting collector. A partial collection ends an epoch: it counts the roots, brings the other counts up to
 * date, frees what has none, and uncounts the roots. A full one also deals with cycles.
 */
export class CountingPlan extends SpacePlan implements Plan {
  readonly barriers: Barriers;
  readonly safepoint: Plan['safepoint'];
  readonly step: Plan['step'];
  readonly compactHeap: Plan['compactHeap'];
  private readonly pool: BlockPool;
  private readonly counts: CountTable;
  private readonly space: CountedSpace;
  private readonly reclaimer: Reclaimer;
  private readonly trial: TrialDeletion;
  private readonly stores: StoreCounting;
  private readonly roots: RootCounts;
  private readonly lazyRelease: LazyRelease | undefined;
  private readonly nursery: CountingNursery | undefined;
  /** Set while the heap is too full for a nursery. New objects then go wherever there is room. */
  private crowded = false;
  private epochLimit = EPOCH_ENTRIES;
  private wordsAfterFull = 0;
  private readonly totals = { backupTraces: 0 };

  constructor(
    host: Host,
    private readonly settings: CountingSettings,
    policy: CountingPolicy,
  ) {
    const { memory } = host;
    const pages = new BlockPool(memory);
    const counts = new CountTable(memory, settings.countLimit);
    const space = new CountedSpace(pages, counts);
    const nurseryPages = policy.counting === 'coalesced' ? policy.nurseryPages : undefined;
    const nursery =
      nurseryPages === undefined ? undefined : new CountingNursery(pages, space, counts, nurseryPages);
    super(host, { pages, main: nursery ?? space, fixed: space });
    const reclaimer = new Reclaimer(memory, counts, space, settings.trialDeletion);
    const eager = new EagerCounting(memory, counts, reclaimer);
    this.pool = pages;
    this.counts = counts;
    this.space = space;
    this.nursery = nursery;
    this.reclaimer = reclaimer;
    this.trial = new TrialDeletion(host, counts, reclaimer);
    this.stores = policy.counting === 'coalesced' ? new CoalescedCounting(memory, reclaimer) : eager;
    this.roots = new RootCounts(
      host,
      counts,
      reclaimer,
      policy.counting === 'immediate' ? 'provided' : 'all',
    );
    this.barriers = { write: this.stores.barrier };
    this.addParts(counts, reclaimer, this.trial, this.roots, this.stores.log, this.stores, {
      totals: this.totals,
    });
    if (nursery !== undefined) this.compactHeap = (): void => this.compact();
    if (policy.counting !== 'immediate') return;
    const release = new LazyRelease(host, reclaimer, this.roots, this.trial, policy.releaseBudget);
    this.lazyRelease = release;
    this.addParts(release);
    this.barriers.writeRoot = (old, value): void => eager.replace(old, value);
    this.safepoint = (): void => release.safepoint();
    this.step = (budgetMs): boolean => release.step(budgetMs);
  }

  /** A new object of the counted space has a count of 0, so it starts in the zero count table. */
  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const { nursery, lazyRelease } = this;
    if (nursery !== undefined && placement === 'normal') {
      const young = this.allocateIn(nursery, header, sizeWords);
      if (young !== NULL || !this.crowded) return young;
    }
    if (lazyRelease !== undefined) lazyRelease.beforeAllocation();
    else if (this.pendingEntries >= this.epochLimit) return NULL;
    const obj = this.allocateIn(this.space, header, sizeWords);
    if (obj !== NULL) this.reclaimer.enqueue(obj);
    return obj;
  }

  override collect(request: CollectionRequest): CollectionKind {
    const { host, settings, reclaimer, trial, pool } = this;
    const findsCycles = settings.trialDeletion || settings.backupTrace;
    host.phase('count', () => this.catchUp());
    host.phase('release', () => reclaimer.release(UNLIMITED));
    const full = request !== 'partial' || !findsCycles || this.cyclesAreDue;
    // Only a trace finds what has a stuck count, or a type that was wrongly declared acyclic.
    const traces =
      findsCycles &&
      (request === 'exhaustive' ||
        (full && settings.backupTrace && (request === 'full' || !settings.trialDeletion)));
    if (traces) this.traceBackup();
    else if (full || trial.isDue()) host.phase('trial deletion', () => trial.run(full));
    this.roots.remove();
    this.space.trim(full);
    this.epochLimit = EPOCH_ENTRIES + 2 * this.pendingEntries;
    this.crowded = request === 'exhaustive' || (pool.availablePages >> 1) * CROWDED_SHARE < pool.totalPages;
    if (full) this.wordsAfterFull = this.usedWords();
    return full && (traces || !settings.backupTrace) ? 'full' : 'partial';
  }

  override findObject(address: number): Ref {
    const obj = super.findObject(address);
    return obj === this.reclaimer.releasing ? NULL : obj;
  }

  override verify(): void {
    super.verify();
    const expected = new AddressMap();
    this.forEachCounted((obj) => expected.set(obj, expected.get(obj) + 1));
    const check = (obj: Ref): void => {
      const count = this.counts.countOf(obj);
      if (count !== expected.get(obj) && !this.counts.isStuck(obj))
        throw new CorruptHeapError(
          `The object at ${obj} has a count of ${count}, and ${expected.get(obj)} counted references.`,
        );
    };
    for (const owner of [this.space.owner, this.space.looseOwner])
      this.pool.forEachRunOf(owner, (run, end) => parseObjects(this.host.memory.words, run, end, check));
    expected.forEach(check as (key: Address) => void);
  }

  private get pendingEntries(): number {
    return this.reclaimer.zeros.length + (this.stores.log?.length ?? 0);
  }

  private get cyclesAreDue(): boolean {
    const roomWords = this.pool.totalPages * PAGE_WORDS - this.wordsAfterFull;
    return this.usedWords() - this.wordsAfterFull > CYCLES_SHARE * roomWords;
  }

  /** Makes every count true, with the roots in it. All increments come before all decrements, so no count reaches 0 in passing. */
  private catchUp(): void {
    const { stores, nursery, tracer, counts } = this;
    const { words } = this.host.memory;
    if (nursery !== undefined) {
      this.traceCounting(nursery, { youngOnly: true }, () =>
        stores.forEachUncounted?.((start, end) => tracer.scanSlots(NULL, start, end)),
      );
    } else {
      this.roots.add();
      stores.forEachUncounted?.((start, end) => {
        for (let slot = start; slot < end; slot++) if (isRef(words[slot])) counts.increment(words[slot]);
      });
    }
    stores.log?.forEachOldTarget((obj) => this.reclaimer.decrement(obj));
    stores.log?.clear();
  }

  /** Visits the target of each reference that the counts include between collections. */
  private forEachCounted(visit: (obj: Ref) => void): void {
    const { words } = this.host.memory;
    this.forEachObject((obj) => {
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++)
        if (isRef(words[slot]) && this.stores.isCounted(obj, slot)) visit(words[slot] as Ref);
    });
    this.stores.log?.forEachOldTarget(visit);
    this.roots.forEachReported(visit);
  }

  /** Traces a space whose policy counts each edge that it follows. It leaves the roots counted. */
  private traceCounting(space: Space, options: TraceOptions, traceIncoming?: () => void): void {
    const lent = new IntList<Ref>();
    this.collectSpaces([space], options, traceIncoming, lending(this.tracer, lent));
    this.roots.adopt(this.pinnedAtStart);
    while (lent.length > 0) this.reclaimer.decrement(lent.pop());
  }

  /** The counts are kept by address, and a trace makes them anew. */
  private compact(): void {
    this.reclaimer.forget();
    this.space.settle();
    compactHeap(this, this.pool);
    this.traceBackup();
    this.roots.remove();
  }

  private traceBackup(): void {
    this.roots.remove();
    this.reclaimer.forget();
    this.host.phase('backup trace', () => this.traceCounting(this.space, {}));
    this.trial.watchedLeft = 0;
    this.totals.backupTraces++;
  }
}

/** Weak tables and finalizers keep objects without holding a counted reference. This lists them, so that their counts can be put right. */
function lending(liveness: Liveness, lent: IntList<Ref>): Liveness {
  return {
    get youngOnly(): boolean {
      return liveness.youngOnly;
    },
    locate: (obj): Ref => liveness.locate(obj),
    drain: (): void => liveness.drain(),
    observe: (observer): void => liveness.observe(observer),
    isOld: (obj): boolean => liveness.isOld(obj),
    keep(obj): Ref {
      const here = liveness.keep(obj);
      lent.push(here);
      return here;
    },
  };
}
