import { PAGE_BYTES } from '../collector/memory';
import type { Engine } from '../engine';
import type { Ledger } from './ledger';

/** Pressure is high when the live data and its copy reserve take this share of the largest size. */
const HIGH = 3 / 4;
/** A collection is futile under high pressure if the program could allocate less than this share of the live data ahead of it, and that has grown. */
const LEAST_YIELD = 1 / 50;
/** The heap gives up after this many futile collections in a row, or when over this many the pauses exceed their limit. */
const COLLECTIONS = 5;

/** A point in time, and the time in pauses up to it. */
interface Moment {
  readonly timeMs: number;
  readonly pausedMs: number;
}

interface Verdict {
  readonly cause: 'leak' | 'time';
  /** For the error's message. */
  readonly sentence: string;
}

/** Watches the full collections for signs that memory is short, and says when to give up rather than thrash. */
export class Pressure {
  /** Why the next allocation should fail, unless its last resort brings relief. */
  verdict: Verdict | undefined;
  /** Whether an allocation has failed since the latest full collection. */
  hasLackedRoom = false;
  /** The ends of this thread's latest full collections. */
  private moments: Moment[] = [{ timeMs: performance.now(), pausedMs: 0 }];
  /** How many of those in a row the collector itself has called for, or its room running out. */
  private neededInARow = 0;

  constructor(
    private readonly engine: Engine,
    private readonly ledger: Ledger,
  ) {}

  /** The collector's share of the time between the last two full collections. */
  get collectorShare(): number | undefined {
    return this.shareOver(1);
  }

  /** Call it before the ledger is told. `wasNeeded` is false if the program asked for it, or it came early. */
  noteFull(liveBytes: number, wasNeeded: boolean): void {
    const { engine, ledger } = this;
    const { softs } = engine.references;
    const timeMs = performance.now();
    const isHigh = this.isHigh(liveBytes);
    // One request may take several collections, which count as one.
    const isRepeat = wasNeeded && ledger.get('newBytes') === 0 && this.moments.length > 1;
    this.moments = isRepeat ? this.moments.slice(0, -1) : this.moments.slice(-COLLECTIONS);
    this.moments.push({ timeMs, pausedMs: engine.pauses.imposedMs(timeMs) });
    if (!isRepeat) {
      const isFutile =
        isHigh &&
        this.hasLackedRoom &&
        ledger.get('newBytes') < LEAST_YIELD * liveBytes &&
        liveBytes > ledger.get('liveBytes');
      ledger.set('futileCollections', isFutile ? ledger.get('futileCollections') + 1 : 0);
      this.neededInARow = wasNeeded ? this.neededInARow + 1 : 0;
      this.hasLackedRoom = false;
    }
    softs.keepAll();
    if (isHigh) {
      softs.releaseHalf();
      this.report('high', liveBytes);
    }
    this.verdict = this.judge();
  }

  /** Whether the last resort has freed enough, or has found enough room, to go on. */
  isRelieved({ cause }: Verdict, liveBeforeBytes: number): boolean {
    const freedBytes = liveBeforeBytes - this.ledger.get('liveBytes');
    const roomBytes = cause === 'leak' ? (this.engine.plan.pageAccount?.availablePages ?? 0) * PAGE_BYTES : 0;
    return Math.max(freedBytes, roomBytes) > LEAST_YIELD * liveBeforeBytes;
  }

  /** After a last resort, whose collections say nothing of what the program will do next. */
  startAnew(): void {
    this.verdict = undefined;
    this.hasLackedRoom = false;
    this.neededInARow = 0;
    this.ledger.set('futileCollections', 0);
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

  private judge(): Verdict | undefined {
    const { memory, options } = this.engine;
    if (memory.sizeBytes < memory.maxBytes) return undefined;
    if (this.ledger.get('futileCollections') >= COLLECTIONS) {
      const sentence = `The live data is still growing, and ${COLLECTIONS} full collections in a row have each made room for less than ${percent(LEAST_YIELD)} of it.`;
      return { cause: 'leak', sentence };
    }
    const share = this.shareOver(COLLECTIONS) ?? 0;
    if (this.neededInARow < COLLECTIONS || share <= options.maxCollectorShare) return undefined;
    const sentence = `Over its last ${COLLECTIONS} full collections the collector took ${percent(share)} of the time, and maxCollectorShare allows ${percent(options.maxCollectorShare)}.`;
    return { cause: 'time', sentence };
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
