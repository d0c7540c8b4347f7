import { BlockPool } from '@tricolor/allocators';
import { CorruptHeapError, isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  AddressMap,
  type CollectionKind,
  type CollectionRequest,
  endSlot,
  firstSlot,
  type Host,
  IntList,
  type Liveness,
  PAGE_WORDS,
  type Placement,
  parseObjects,
  type Space,
  SpacePlan,
  type TraceOptions,
} from '@tricolor/heap/collector';
import { CountTable } from './count-table';
import { CountedSpace } from './counted-space';
import { ROOTED } from './header-bits';
import { Reclaimer, UNLIMITED } from './reclaimer';
import { TrialDeletion } from './trial-deletion';

export interface CountingSettings {
  countLimit: number | undefined;
  trialDeletion: boolean;
  backupTrace: boolean;
}

/** The entries that the zero count table and the logs may gain before an epoch ends. */
const EPOCH_ENTRIES = 32_768;
/** The weak tables are searched whole, so outside full collections they wait for so large a share of suspects. */
const WATCHED_SHARE = 8;

/**
 * What the counting collectors share. A partial collection ends an epoch: it counts the roots, brings the other
 * counts up to date, frees what has none, and uncounts the roots. A full one also deals with cycles.
 */
export abstract class CountingPlan extends SpacePlan {
  protected readonly pool: BlockPool;
  protected readonly counts: CountTable;
  protected readonly space: CountedSpace;
  protected readonly reclaimer: Reclaimer;
  /** The exact roots that the counts leave out. */
  protected readonly uncountedRoots: 'all' | 'provided' = 'all';
  private readonly trial: TrialDeletion;
  /** The roots that are counted for this pause. */
  private readonly held = new IntList<Ref>();
  private epochLimit = EPOCH_ENTRIES;
  private watchedAfterVerdict = 0;
  private wordsAfterFull = 0;
  private backupTraces = 0;

  /** `young` makes a space for new objects in front of the counted one. */
  constructor(
    host: Host,
    private readonly settings: CountingSettings,
    young?: (pool: BlockPool, space: CountedSpace, counts: CountTable) => Space,
  ) {
    const pages = new BlockPool(host.memory);
    const counts = new CountTable(host.memory, settings.countLimit);
    const space = new CountedSpace(pages, counts);
    super(host, { pages, main: young?.(pages, space, counts) ?? space, fixed: space });
    this.pool = pages;
    this.counts = counts;
    this.space = space;
    this.reclaimer = new Reclaimer(host.memory, counts, space, settings.trialDeletion);
    this.trial = new TrialDeletion(host, counts, this.reclaimer);
  }

  /** A new object has a count of 0, so it starts in the zero count table. */
  override allocate(header: number, sizeWords: number, _placement: Placement): Ref {
    if (this.epochIsOver()) return NULL;
    const obj = this.allocateIn(this.space, header, sizeWords);
    if (obj !== NULL) this.reclaimer.enqueue(obj);
    return obj;
  }

