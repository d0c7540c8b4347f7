import { WORD_BYTES } from '../collector/layout';
import { PAGE_BYTES } from '../collector/memory';
import type { Engine } from '../engine';
import type { Ledger } from './ledger';
import type { Sizing } from './sizing';

const MIB = 2 ** 20;
/** In a heap of its first size, the bytes or the pages in use may rise by the most of these. */
const SPREAD = { bytes: 64 * MIB, ofSize: 1 / 16, ofLive: 7 };
/** While objects are pinned, the first two give way to these, so that the pins do not come to lie all over the heap. */
const PINNED_SPREAD = { bytes: MIB, ofSize: 1 / 4 };
/** Where old garbage holds something up, the more of these may be allocated between two full collections. */
const AGE = { bytes: 256 * MIB, ofLive: 16 };
/** Each such trace that finds this share of the old data still alive doubles the second, up to so many times. */
const AGE_PATIENCE = { stillAlive: 0.9, most: 16 };
/** The owned bytes may rise by 32 MiB, or by half of all that was alive, inside and outside. Each MiB past that earns a look. */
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
  /** The owned bytes that this thread has reported since its last look. */
  private claimedBytes = 0;
  /** Whether it has asked for a collection since the latest full one. */
  hasAsked = false;
  private agePatience = 1;
  private offeredMs = 0;
  /** It doubles with each trace in idle time between which nothing was allocated. */
  private idlePatience = 1;

  constructor(
    private readonly engine: Engine,
    private readonly ledger: Ledger,
    private readonly sizing: Sizing,
  ) {}

  /** Takes a rise of the owned bytes, and tells if the next allocation should look. */
  noteOwned(bytes: number): boolean {
    this.claimedBytes += bytes;
    return this.engine.options.collectEarly && this.claimedBytes >= OWNED.perLook && this.ownedShare > 1;
  }

  /** Call it before the ledger is told. */
  noteFull(liveBytes: number): void {
    const { ledger } = this;
    if (liveBytes < AGE_PATIENCE.stillAlive * ledger.get('liveBytes')) this.agePatience = 1;
    else if (this.isOld(this.agePatience))
      this.agePatience = Math.min(2 * this.agePatience, AGE_PATIENCE.most);
    if (ledger.get('newBytes') > 0) this.idlePatience = 1;
    this.offeredMs = 0;
    this.hasAsked = false;
    ledger.set('leastPages', this.pagesInUse);
  }

  /** In an allocation, when the ledger has just heard of `newBytes`. */
  look(newBytes: number): void {
    const words = (this.claimedBytes + newBytes) / WORD_BYTES / NEW_WORDS_PER_WORK;
    const isPast = (share: number): boolean =>
      this.spreadShare > share ||
      this.ownedShare > share ||
      (this.isOld(this.agePatience) && this.oldGarbageMatters);
    this.claimedBytes = 0;
    this.ledger.lower('leastPages', this.pagesInUse);
    if (this.engine.options.collectEarly && isPast(1)) this.collect(() => isPast(RELIEVED), words);
  }

  /** In a `step` that has found no work. A collector that needs one pause for it gets its turn only if that should fit. Tells if it has begun. */
  useIdleTime(budgetMs: number): boolean {
    const { engine, ledger } = this;
    if (!engine.options.collectEarly || budgetMs === 0) return false;
    const traceMs = ledger.get('usedAfterAny') / TRACED_BYTES_PER_MS;
    if (engine.plan.collectEarly === undefined && traceMs > budgetMs) return false;
    this.offeredMs += Math.min(budgetMs, IDLE.ms);
    const hasWaited = this.offeredMs > this.idlePatience * Math.max(IDLE.ms, IDLE.ofTrace * traceMs);
    if (!(hasWaited || this.isOld(1, IDLE_AGE)) || !this.oldGarbageMatters) return false;
    this.idlePatience *= 2;
    this.collect(() => true, 0);
    return true;
  }

  private collect(isStillWanted: () => boolean, words: number): void {
    const { engine } = this;
    this.hasAsked = true;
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

  /** Whether a share of the allocation of `AGE` has come since the latest full collection. */
  private isOld(patience: number, share = 1): boolean {
    const { ledger } = this;
    return (
      ledger.get('newBytes') > share * Math.max(AGE.bytes, patience * AGE.ofLive * ledger.get('liveBytes'))
    );
  }

  /** Without a finalizer, a weak reference or a size to give up, old garbage may as well stay until its room is needed. */
  private get oldGarbageMatters(): boolean {
    return this.sizing.mayShrink || this.engine.locked(() => this.engine.references.size > 0);
  }

  private get pagesInUse(): number {
    const { memory, plan } = this.engine;
    return plan.pageAccount === undefined ? 0 : memory.sizePages - plan.pageAccount.freePages;
  }

  private get spreadShare(): number {
    const { engine, ledger } = this;
    const { sizeBytes } = engine.memory;
    if (sizeBytes > ledger.get('leastBytes')) return 0;
    const limitOf = ({ bytes, ofSize }: typeof PINNED_SPREAD): number => Math.max(bytes, ofSize * sizeBytes);
    const leastBytes = Math.min(
      limitOf(SPREAD),
      limitOf(engine.roots.pins.size > 0 ? PINNED_SPREAD : SPREAD),
    );
    const risenBytes = Math.max(
      engine.locked(() => engine.usedBytes()) - ledger.get('usedAfterFull'),
      (this.pagesInUse - ledger.get('leastPages')) * PAGE_BYTES,
    );
    return risenBytes / Math.max(leastBytes, SPREAD.ofLive * ledger.get('liveBytes'));
  }

  private get ownedShare(): number {
    const { ledger } = this;
    const keptBytes = ledger.get('ownedAfterFull');
    const limitBytes = Math.max(OWNED.bytes, OWNED.ofLive * (ledger.get('liveBytes') + keptBytes));
    return (ledger.get('ownedBytes') - keptBytes) / limitBytes;
  }
}
