import { show } from './arguments';
import type { CollectionKind } from './collector/contract';
import { WORD_BYTES } from './collector/layout';
import { PAGE_WORDS } from './collector/memory';
import type { Engine } from './engine';
import { InvalidArgumentError } from './errors';
import type { Pauses } from './pauses';
import { NULL, type Ref } from './values';

/** The further exhaustive collections that a plan may ask for on behalf of one object. */
const MAX_RETRIES = 12;
const REQUESTS = ['partial', 'full', 'exhaustive'] as const;
/** When an object does not fit, the heap grows by this factor, and by the object. */
const GROWTH_BY_NEED = 1.25;
/** To spare the program a long pause, it grows up to twice the size that it had reason for, or to eight times the live data. */
const SPARING_GROWTH = { ofSize: 2, ofLive: 8 };

/** Decides when a heap collects to make room for an object, and when it grows. */
export class RoomMaker {
  /** What the latest full collection left, until the growth policy has seen it. */
  liveBytes: number | null = null;
  /** The size that the heap began with, that the policy asked for, or that a whole collection showed to be needed. */
  private reasonedBytes: number;
  private latestLiveBytes = 0;

  constructor(
    private readonly engine: Engine,
    private readonly pauses: Pauses,
  ) {
    this.reasonedBytes = engine.memory.sizeBytes;
  }

  /** Tries ever costlier ways until `attempt` gives an object: short pauses, growth, and last the whole heap in one pause. */
  makeRoom(sizeWords: number, attempt: () => Ref): Ref {
    const { engine } = this;
    const { plan } = engine;
    // Threads run out of room together, and one collection serves them all.
    let obj = engine.team?.poll() ? attempt() : NULL;
    if (plan.tryShortPause === undefined) return obj || this.collectFor(sizeWords, attempt, false);
    const partials = (): number => engine.collections.value - engine.fullCollections.value;
    const before = partials();
    for (let tries = 0; obj === NULL && plan.tryShortPause(tries); tries++) {
      this.applyGrowthPolicy();
      obj = attempt();
    }
    const mostBytes = Math.max(
      SPARING_GROWTH.ofSize * this.reasonedBytes,
      SPARING_GROWTH.ofLive * this.latestLiveBytes,
    );
    obj ||= this.growFor(sizeWords, attempt, mostBytes + sizeWords * WORD_BYTES);
    return obj || this.collectFor(sizeWords, attempt, partials() > before);
  }

  applyGrowthPolicy(): void {
    const { engine, liveBytes } = this;
    const { sizeBytes: heapBytes, maxBytes } = engine.memory;
    this.liveBytes = null;
    if (liveBytes === null || heapBytes === maxBytes) return;
    this.latestLiveBytes = liveBytes;
    const wanted = engine.callOut('the growth policy', () =>
      engine.options.growth({ liveBytes, heapBytes, maxBytes }),
    );
    if (typeof wanted !== 'number' || Number.isNaN(wanted)) {
      throw new InvalidArgumentError(`The growth policy must return a size in bytes, not ${show(wanted)}.`);
    }
    // The policy may have grown a WebAssembly.Memory that holds a provider's slots.
    if (engine.stopped) engine.openRoots();
    if (wanted <= heapBytes) return;
    this.grow(wanted);
    this.reasonedBytes = engine.memory.sizeBytes;
  }

  private collectFor(sizeWords: number, attempt: () => Ref, hadPartial: boolean): Ref {
    const { engine } = this;
    const collections = engine.collections.value;
    return engine.pause(() => {
      let obj = engine.collections.value === collections ? NULL : attempt();
      let kind: CollectionKind | undefined;
      for (const request of REQUESTS.slice(hadPartial ? 1 : 0)) {
        if (obj !== NULL || (request === 'full' && kind === 'full')) continue;
        kind = engine.runCollection(request, 'out-of-room');
        this.applyGrowthPolicy();
        obj = attempt();
      }
      if (obj === NULL) {
        obj = this.growFor(sizeWords, attempt, engine.memory.maxBytes);
        this.reasonedBytes = engine.memory.sizeBytes;
      }
      for (let retries = 0; obj === NULL && sizeWords > PAGE_WORDS && retries < MAX_RETRIES; retries++) {
        if (!engine.plan.planRetry?.(sizeWords, retries)) break;
        engine.runCollection('exhaustive', 'out-of-room');
        obj = attempt();
      }
      return obj;
    }, true);
  }

  private growFor(sizeWords: number, attempt: () => Ref, mostBytes: number): Ref {
    const { memory } = this.engine;
    let obj = NULL;
    while (obj === NULL && memory.sizeBytes < Math.min(mostBytes, memory.maxBytes)) {
      this.grow(GROWTH_BY_NEED * memory.sizeBytes + sizeWords * WORD_BYTES);
      obj = attempt();
    }
    return obj;
  }

  private grow(wantedBytes: number): void {
    const { memory } = this.engine;
    const fromBytes = memory.sizeBytes;
    this.engine.locked(() => {
      memory.sizeBytes = Math.max(memory.sizeBytes, Math.min(wantedBytes, memory.maxBytes));
    });
    this.pauses.events?.add({
      type: 'growth',
      timeMs: performance.now(),
      fromBytes,
      toBytes: memory.sizeBytes,
    });
  }
}
