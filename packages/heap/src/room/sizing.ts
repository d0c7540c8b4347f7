import { show } from '../arguments';
import { PAGE_BYTES } from '../collector/memory';
import type { Engine } from '../engine';
import { InvalidArgumentError } from '../errors';
import { type GrowthPolicy, USUAL_FACTOR } from '../growth';
import type { Ledger } from './ledger';

/** When an object does not fit, the heap grows by this factor, and by the object. */
const GROWTH_BY_NEED = 1.25;
/** To spare the program a long pause, it grows up to twice the size that it had reason for, or to eight times the live data. */
const SPARING_GROWTH = { ofSize: 2, ofLive: 8 };
/** A heap shrinks when its policy has asked so many times in a row. Each time that it soon has to grow again, it waits longer. */
const PATIENCE = { least: 2, factor: 4, most: 512 };
/** "Soon" is within this many times its patience, in full collections. */
const SOON = 32;
/** A heap that shrinks keeps this many times the pages that are in use or in reserve, and the largest new object twice. */
const SLACK = { ofTaken: 1.25, ofLargest: 2 };
/** Short of the size that was asked for, it shrinks only to this share of its size or less. */
const LEAST_STEP = 1 / 2;
/** A full collection walks all pages up to the highest object, so the size stays at this share of them. */
const LEAST_SHARE_OF_RANGE = 1 / 16;

/** What sizing needs to know of a full collection, beside the ledger. */
export interface FullCollection {
  readonly collectorShare: number | undefined;
  /** It came before the room ran out, so a larger heap would not have put it off. */
  readonly wasEarly: boolean;
  /** The largest object that was allocated ahead of it. */
  readonly largestBytes: number;
}

