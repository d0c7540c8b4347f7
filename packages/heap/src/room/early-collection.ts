import { WORD_BYTES } from '../collector/layout';
import type { Engine } from '../engine';
import type { Ledger } from './ledger';
import type { Sizing } from './sizing';

const MIB = 2 ** 20;
/**
 * In a heap of its first size, the bytes in use may rise by 64 MiB, by a sixteenth of the size, or by seven times the
 * live data, whichever is most.
 */
const SPREAD = { bytes: 64 * MIB, ofSize: 1 / 16, ofLive: 7 };
/** While objects are pinned, the first two give way to these, so that the pins do not come to lie all over the heap. */
const PINNED_SPREAD = { bytes: MIB, ofSize: 1 / 4 };
/** Where old garbage holds something up, this much may be allocated between two full collections. */
const AGE = { bytes: 256 * MIB, ofLive: 32 };
/** The outside bytes may rise by 32 MiB, or by half of all that was alive, inside and outside. */
const OWNED = { bytes: 32 * MIB, ofLive: 1 / 2, perLook: MIB };
/** A collection of the young objects is enough if it leaves less than this share of a limit. */
const RELIEVED = 1 / 2;
/** Time that the program offers is used once this share of the allocation of `AGE` has come. */
const IDLE_AGE = 1 / 16;
/** It is also used once the offers add up to 100 ms, and to eight times what a trace should take. No offer counts for more than the first. */
const IDLE = { ms: 100, ofTrace: 8 };
/** What a trace is expected to cover in a millisecond. */
const TRACED_BYTES_PER_MS = 2 ** 18;
/** A running cycle is given a word of work for each this many that are allocated or reported. */
const NEW_WORDS_PER_WORK = 2;

/**
 * Collects before room runs out: so that a generous size is not all touched, so that old garbage does not wait for
 * ever, and for the sake of the outside bytes that dead objects own.
 */
export class EarlyCollection {
  /** `claimedBytes` at the last look. */
  private bytesAtLook = 0;
  private offeredMs = 0;
  /** It doubles with each trace in idle time between which nothing was allocated. */
  private idlePatience = 1;

  constructor(
    private readonly engine: Engine,
    private readonly ledger: Ledger,
    private readonly sizing: Sizing,
  ) {}

  /** Whether the owned bytes are past their limit, and have risen enough since the last look to be worth another. */
  get ownsTooMuch(): boolean {
    return (
      this.engine.options.collectEarly &&
      this.ownedShare > 1 &&
      this.claimedBytes - this.bytesAtLook > OWNED.perLook
    );
  }

  noteFull(): void {
    this.offeredMs = this.bytesAtLook = 0;
    if (this.ledger.get('newBytes') > 0) this.idlePatience = 1;
  }

  /** In an allocation, once the ledger is up to date. */
  look(): void {
    const before = this.bytesAtLook;
    this.bytesAtLook = this.claimedBytes;
    if (!this.engine.options.collectEarly || !this.isPast(1, 1)) return;
    const words = Math.max(0, this.bytesAtLook - before) / WORD_BYTES / NEW_WORDS_PER_WORK;
    this.collect(() => this.isPast(RELIEVED, 1), words);
  }

  /** In a `step` that has found no work. A collector that needs one pause for it gets its turn only if that should fit. Tells if it has begun. */
  useIdleTime(budgetMs: number): boolean {
    const { engine, ledger } = this;
    if (!engine.options.collectEarly || budgetMs === 0) return false;
    const traceMs = ledger.get('usedAfterAny') / TRACED_BYTES_PER_MS;
    if (engine.plan.collectEarly === undefined && traceMs > budgetMs) return false;
    ledger.post();
    this.offeredMs += Math.min(budgetMs, IDLE.ms);
    const hasWaited = this.offeredMs > this.idlePatience * Math.max(IDLE.ms, IDLE.ofTrace * traceMs);
    if (!this.isPast(1, IDLE_AGE) && !(hasWaited && this.oldGarbageMatters)) return false;
    this.idlePatience *= 2;
    this.collect(() => true, 0);
    return true;
  }

  private collect(isStillWanted: () => boolean, words: number): void {
    const { engine } = this;
    if (engine.plan.collectEarly !== undefined) {
      engine.plan.collectEarly(isStillWanted, words);
      return;
    }
    const fullCollections = engine.fullCollections.value;
    // Another thread may have collected by the time that this one has stopped it.
    const isWanted = (): boolean => engine.fullCollections.value === fullCollections && isStillWanted();
    engine.pause(() => {
      if (isWanted()) engine.runCollection('partial', 'early');
      if (isWanted()) engine.runCollection('full', 'early');
    }, true);
  }

  /** Whether the bytes in use or the owned ones are past one share of their limits, or the allocation is past another. */
  private isPast(share: number, ageShare: number): boolean {
    const { ledger } = this;
    if (this.spreadShare > share || this.ownedShare > share) return true;
    const ageBytes = Math.max(AGE.bytes, AGE.ofLive * ledger.get('liveBytes'));
    return ledger.get('newBytes') > ageShare * ageBytes && this.oldGarbageMatters;
  }

  /** Without a finalizer, a weak reference or a size to give up, old garbage may as well stay until its room is needed. */
  private get oldGarbageMatters(): boolean {
    return this.sizing.mayShrink || this.engine.locked(() => this.engine.references.size > 0);
  }

  /** What the program has taken since the latest full collection, inside the heap and outside. */
  private get claimedBytes(): number {
    const { ledger } = this;
    return ledger.get('newBytes') + ledger.get('ownedBytes') - ledger.get('ownedAfterFull');
  }

  private get spreadShare(): number {
    const { engine, ledger } = this;
    const { memory, roots } = engine;
    const { sizeBytes } = memory;
    if (sizeBytes > ledger.get('leastBytes')) return 0;
    const usualBytes = Math.max(SPREAD.bytes, SPREAD.ofSize * sizeBytes);
    const leastBytes =
      roots.pins.size > 0
        ? Math.min(usualBytes, Math.max(PINNED_SPREAD.bytes, PINNED_SPREAD.ofSize * sizeBytes))
        : usualBytes;
    const limitBytes = Math.max(leastBytes, SPREAD.ofLive * ledger.get('liveBytes'));
    return (engine.locked(() => engine.usedBytes()) - ledger.get('usedAfterFull')) / limitBytes;
  }

  private get ownedShare(): number {
    const { ledger } = this;
    const keptBytes = ledger.get('ownedAfterFull');
    const limitBytes = Math.max(OWNED.bytes, OWNED.ofLive * (ledger.get('liveBytes') + keptBytes));
    return (ledger.get('ownedBytes') - keptBytes) / limitBytes;
  }
}
