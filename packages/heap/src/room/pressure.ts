import { PAGE_BYTES } from '../collector/memory';
import type { Engine } from '../engine';
import type { Ledger } from './ledger';

/** Pressure is high when the live data and its copy reserve take this share of the largest size. */
const HIGH = 3 / 4;
/** A collection is futile if the program could allocate less than this share of the live data ahead of it, and that has grown. */
const LEAST_YIELD = 1 / 50;
/** The heap gives up after this many futile collections in a row, or when over this many the pauses exceed their limit. */
const COLLECTIONS = 5;

/** A point in time, and the time in pauses up to it. */
interface Moment {
  readonly timeMs: number;
  readonly pausedMs: number;
}

/** Watches the full collections for signs that memory is short, and says when to give up rather than thrash. */
export class Pressure {
  /** Why the next allocation should fail, unless its last resort brings relief. */
  verdict: { cause: 'leak' | 'time'; sentence: string } | undefined;
  /** Whether an allocation has failed since the latest full collection. */
  hasLackedRoom = false;
  /** The ends of this thread's latest full collections, back to one that the program asked for. */
  private moments: Moment[] = [{ timeMs: performance.now(), pausedMs: 0 }];

  constructor(
    private readonly engine: Engine,
    private readonly ledger: Ledger,
  ) {}

  /** The collector's share of the time between the last two full collections, unless the program asked for the second. */
  get collectorShare(): number | undefined {
    return this.shareOver(1);
  }

  /** Call it before the ledger is told. */
  noteFull(liveBytes: number, wasAskedFor: boolean): void {
    const { engine, moments } = this;
    const { softs } = engine.references;
    const timeMs = performance.now();
    this.moments = wasAskedFor ? [] : moments.slice(-COLLECTIONS);
    this.moments.push({ timeMs, pausedMs: engine.pauses.pausedMs(timeMs) });
    softs.keepAll();
    if (this.isHigh(liveBytes)) {
      softs.releaseHalf();
      this.report('high', liveBytes);
    }
    this.judge(liveBytes);
  }

  /** Whether the last resort has freed enough, or has found enough room, to go on. It starts the watch anew. */
  isRelieved(cause: 'leak' | 'time', liveBeforeBytes: number): boolean {
    const freedBytes = liveBeforeBytes - this.ledger.get('liveBytes');
    const roomBytes = cause === 'leak' ? (this.engine.plan.pageAccount?.availablePages ?? 0) * PAGE_BYTES : 0;
    this.verdict = undefined;
    this.moments = this.moments.slice(-1);
    this.ledger.set('futileCollections', 0);
    return Math.max(freedBytes, roomBytes) > LEAST_YIELD * liveBeforeBytes;
  }

  report(level: 'high' | 'critical', liveBytes: number): void {
    const { pauses, memory } = this.engine;
    pauses.events?.add({
      type: 'pressure',
      level,
      timeMs: performance.now(),
      liveBytes,
      maxBytes: memory.maxBytes,
    });
  }

  private isHigh(liveBytes: number): boolean {
    const { memory, plan } = this.engine;
    const { freePages = 0, availablePages = 0 } = plan.pageAccount ?? {};
    return liveBytes / PAGE_BYTES + freePages - availablePages > HIGH * (memory.maxPages - memory.firstPage);
  }

  private judge(liveBytes: number): void {
    const { ledger } = this;
    const { memory, options } = this.engine;
    const newBytes = ledger.get('newBytes');
    if (memory.sizeBytes < memory.maxBytes) return;
    // One request may take several collections, which count once.
    if (newBytes > 0) {
      const isFutile =
        this.hasLackedRoom && newBytes < LEAST_YIELD * liveBytes && liveBytes > ledger.get('liveBytes');
      ledger.set('futileCollections', isFutile ? ledger.get('futileCollections') + 1 : 0);
      this.hasLackedRoom = false;
    }
    const share = this.shareOver(COLLECTIONS) ?? 0;
    if (ledger.get('futileCollections') >= COLLECTIONS) {
      const sentence = `The live data is still growing, and ${COLLECTIONS} full collections in a row have each made room for less than ${percent(LEAST_YIELD)} of it.`;
      this.verdict = { cause: 'leak', sentence };
    } else if (share > options.maxCollectorShare) {
      const sentence = `Over its last ${COLLECTIONS} full collections the collector took ${percent(share)} of the time, and maxCollectorShare allows ${percent(options.maxCollectorShare)}.`;
      this.verdict = { cause: 'time', sentence };
    }
  }

  private shareOver(collections: number): number | undefined {
    const [first, last] = [this.moments.at(-1 - collections), this.moments.at(-1)];
    if (first === undefined || last === undefined || last.timeMs === first.timeMs) return undefined;
    return Math.min(1, (last.pausedMs - first.pausedMs) / (last.timeMs - first.timeMs));
  }
}

function percent(share: number): string {
  return `${Number((100 * share).toFixed(1))}%`;
}
