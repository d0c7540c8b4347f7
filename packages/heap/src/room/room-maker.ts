import type { CollectionKind } from '../collector/contract';
import { WORD_BYTES } from '../collector/layout';
import { PAGE_WORDS } from '../collector/memory';
import type { Engine } from '../engine';
import { NULL, type Ref } from '../values';
import { EarlyCollection } from './early-collection';
import { Ledger } from './ledger';
import { Pressure } from './pressure';
import { type FullCollection, Sizing } from './sizing';

/** The further exhaustive collections that a plan may ask for on behalf of one object. */
const MAX_RETRIES = 12;
const REQUESTS = ['partial', 'full', 'exhaustive'] as const;
/** The last resort releases half of the soft references this many times, before it releases all. */
const SOFT_HALVINGS = 2;
/** The heap looks at its ledger after this much allocation, or after this share of its size. */
const LOOK = { words: 2 ** 17, ofSize: 1 / 16 };

/** Decides when a heap collects to make room for an object, when it changes its size, and when it gives up. */
export class RoomMaker {
  readonly ledger: Ledger;
  readonly sizing: Sizing;
  readonly early: EarlyCollection;
  private readonly pressure: Pressure;
  /** The latest, until the growth policy has seen it. */
  private unseen: FullCollection | undefined;
  /** The allocation after which it looks next. */
  private lookWords = 0;

  constructor(private readonly engine: Engine) {
    this.ledger = new Ledger(engine);
    this.sizing = new Sizing(engine, this.ledger);
    this.early = new EarlyCollection(engine, this.ledger, this.sizing);
    this.pressure = new Pressure(engine, this.ledger);
  }

  /** Runs ahead of each slow allocation, and may collect. Returns why that allocation has to fail, if it has to. */
  beforeAllocation(sizeWords: number): string | undefined {
    return this.ledger.unpostedWords + sizeWords < this.lookWords ? undefined : this.look();
  }

  /** Uses time that the program offers, and tells if work remains. */
  step(budgetMs: number): boolean {
    const { plan, fullCollections } = this.engine;
    const before = fullCollections.value;
    if (plan.step?.(budgetMs)) return true;
    // A step that has ended a cycle starts no other, so that a loop of steps ends.
    const hasBegun = fullCollections.value === before && this.early.useIdleTime(budgetMs);
    return hasBegun && (plan.step?.(0) ?? false);
  }

  /** The call that reports owned bytes may not collect, so it has the next allocation do that. */
  noteOwned(bytes: number): void {
    const { ledger } = this;
    ledger.add('ownedBytes', bytes);
    ledger.lower('ownedAfterFull', ledger.get('ownedBytes'));
    if (bytes <= 0 || !this.early.noteOwned(bytes) || this.lookWords === 0 || this.engine.stopped) return;
    this.lookWords = 0;
    this.engine.plan.flushBuffers?.();
  }

  noteCollection(kind: CollectionKind, usedBytes: number, wasAskedFor: boolean): void {
    const { ledger, pressure } = this;
    ledger.set('usedAfterAny', usedBytes);
    if (kind === 'partial') return;
    const liveBytes = Math.max(0, usedBytes - (this.engine.plan.floatingWords ?? 0) * WORD_BYTES);
    ledger.post();
    pressure.noteFull(liveBytes, !wasAskedFor && !this.early.hasAsked);
    const collectorShare = wasAskedFor ? undefined : pressure.collectorShare;
    this.unseen = { collectorShare, wasEarly: this.early.hasAsked, largestBytes: ledger.get('largestBytes') };
    this.early.noteFull(liveBytes);
    ledger.noteFull(usedBytes, liveBytes);
    if (pressure.verdict !== undefined) this.lookWords = 0;
  }

  applyGrowthPolicy(): void {
    const { unseen } = this;
    if (unseen === undefined) return;
    this.unseen = undefined;
    this.sizing.applyPolicy(unseen);
  }

