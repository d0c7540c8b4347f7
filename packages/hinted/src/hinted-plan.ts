import { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import { CorruptHeapError, NULL, type Ref } from '@tricolor/heap';
import {
  type CollectionKind,
  type CollectionRequest,
  type Crew,
  checkChoice,
  type Host,
  MARKED,
  PAGE_SHIFT,
  PAGE_WORDS,
  type Placement,
  parseObjects,
  SpacePlan,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import { MarkSweepSpace } from '@tricolor/tracing';
import { BlockScan, type ScanOptions } from './block-scan';
import { HintSweep } from './hint-sweep';
import { COLLATERAL, HAS_HINTED, HAS_PENDING, HINT_BITS, HINTED, HintTable, isWhite } from './hint-table';
import { HintTally } from './hint-tally';
import { HintedTrace } from './hinted-trace';
import type { BackupPolicy } from './policy';
import { ScrubbedFits } from './scrubbed-fits';

/** The options of `hinted`, checked and with their defaults. */
export interface HintedSettings extends ScanOptions {
  readonly granularity: 'object' | 'block';
  readonly profitabilityCheck: boolean;
  readonly maxDepth: number;
  readonly policy: BackupPolicy;
  readonly report: boolean;
  readonly markStackCapacity: number | undefined;
}

/** Mark-sweep, with a moment between the trace and the sweep in which hints and marks can be compared. */
class BackupSpace extends MarkSweepSpace {
  beforeRelease: (() => void) | undefined;

  override release(): void {
    this.beforeRelease?.();
    super.release();
  }
}

/** Hinted collection (Reames, Figure 1.2) for partial collections, and mark-sweep as the backup trace. */
export class HintedPlan extends SpacePlan {
  readonly tally: HintTally | null;
  private readonly hints: HintTable;
  private readonly cells: ScrubbedFits;
  private readonly blockScan: BlockScan;
  /** Phase 2. */
  private readonly scanUnhinted: () => void;
  private readonly hintedTrace: HintedTrace;
  private readonly sweep: HintSweep;
  /** An allocation has just failed, so it is the heap that asks for the next collection, and not the program. */
  private starved = false;
  /** The heap has tried its last collection for this allocation, and a failure now is not followed by another. */
  private exhausted = false;
  private tracedBytes = 0;
  private accuracy = 1;
  private readonly totals = {
    hintedCollections: 0,
    exactCollections: 0,
    skippedCollections: 0,
    abandonedCollections: 0,
    hintedBytes: 0,
    reclaimedBytes: 0,
  };

  constructor(
    host: Host,
    private readonly settings: HintedSettings,
    crew: Crew | undefined,
  ) {
    const { markStackCapacity, granularity, edgeFilter, objectCombining, report } = settings;
    host.memory.declare({ granularity, edgeFilter, objectCombining, report });
    const pool = new BlockPool(host.memory);
    const hints = new HintTable(host.memory);
    const cells = new ScrubbedFits(pool, hints);
    const main = new BackupSpace(cells, true, crew);
    const fixed = new LargeObjectSpace(pool);
    super(host, { pages: pool, main, fixed, markStackCapacity, helpers: crew });
    this.hints = hints;
    this.cells = cells;
    this.blockScan = new BlockScan(hints, cells, settings);
    this.scanUnhinted =
      crew?.job(() => this.blockScan.scanClaimed(crew)) ??
      ((): void => pool.forEachRun((run, end, owner) => this.blockScan.scan(run, end, owner)));
    this.hintedTrace = new HintedTrace(hints, pool, this.tracer, settings.maxDepth, markStackCapacity);
    this.sweep = new HintSweep(hints, cells, fixed);
    this.tally = settings.report ? new HintTally(host.memory) : null;
    main.beforeRelease = (): void => this.dropHintsAfterBackup();
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const obj = super.allocate(header, sizeWords, placement);
    this.starved = obj === NULL && !this.exhausted;
    this.exhausted &&= obj === NULL && this.host.memory.sizeBytes < this.host.memory.maxBytes;
    return obj;
  }

  hint(obj: Ref): void {
    if (this.startsObject(obj)) this.hints.add(obj, HINTED);
  }

  override collect(request: CollectionRequest): CollectionKind {
    const chosen = request === 'partial' && (!this.starved || this.consultPolicy() === 'hinted');
    this.starved = false;
    this.exhausted = request === 'exhaustive';
    if (chosen) {
      this.collectHinted();
      return 'partial';
    }
    // Or the tally would meet the dead of the last trace again.
    if (this.tally !== null) this.main.settle?.();
    super.collect(request);
    this.tracedBytes = this.usedWords() * WORD_BYTES;
    this.accuracy = 1;
    return 'full';
  }

  override verify(): void {
    super.verify();
    const { words, bytes } = this.host.memory;
    const { pageFlags, low, high } = this.hints;
    this.forEachObject((obj) => {
      const bits = words[obj] & HINT_BITS;
      const passesFilters =
        bytes[pageFlags + (obj >> PAGE_SHIFT)] === HAS_HINTED && obj >= low.value && obj < high.value;
      if (bits !== 0 && !(bits === HINTED && passesFilters))
        throw new CorruptHeapError(`The header of the object at ${obj} disagrees with the table of hints.`);
    });
  }

  override counters(): Record<string, number> {
    const { examinedEdges, combinedBlocks } = this.blockScan;
    const { tracedObjects, otherLevel } = this.hintedTrace;
    const counters = super.counters();
    counters.markStackOverflows += otherLevel?.overflows ?? 0;
    return { ...counters, ...this.totals, examinedEdges, combinedBlocks, tracedObjects };
  }

  override externalBytes(): number {
    return super.externalBytes() + (this.hintedTrace.otherLevel?.byteLength ?? 0);
  }

  private collectHinted(): void {
    const { host, hints, totals, tracer, hintedTrace } = this;
    const hintedBytes = hints.hintedWords.value * WORD_BYTES;
    if (hintedBytes === 0 && this.settings.profitabilityCheck) {
      totals.skippedCollections++;
      return;
    }
    // A dead object that still waits for the lazy sweep has no hint, and would pass for alive.
    host.phase('sweep', () => this.main.settle?.());
    const usedWords = this.usedWords();
    tracer.begin({});
    for (const space of this.spaces) tracer.condemn(space.owner, hintedTrace);
    host.phase('roots', () => this.markRoots());
    host.phase('scan', this.scanUnhinted);
    let finished = true;
    if (this.isExact()) totals.exactCollections++;
    else {
      host.phase('trace', () => {
        finished = hintedTrace.run();
      });
    }
    if (finished) host.phase('references', () => host.references.process(tracer));
    else totals.abandonedCollections++;
    host.phase('release', () => this.release(finished));
    const reclaimedBytes = (usedWords - this.usedWords()) * WORD_BYTES;
    totals.hintedCollections++;
    totals.hintedBytes += hintedBytes;
    totals.reclaimedBytes += reclaimedBytes;
    if (hintedBytes > 0) this.accuracy = Math.min(1, reclaimedBytes / hintedBytes);
  }

  /** Phase 1. The unhinted objects are marked by default, which leaves the roots. */
  private markRoots(): void {
    const { hints } = this;
    const { roots, memory } = this.host;
    if (this.settings.granularity === 'block')
      this.sweep.forEachInHintedRuns((obj) => hints.add(obj, HINTED | COLLATERAL));
    const mark = (obj: Ref): Ref => {
      if (isWhite(memory.words[obj])) hints.markPending(obj);
      return obj;
    };
    for (const obj of roots.pinned()) mark(obj);
    roots.update(mark);
  }

  /** Whether no root and no unhinted object refers to a hinted one, so that phase 3 has nothing to start from. */
  private isExact(): boolean {
    const { hints } = this;
    return (hints.flagsOf(hints.low.value, hints.high.value + PAGE_WORDS - 1) & HAS_PENDING) === 0;
  }

  private release(finished: boolean): void {
    const { tally, sweep } = this;
    const { words } = this.host.memory;
    const whiteFate = finished ? 'dead' : 'undecided';
    if (tally !== null)
      sweep.forEachInHintedRuns((obj) => tally.record(obj, isWhite(words[obj]) ? whiteFate : 'live'));
    if (finished) sweep.reclaim();
    else sweep.forget(HINT_BITS);
  }

  private dropHintsAfterBackup(): void {
    const { tally, tracer } = this;
    if (tally !== null)
      this.forEachObject((obj) => tally.record(obj, tracer.locate(obj) === NULL ? 'dead' : 'live'));
    // The space of large objects has yet to read its own marks.
    this.sweep.forget(HINT_BITS & ~MARKED);
  }

  private consultPolicy(): 'hinted' | 'backup' {
    this.starved = false;
    const choice = this.settings.policy({
      usedBytes: this.usedWords() * WORD_BYTES,
      heapBytes: this.host.memory.sizeBytes,
      hintedBytes: this.hints.hintedWords.value * WORD_BYTES,
      tracedBytes: this.tracedBytes,
      accuracy: this.accuracy,
    });
    return checkChoice('What the policy returns', choice, ['hinted', 'backup']);
  }

  /** A hint is untrusted: a stale reference may point at free memory, or at data that resembles a header. */
  private startsObject(obj: Ref): boolean {
    const { pool } = this.cells;
    const run = pool.runOf(obj);
    if (run === 0) return false;
    if (pool.ownerOf(run) === this.cells.owner) return (obj - run) % this.cells.cellWordsOf(run) === 0;
    let last = NULL;
    parseObjects(pool.memory.words, run, obj + 1, (each) => {
      last = each;
    });
    return last === obj;
  }
}