  override collect(request: CollectionRequest): CollectionKind {
    const { host, settings, reclaimer } = this;
    const findsCycles = settings.trialDeletion || settings.backupTrace;
    host.phase('count', () => this.catchUp());
    host.phase('release', () => reclaimer.release(UNLIMITED));
    const full = request !== 'partial' || !findsCycles || this.cyclesAreDue();
    // Only a trace finds what has a stuck count, or a type that was wrongly declared acyclic.
    const traces =
      findsCycles &&
      (request === 'exhaustive' ||
        (full && settings.backupTrace && (request === 'full' || !settings.trialDeletion)));
    if (traces) this.traceBackup();
    else if (full || this.verdictIsDue()) host.phase('trial deletion', () => this.judge(full));
    this.dropRoots();
    this.space.trim(full);
    this.epochLimit = EPOCH_ENTRIES + 2 * this.pendingEntries();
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

  override counters(): Record<string, number> {
    const { backupTraces, reclaimer, trial } = this;
    return { ...super.counters(), ...trial.totals, freedObjects: reclaimer.freedObjects, backupTraces };
  }

  override externalBytes(): number {
    const parts = [this.counts, this.reclaimer, this.trial];
    return parts.reduce(
      (sum, part) => sum + part.externalBytes,
      super.externalBytes() + this.held.byteLength,
    );
  }

  /** Makes every count true, with the roots in it. */
  protected catchUp(): void {
    this.holdRoots();
  }

  protected pendingEntries(): number {
    return this.reclaimer.zeros.length;
  }

  protected epochIsOver(): boolean {
    return this.pendingEntries() >= this.epochLimit;
  }

  /** Visits the target of each reference that the counts include between collections. */
  protected forEachCounted(visit: (obj: Ref) => void): void {
    const { words } = this.host.memory;
    this.forEachObject((obj) => {
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++)
        if (isRef(words[slot]) && this.isCounted(obj, slot)) visit(words[slot] as Ref);
    });
  }

  protected isCounted(_obj: Ref, _slot: Address): boolean {
    return true;
  }

  protected holdRoots(): void {
    const hold = (obj: Ref): Ref => {
      this.counts.increment(obj);
      return this.noteHeld(obj);
    };
    for (const obj of this.host.roots.pinned()) hold(obj);
    this.host.roots.update(hold, this.uncountedRoots);
  }

  protected dropRoots(): void {
    const { words } = this.host.memory;
    while (this.held.length > 0) {
      const obj = this.held.pop();
      words[obj] &= ~ROOTED;
      this.reclaimer.decrement(obj);
    }
  }

  protected verdictIsDue(atLeast = 1): boolean {
    const fresh = this.reclaimer.watched.length - this.watchedAfterVerdict;
    return fresh >= atLeast && fresh * WATCHED_SHARE >= this.host.references.size;
  }

  /** Settles the watched objects, and with `cycles` the candidates. */
  protected judge(cycles: boolean): void {
    this.trial.run(cycles);
    this.reclaimer.release(UNLIMITED);
    this.watchedAfterVerdict = this.reclaimer.watched.length;
  }

  /** Traces a space whose policy counts each edge that it follows. It leaves the roots held. */
  protected traceCounting(space: Space, options: TraceOptions, traceIncoming?: () => void): void {
    const { host, tracer, pages } = this;
    const pinned = host.roots.pinned();
    const lent = new IntList<Ref>();
    pages.collecting = true;
    tracer.begin(options);
    space.prepare(tracer);
    for (const obj of pinned) tracer.pin(obj);
    traceIncoming?.();
    host.roots.update((ref) => tracer.keep(ref));
    tracer.drain();
    host.references.process(lending(tracer, lent));
    space.release();
    pages.collecting = false;
    for (const obj of pinned) this.noteHeld(obj);
    host.roots.update((ref) => this.noteHeld(ref), this.uncountedRoots);
    while (lent.length > 0) this.reclaimer.decrement(lent.pop());
  }

  /** Cycles are sought once they may have taken three quarters of the room that the last search left. */
  protected cyclesAreDue(): boolean {
    const roomWords = this.pool.totalPages * PAGE_WORDS - this.wordsAfterFull;
    return this.usedWords() - this.wordsAfterFull > 0.75 * roomWords;
  }

  private noteHeld(obj: Ref): Ref {
    this.host.memory.words[obj] |= ROOTED;
    this.held.push(obj);
    return obj;
  }

  private traceBackup(): void {
    this.dropRoots();
    this.reclaimer.forget();
    this.host.phase('backup trace', () => this.traceCounting(this.space, {}));
    this.watchedAfterVerdict = 0;
    this.backupTraces++;
  }
}

/** Notes the counts that `keep` adds, which no counted reference stands behind. */
function lending(liveness: Liveness, lent: IntList<Ref>): Liveness {
  return {
    youngOnly: liveness.youngOnly,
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
