import type { HeapEvent } from '@tricolor/heap';
import type { Address, Crew, Host, Memory, PageMap, Space, Tracer } from '@tricolor/heap/collector';
import { Mutex } from '../mutex';
import { Signal } from '../signal';
import { type Layout, layoutOf } from '../signature';
import { Waiter } from '../waiter';
import { ParallelTracer } from './parallel-tracer';
import { PhaseRing } from './phase-ring';
import type { HelperScript } from './script';
import type { HelperSetup } from './serve';
import { HelperThread } from './spawn';

/** How to start a plan's helpers. */
export interface HelperOptions {
  count: number;
  script: HelperScript;
  /** What the script's `serveHelper` passes to the collector's function. It must be cloneable. */
  options: object;
}

/** A smaller heap starts its helpers only when its `ready` is read: they would cost more than they save. */
const EAGER_BYTES = 4 * 2 ** 20;
const DEFAULT_TIMEOUT_MS = 10_000;
/** The helpers of a heap that is not shared drop their work when they are stopped, so they are down sooner. */
const STOP_TIMEOUT_MS = 1000;

/* The crew's words. Those that are written often have a cache line each. */
const WAKEUPS = 0;
const JOB = 1;
/** `OPEN`, and the number of helpers in the job. */
const GATE = 2;
const UP = 3;
const STOPPED = 4;
const FAILED = 5;
const SHARED = 6;
const TICKETS = 16;
const LOCK = 32;
const CHANGES = 33;
const SLEEPERS = 34;
const PROGRESS = 48;
/** As `PROGRESS`, but of the helpers alone. */
const HELPER_PROGRESS = 49;
const WORDS = 64;
const OPEN = 1 << 16;

/** Ends the threads of a heap that was dropped without `dispose`. */
const abandoned = new FinalizationRegistry<HelperThread[]>((threads) => {
  for (const thread of threads) thread.stop();
});

/** A page without isolation can make a shared `WebAssembly.Memory`, but cannot send it to a worker. */
function whyUnshared(memory: Memory): string | undefined {
  if (typeof SharedArrayBuffer !== 'function')
    return 'Helpers need SharedArrayBuffer, which a page has only with cross-origin isolation.';
  if (Object.prototype.toString.call(memory.words.buffer) === '[object SharedArrayBuffer]') return undefined;
  return "Helpers need the heap's memory to be a SharedArrayBuffer or a shared WebAssembly.Memory.";
}

/**
 * A mutator and the helper threads of its heap. A job is open while the mutator that runs it is at work, and a helper joins when it can. So one
 * that is slow to start, or never does, is not waited for. One that is lost with work in hand ends the heap.
 *
 * Happens-before: every access to `GATE` is atomic. The mutator opens it after its preparations, which a helper sees
 * once it has entered. A helper leaves after its work, which the mutator sees once the gate is empty.
 */
export class HelperCrew implements Crew {
  /** What a helper does each time that `wake` is called. */
  onWake: (() => void) | null = null;
  private readonly memory: Memory;
  private readonly base: Address;
  private readonly waiter: Waiter;
  /** Raised at each change that a thread may be waiting for. */
  private readonly changed: Signal;
  private readonly mutex: Mutex;
  private readonly jobs: (() => void)[] = [];
  private readonly threads: HelperThread[] = [];
  private readonly rings: PhaseRing[] = [];
  /** How long a thread that holds work may show no progress before the heap is given up. */
  private readonly timeoutMs: number;
  /** With no helper and no other mutator, there is nobody to keep out. */
  private readonly isAlone: boolean;
  private layout: Layout | undefined;

  /** @internal Without options there are no helpers, and the crew serves for its lock. */
  constructor(
    private readonly host: Host,
    private readonly options?: HelperOptions,
  ) {
    this.memory = host.memory;
    this.base = host.memory.reserveWords(WORDS);
    this.timeoutMs = host.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    this.isAlone = !this.hasHelpers && !host.shared;
    this.waiter = new Waiter(host.memory, this.base + PROGRESS);
    this.changed = new Signal(host.memory, this.base + CHANGES, this.base + SLEEPERS);
    this.mutex = new Mutex(host.memory, this.base + LOCK, this.changed, (done) => this.waitUntil(done));
  }