/** Sets a heap's size, by its policy and by need. */
export class Sizing {
  /** The size that the heap began with, that the policy asked for, or that a whole collection showed to be needed. */
  private reasonedBytes: number;
  private patience = PATIENCE.least;
  /** The latest answers of the policy's `shrink`, as long as each was below the size. */
  private wishes: number[] = [];
  /** The size that they were last held against. Any thread may have grown the heap since, which makes them void. */
  private wishedAtBytes = 0;
  /** The number of the full collection after which it last shrank, unless it has grown since. */
  private shrunkAt: number | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly ledger: Ledger,
  ) {
    this.reasonedBytes = engine.memory.sizeBytes;
  }

  /** How far the heap grows before it is collected in one pause. */
  get sparingBytes(): number {
    const { ofSize, ofLive } = SPARING_GROWTH;
    return Math.max(ofSize * this.reasonedBytes, ofLive * this.ledger.get('liveBytes'));
  }

  applyPolicy({ collectorShare, wasEarly, largestBytes }: FullCollection): void {
    const { memory, options } = this.engine;
    const { growth } = options;
    const heapBytes = memory.sizeBytes;
    const wantedBytes =
      heapBytes < memory.maxBytes ? this.ask(growth, wasEarly ? undefined : collectorShare) : heapBytes;
    if (wantedBytes > heapBytes) {
      this.grow(wantedBytes);
      this.report(heapBytes);
      this.reasonedBytes = memory.sizeBytes;
    } else if (growth.shrink !== undefined && this.mayShrink) {
      this.wish(this.ask(growth.shrink, collectorShare), largestBytes);
    }
  }

  /** Grows until an object of this size fits, or up to `mostBytes`. The caller reports it. */
  growUntil(fits: () => boolean, objectBytes: number, mostBytes: number): void {
    const { memory } = this.engine;
    while (memory.sizeBytes < Math.min(mostBytes, memory.maxBytes)) {
      this.grow(GROWTH_BY_NEED * memory.sizeBytes + objectBytes);
      if (fits()) return;
    }
  }

  /** Takes the present size as one that a whole collection has shown to be needed. */
  accept(): void {
    this.reasonedBytes = this.engine.memory.sizeBytes;
  }

  /** For `trim`: shrinks at once, if the policy ever does. */
  shrinkToLiveData(): void {
    const heapBytes = this.engine.memory.sizeBytes;
    if (this.engine.options.growth.shrink !== undefined)
      this.shrink(USUAL_FACTOR * this.ledger.get('liveBytes'));
    this.report(heapBytes);
  }

  /** Shrinks towards what the policy has asked for. Pages may come free long after the collection that found them dead. */
  pursue(): void {
    const heapBytes = this.checkWishes();
    if (this.wishes.length < this.patience) return;
    const wantedBytes = Math.max(...this.wishes);
    if (this.bytesFor(SLACK.ofTaken * this.takenPages) > Math.max(wantedBytes, LEAST_STEP * heapBytes))
      return;
    this.shrink(wantedBytes);
    this.report(heapBytes);
    this.wishedAtBytes = this.engine.memory.sizeBytes;
    // With no more to gain, it waits for the next answer.
    if (this.wishedAtBytes === heapBytes) this.wishes.shift();
  }

  /** Goes as near to a smaller size as the pages in use allow. The caller reports it. */
  shrink(wantedBytes: number, slack = SLACK.ofTaken): void {
    const { memory, plan } = this.engine;
    const { pageAccount, helpers } = plan;
    if (pageAccount === undefined) return;
    this.engine.locked(() => {
      helpers?.lock?.();
      const topPage = pageAccount.findTopPage();
      const leastPages = Math.max(
        slack * this.takenPages,
        LEAST_SHARE_OF_RANGE * (topPage - memory.firstPage),
      );
      const bytes = Math.max(wantedBytes, this.bytesFor(leastPages), this.ledger.get('leastBytes'));
      memory.shrink(Math.min(bytes, memory.sizeBytes), topPage);
      helpers?.unlock?.();
    });
    this.reasonedBytes = Math.min(this.reasonedBytes, memory.sizeBytes);
  }

  /** Tells the listener how the size has changed, and notes a growth that comes soon after a shrinking. */
  report(fromBytes: number): void {
    const { memory, fullCollections, pauses } = this.engine;
    const toBytes = memory.sizeBytes;
    if (toBytes === fromBytes) return;
    const type = toBytes > fromBytes ? 'growth' : 'shrink';
    pauses.events?.add({ type, timeMs: performance.now(), fromBytes, toBytes });
    if (type === 'shrink') {
      this.shrunkAt = fullCollections.value;
      return;
    }
    if (this.shrunkAt !== undefined) {
      const isSoon = fullCollections.value - this.shrunkAt <= SOON * this.patience;
      this.patience = isSoon ? Math.min(PATIENCE.factor * this.patience, PATIENCE.most) : PATIENCE.least;
    }
    this.shrunkAt = undefined;
  }

  /** Whether there is a size above `size`, or a range of pages above the size, to give up. */
  get mayShrink(): boolean {
    const { memory, options, plan } = this.engine;
    if (options.growth.shrink === undefined || plan.pageAccount === undefined) return false;
    return (
      memory.sizeBytes > this.ledger.get('leastBytes') || memory.endPage > memory.firstPage + memory.sizePages
    );
  }

  private wish(wantedBytes: number, largestBytes: number): void {
    const heapBytes = this.checkWishes();
    const bytes = Math.max(wantedBytes, SLACK.ofLargest * (this.ledger.get('liveBytes') + largestBytes));
    this.wishes = bytes < heapBytes ? [...this.wishes, bytes].slice(-this.patience) : [];
    this.pursue();
  }

  /** Drops the wishes if the heap has grown, and returns its size. */
  private checkWishes(): number {
    const { sizeBytes } = this.engine.memory;
    if (sizeBytes > this.wishedAtBytes) this.wishes = [];
    this.wishedAtBytes = sizeBytes;
    return sizeBytes;
  }

  /** The pages that are in use or in reserve. */
  private get takenPages(): number {
    const { memory, plan } = this.engine;
    return memory.sizePages - (plan.pageAccount?.availablePages ?? 0);
  }

  /** A size at which more than so many pages can be in use. */
  private bytesFor(pages: number): number {
    const { firstPage, maxPages, maxBytes } = this.engine.memory;
    return Math.ceil(((pages + 1) * maxBytes) / (maxPages - firstPage) / PAGE_BYTES) * PAGE_BYTES;
  }

  private ask(policy: GrowthPolicy, collectorShare: number | undefined): number {
    const { engine } = this;
    const { sizeBytes: heapBytes, maxBytes } = engine.memory;
    const figures = { liveBytes: this.ledger.get('liveBytes'), heapBytes, maxBytes };
    const wanted = engine.callOut('the growth policy', () =>
      policy(collectorShare === undefined ? figures : { ...figures, collectorShare }),
    );
    if (typeof wanted !== 'number' || Number.isNaN(wanted)) {
      throw new InvalidArgumentError(`The growth policy must return a size in bytes, not ${show(wanted)}.`);
    }
    // The policy may have grown a WebAssembly.Memory that holds a provider's slots.
    if (engine.stopped) engine.openRoots();
    return wanted;
  }

  private grow(wantedBytes: number): void {
    const { memory } = this.engine;
    this.engine.locked(() => {
      memory.sizeBytes = Math.max(memory.sizeBytes, Math.min(wantedBytes, memory.maxBytes));
    });
  }
}