  /**
   * Tries ever costlier ways until `attempt` gives an object: short pauses, growth, and last the whole heap in one pause.
   * If none helps, the heap gives up the size that it has gained for the object's sake.
   */
  makeRoom(sizeWords: number, attempt: () => Ref): Ref {
    const { engine, sizing } = this;
    const { plan } = engine;
    this.pressure.hasLackedRoom = true;
    // Threads run out of room together, and one collection serves them all.
    let obj = engine.team?.poll() ? attempt() : NULL;
    const partials = (): number => engine.collections.value - engine.fullCollections.value;
    const before = partials();
    for (let tries = 0; obj === NULL && plan.tryShortPause?.(tries); tries++) {
      this.applyGrowthPolicy();
      obj = attempt();
    }
    if (obj === NULL && plan.tryShortPause !== undefined)
      obj = this.growFor(sizeWords, attempt, sizing.sparingBytes + sizeWords * WORD_BYTES);
    if (obj !== NULL) return obj;
    const [collections, hadPartial] = [engine.collections.value, partials() > before];
    return engine.pause(() => {
      const found = engine.collections.value === collections ? NULL : attempt();
      return found || this.collectFor(attempt, hadPartial) || this.spareNothingFor(sizeWords, attempt);
    }, true);
  }

  private look(): string | undefined {
    const { engine, pressure, ledger } = this;
    const { verdict } = pressure;
    this.lookWords = Math.min(LOOK.words, (LOOK.ofSize * engine.memory.sizeBytes) / WORD_BYTES) | 0;
    const newBytes = ledger.unpostedWords * WORD_BYTES;
    ledger.post();
    if (verdict === undefined) {
      this.sizing.pursue();
      this.early.look(newBytes);
      return undefined;
    }
    const liveBytes = ledger.get('liveBytes');
    const isRelieved = engine.pause(() => {
      pressure.report('critical', liveBytes);
      engine.references.softs.releaseAll();
      engine.runCollection('exhaustive', 'out-of-room');
      engine.plan.compactHeap?.();
      pressure.startAnew();
      return pressure.isRelieved(verdict, liveBytes);
    }, true);
    return isRelieved ? undefined : verdict.sentence;
  }

  private collectFor(attempt: () => Ref, hadPartial: boolean): Ref {
    let obj = NULL;
    let kind: CollectionKind | undefined;
    for (const request of REQUESTS.slice(hadPartial ? 1 : 0)) {
      if (obj !== NULL || (request === 'full' && kind === 'full')) continue;
      kind = this.engine.runCollection(request, 'out-of-room');
      this.applyGrowthPolicy();
      obj = attempt();
    }
    return obj;
  }

  /** After an exhaustive collection: growth to the largest size, and then the last resort. */
  private spareNothingFor(sizeWords: number, attempt: () => Ref): Ref {
    const { sizing } = this;
    const obj = this.growFor(sizeWords, attempt, this.engine.memory.maxBytes, () =>
      this.lastResort(sizeWords, attempt),
    );
    sizing.accept();
    if (obj === NULL) this.pressure.startAnew();
    return obj;
  }

  private growFor(sizeWords: number, attempt: () => Ref, mostBytes: number, orElse = (): Ref => NULL): Ref {
    const { sizing } = this;
    const fromBytes = this.engine.memory.sizeBytes;
    let obj = NULL;
    const fits = (): boolean => {
      obj = attempt();
      return obj !== NULL;
    };
    sizing.growUntil(fits, sizeWords * WORD_BYTES, mostBytes);
    obj ||= orElse();
    if (obj === NULL && this.engine.memory.sizeBytes > fromBytes) sizing.shrink(fromBytes, 1);
    sizing.report(fromBytes);
    return obj;
  }

  /** The plan's own retries, a compaction, and then the soft references, the less recently used first. */
  private lastResort(sizeWords: number, attempt: () => Ref): Ref {
    const { engine } = this;
    const { plan, memory, references } = engine;
    const collect = (): Ref => {
      engine.runCollection('exhaustive', 'out-of-room');
      return attempt();
    };
    const compact = (): Ref => {
      if (!plan.compactHeap || plan.usedWords() + sizeWords > memory.sizePages * PAGE_WORDS) return NULL;
      plan.compactHeap();
      return attempt();
    };
    let obj = NULL;
    for (let retries = 0; obj === NULL && sizeWords > PAGE_WORDS && retries < MAX_RETRIES; retries++) {
      if (!plan.planRetry?.(sizeWords, retries)) break;
      obj = collect();
    }
    obj ||= compact();
    if (obj === NULL) this.pressure.report('critical', this.ledger.get('liveBytes'));
    for (let round = 0; obj === NULL && round <= SOFT_HALVINGS; round++)
      if (round < SOFT_HALVINGS ? references.softs.releaseHalf() : references.softs.releaseAll())
        obj = collect() || compact();
    return obj;
  }
}