  /** Whether helpers were asked for. If so, the collector's work may race with theirs, whenever they come up. */
  get hasHelpers(): boolean {
    return this.options !== undefined || this.isHelper;
  }

  /** How many helpers are up. */
  get size(): number {
    return this.memory.words[this.base + UP];
  }

  /** Whether this thread is a helper, and not a mutator. */
  get isHelper(): boolean {
    return this.host.role === 'helper';
  }

  /** @internal Whether a helper works for mutators that may outlast the one that started it. */
  get isShared(): boolean {
    return this.load(SHARED) !== 0;
  }

  /** @internal Whether the mutator that runs the current job is still at work. */
  get isOpen(): boolean {
    return (this.load(GATE) & OPEN) !== 0;
  }

  start(): void {
    this.layout ??= layoutOf(this.memory);
    if (this.memory.maxBytes >= EAGER_BYTES) this.spawn();
  }

  async ready(): Promise<void> {
    this.spawn();
    // Starting a thread takes longer than a short timeout allows for progress.
    const timeoutMs = Math.max(this.timeoutMs, DEFAULT_TIMEOUT_MS);
    await Promise.all(this.threads.map((thread) => thread.ready(timeoutMs)));
  }

  whyMissing(): string | undefined {
    const { options, threads } = this;
    const failed = threads.find((thread) => thread.failure !== undefined);
    if (failed !== undefined) return failed.failure;
    if (options === undefined || this.size >= options.count) return undefined;
    if (this.host.role !== 'creator')
      return 'Helpers belong to the thread that made the heap. They end when it leaves, and until then its stats() say more.';
    if (threads.length > 0) return 'The helpers have not come up yet. Await heap.ready.';
    return (
      whyUnshared(this.memory) ?? 'A heap of less than 4 MiB starts its helpers when heap.ready is read.'
    );
  }

  /**
   * Returns once the helpers are down, since the caller may then reuse the memory, or end and take them with it.
   * In a shared heap they first finish the work in hand, which other mutators rely on.
   */
  stop(): void {
    const { host, memory, base, threads } = this;
    if (threads.length === 0) return;
    Atomics.store(memory.words, base + STOPPED, 1);
    this.wake();
    this.changed.raise();
    const isDown = new Waiter(memory, base + HELPER_PROGRESS).until(
      () => this.load(UP) === 0 || this.load(FAILED) !== 0 || threads.every((thread) => thread.hasExited),
      this.changed,
      host.shared ? this.timeoutMs : STOP_TIMEOUT_MS,
    );
    if (isDown || !host.shared) for (const thread of threads) thread.stop();
  }

  /** One that comes up late finds `STOPPED` in the old buffer, and what it has counted there is not taken over. */
  restartAround(work: () => void): void {
    const { threads } = this;
    const wereStarted = threads.length > 0;
    this.stop();
    work();
    if (!wereStarted) return;
    this.memory.words.fill(0, this.base, this.base + WORDS);
    threads.length = this.rings.length = 0;
    abandoned.unregister(this);
    this.spawn();
  }

  /** Whether a helper should leave its background work. */
  get isStopping(): boolean {
    return this.load(STOPPED) !== 0;
  }

  job(work: () => void): () => void {
    const id = this.jobs.push(work) - 1;
    return (): void => {
      const { words } = this.memory;
      words[this.base + JOB] = id;
      words[this.base + TICKETS] = 0;
      Atomics.store(words, this.base + GATE, OPEN);
      if (this.size > 0) this.wake();
      work();
      Atomics.and(words, this.base + GATE, ~OPEN);
      this.changed.raise();
      this.waitUntil(() => this.load(GATE) === 0);
    };
  }

  /** The work of the last ticket is done, and another thread may be waiting for it. */
  claim(): number {
    this.beat();
    this.changed.raise();
    return Atomics.add(this.memory.words, this.base + TICKETS, 1);
  }

  /** Has each helper that is up run `onWake`. */
  wake(): void {
    Atomics.add(this.memory.words, this.base + WAKEUPS, 1);
    Atomics.notify(this.memory.words, this.base + WAKEUPS);
  }

  /** Shows those who wait that this thread is alive. Call it now and then during long work. */
  beat(): void {
    Atomics.add(this.memory.words, this.base + PROGRESS, 1);
    if (this.isHelper) Atomics.add(this.memory.words, this.base + HELPER_PROGRESS, 1);
  }

  /** Has the threads in `waitUntil` look again. A change that was made under the lock needs no such call. */
  rouseWaiters(): void {
    this.changed.raise();
  }

  lock(): void {
    if (!this.isAlone) this.mutex.lock();
  }

  unlock(): void {
    if (!this.isAlone) this.mutex.unlock();
  }

  waitUntil(done: () => boolean): void {
    const timeoutMs = this.isHelper ? Number.POSITIVE_INFINITY : this.timeoutMs;
    let isDone = false;
    this.waiter.until(
      () => {
        isDone = done();
        return isDone || this.load(FAILED) !== 0;
      },
      this.changed,
      timeoutMs,
    );
    if (!isDone) this.giveUp();
  }

  /** For a slice that finds all work in other threads' hands, and returns without waiting. It fails as `waitUntil` would. */
  expectProgress(): void {
    if (this.load(FAILED) !== 0 || this.waiter.hasStalled(this.timeoutMs)) this.giveUp();
  }

  createTracer(pages: PageMap, spaces: readonly Space[], markStackCapacity?: number): Tracer {
    return new ParallelTracer(this.memory, pages.ownerTable, spaces, this, markStackCapacity);
  }

  reportPhases(add: (event: HeapEvent) => void): void {
    for (let i = 0; i < this.rings.length; i++) this.rings[i].drain(i + 1, add);
  }

  serve(announce: () => void): void {
    const { words } = this.memory;
    if (this.isStopping) return;
    Atomics.add(words, this.base + UP, 1);
    announce();
    try {
      for (let seen = this.load(WAKEUPS); !this.isStopping; seen = this.load(WAKEUPS)) {
        if (this.enterJob()) {
          this.host.phase('parallel work', this.jobs[words[this.base + JOB]]);
          Atomics.sub(words, this.base + GATE, 1);
          this.changed.raise();
        }
        if (this.onWake !== null) this.host.phase('concurrent work', this.onWake);
        Atomics.wait(words, this.base + WAKEUPS, seen);
      }
    } catch (error) {
      Atomics.store(words, this.base + FAILED, 1);
      throw error;
    } finally {
      Atomics.sub(words, this.base + UP, 1);
      this.changed.raise();
    }
  }

  private giveUp(): never {
    const failed = Atomics.exchange(this.memory.words, this.base + FAILED, 1) !== 0;
    return this.host.fail(
      failed
        ? 'a helper thread failed with work in hand.'
        : `a thread that holds collection work has made no progress for ${this.timeoutMs} ms. Was it terminated?`,
    );
  }

  private enterJob(): boolean {
    for (let gate = this.load(GATE); (gate & OPEN) !== 0; gate = this.load(GATE))
      if (Atomics.compareExchange(this.memory.words, this.base + GATE, gate, gate + 1) === gate) return true;
    return false;
  }

  private load(word: number): number {
    return Atomics.load(this.memory.words, this.base + word);
  }

  private spawn(): void {
    const { options, memory, threads } = this;
    if (options === undefined || threads.length > 0 || this.host.role !== 'creator') return;
    if (whyUnshared(memory) !== undefined) return;
    const setup: HelperSetup = {
      buffer: memory.words.buffer,
      byteOffset: memory.byteOffset,
      byteLength: memory.maxBytes,
      poisons: memory.poisons,
      options: options.options,
      layout: this.layout ?? layoutOf(memory),
    };
    memory.words[this.base + SHARED] = Number(this.host.shared);
    for (let i = 0; i < options.count; i++) {
      if (this.host.observed) this.rings.push(new PhaseRing());
      threads.push(new HelperThread(options.script, { ...setup, phases: this.rings[i]?.buffer }));
    }
    if (!this.host.shared) abandoned.register(this, threads, this);
  }
}
