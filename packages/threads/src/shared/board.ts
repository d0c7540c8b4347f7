import { OutOfMemoryError, ThreadError } from '@tricolor/heap';
import type { Address } from '@tricolor/heap/collector';
import { MAX_BROWSER_BUFFER_BYTES, type Slab } from '@tricolor/heap/internal';
import { Mutex } from '../mutex';
import { Signal } from '../signal';
import { Waiter } from '../waiter';
import { ARENA_HEAD_WORDS, Arena, SharedSlab, SLAB_HEAD_WORDS, SlabTexts } from './arena';

const MAX_THREADS = 64;

/** The states of a thread's seat. */
const FREE = 0;
export const RUNNING = 1;
/** It has published its roots, and keeps out of the heap until it has seen that no stop is on. */
export const SAFE = 2;
/** As `SAFE`, and it wants to go on as soon as it may. */
export const PARKED = 3;

/** 1 + the thread that has stopped the others or is about to, or 0, or `BROKEN`. */
export const STOPPER = 0;
const BROKEN = -1;
/** Changes at each stop, for threads that wait in their event loop. */
export const REQUESTS = 1;
export const TOKENS = 2;
/** 1 from an eviction until a stop has made the heap sound again. */
export const RECOVERY_OWED = 3;
const FIELD_LOCK_SLEEPERS = 4;
/** No seat from this one on has ever been taken. */
export const SEATS_USED = 5;
/** Each lock is followed by the two words of its signal. */
const LOCK = 16;
const ARENA_LOCK = 32;
const ARENA = 48;
export const STATES = ARENA + ARENA_HEAD_WORDS;
/** The token that each thread attached with, or 0. */
export const TOKEN_OF = STATES + MAX_THREADS;
/** How often each seat has been vacated. */
const GENERATIONS = TOKEN_OF + MAX_THREADS;
/** The object that each thread is reading under a field's lock, or 0. Each word has 128 bytes of cache to itself. */
const READING = GENERATIONS + MAX_THREADS;
const READING_STRIDE = 32;
const REASON = READING + (MAX_THREADS + 2) * READING_STRIDE;
const REASON_LENGTH = 256;
const DIRECTORY = REASON + REASON_LENGTH;
const SLAB_NAMES = 32;
const FIRST_PIECE = DIRECTORY + (MAX_THREADS + 1) * SLAB_NAMES * SLAB_HEAD_WORDS;

/** A tenancy is a seat's generation, above the seat's number plus 1. */
const GENERATION_SHIFT = 7;

export function seatOf(tenancy: number): number {
  return (tenancy & ((1 << GENERATION_SHIFT) - 1)) - 1;
}

export function readingWordOf(thread: number): Address {
  return READING + (thread + 1) * READING_STRIDE;
}

/** A board has at least this much, for the roots of its threads. */
const LEAST_BYTES = 2 ** 24;

/**
 * The buffer of a new board. It asks for room for a hash on every object, twice over, which is address space and
 * takes memory only as it is used. Few programs need all of that, so where the system refuses, it asks for less.
 */
export function reserveBoard(heapBytes: number): SharedArrayBuffer {
  for (let bytes = Math.min(LEAST_BYTES + 8 * heapBytes, MAX_BROWSER_BUFFER_BYTES); ; ) {
    try {
      return new SharedArrayBuffer(bytes);
    } catch (cause) {
      if (bytes === LEAST_BYTES)
        throw new OutOfMemoryError(
          `The system cannot reserve the ${bytes} bytes that threads need beside a shared heap of ${heapBytes}. Lower maxSize.`,
          { cause },
        );
      bytes = Math.max(LEAST_BYTES, (bytes >>> 4) << 3);
    }
  }
}

/** One thread's access to what the mutators of a heap share beside the heap: their seats, a lock, and named slabs. */
export class Board {
  readonly words: Int32Array;
  readonly thread: number;
  /** Tells this thread from the others that have had its seat, or will. It is never 0. */
  readonly tenancy: number;
  readonly mutex: Mutex;
  /** Raised when a lock in a field is let go. Its waiters must also answer stops, so they nap on `REQUESTS`. */
  readonly fieldUnlocked: Signal = new Signal(this, REQUESTS, FIELD_LOCK_SLEEPERS);
  /** Set by the thread's heap, once it exists. */
  onFailure: (reason: string) => never = (reason): never => {
    throw new ThreadError(`The heap is given up: ${reason}`);
  };
  private readonly waiter: Waiter;
  private readonly arena: Arena;
  private readonly slabNames: SlabTexts;
  private readonly slabs = new Map<Address, Slab>();

  constructor(
    buffer: SharedArrayBuffer,
    token: number,
    readonly timeoutMs: number,
  ) {
    this.words = new Int32Array(buffer);
    this.waiter = new Waiter(this);
    this.refuseIfBroken();
    this.thread = this.takeSeat();
    this.tenancy = this.tenancyOf(this.thread);
    Atomics.store(this.words, TOKEN_OF + this.thread, token);
    const mutexAt = (address: Address): Mutex => {
      const released = new Signal(this, address + 1, address + 2);
      const waitUntil = (done: () => boolean): void =>
        this.waitOrFail(done, released, timeoutMs, "holds the heap's lock");
      return new Mutex(this, address, released, waitUntil, this.thread + 1);
    };
    this.mutex = mutexAt(LOCK);
    this.arena = new Arena(this.words, ARENA, FIRST_PIECE, mutexAt(ARENA_LOCK), () =>
      this.onFailure(`its roots, weak references and hashes need more than ${buffer.byteLength} bytes.`),
    );
    this.slabNames = new SlabTexts(this.slabAt(-1, 0));
  }

  stateOf(thread: number): number {
    return Atomics.load(this.words, STATES + thread);
  }

  setState(thread: number, state: number): void {
    Atomics.store(this.words, STATES + thread, state);
    Atomics.notify(this.words, STATES);
  }

  /** Whether the thread of a tenancy has neither left nor been evicted. */
  isSeated(tenancy: number): boolean {
    const thread = seatOf(tenancy);
    return (
      thread >= 0 &&
      thread < MAX_THREADS &&
      this.stateOf(thread) !== FREE &&
      this.tenancyOf(thread) === tenancy
    );
  }

  /** The threads whose seat is in one of some states. */
  threadsIn(...states: number[]): number[] {
    const threads: number[] = [];
    for (let thread = 0; thread < MAX_THREADS; thread++)
      if (states.includes(this.stateOf(thread))) threads.push(thread);
    return threads;
  }

  anyOtherRuns(): boolean {
    for (let thread = 0; thread < MAX_THREADS; thread++)
      if (thread !== this.thread && this.stateOf(thread) === RUNNING) return true;
    return false;
  }

  /** Whether another thread has one of the locks, or has stopped the others. */
  isHeldBy(thread: number): boolean {
    return [STOPPER, LOCK, ARENA_LOCK].some((word) => Atomics.load(this.words, word) === thread + 1);
  }

  slab(name: string, thread = -1): Slab {
    return this.slabAt(thread, 1 + this.locked(() => this.slabNames.indexOf(name)));
  }

  /** Empties a thread's slabs, and frees its seat. */
  vacate(thread: number): void {
    this.locked(() => {
      for (let index = 0; index < SLAB_NAMES; index++) {
        const slab = this.slabAt(thread, index);
        slab.count = 0;
        slab.renew(0, 0);
      }
      Atomics.store(this.words, TOKEN_OF + thread, 0);
      Atomics.store(this.words, readingWordOf(thread), 0);
      Atomics.add(this.words, GENERATIONS + thread, 1);
      this.setState(thread, FREE);
    });
  }

  locked<T>(work: () => T): T {
    this.mutex.lock();
    try {
      return work();
    } finally {
      this.mutex.unlock();
    }
  }

  /** Tells if `done` came true in time. */
  wait(done: () => boolean, signal: Signal | Address, timeoutMs: number): boolean {
    const checked = (): boolean => {
      this.refuseIfBroken();
      return done();
    };
    return this.waiter.until(checked, signal, timeoutMs);
  }

  waitOrFail(done: () => boolean, signal: Signal | Address, timeoutMs: number, culprit: string): void {
    if (!this.wait(done, signal, timeoutMs))
      this.onFailure(
        `a thread that ${culprit} has not let go for ${Math.round(timeoutMs)} ms. Was it terminated?`,
      );
  }

  /** Ends the heap for every thread. Happens-before: the reason is stored before `BROKEN`, which is atomic. */
  break(reason: string): void {
    const { words } = this;
    if (Atomics.load(words, STOPPER) === BROKEN) return;
    for (let i = 0; i < REASON_LENGTH - 1 && i < reason.length; i++) words[REASON + i] = reason.charCodeAt(i);
    Atomics.store(words, STOPPER, BROKEN);
    Atomics.notify(words, STOPPER);
  }

  refuseIfBroken(): void {
    if (Atomics.load(this.words, STOPPER) !== BROKEN) return;
    const codes = this.words.subarray(REASON, REASON + REASON_LENGTH);
    this.onFailure(String.fromCharCode(...codes.subarray(0, codes.indexOf(0))));
  }

  private slabAt(thread: number, index: number): Slab {
    const head = DIRECTORY + ((thread + 1) * SLAB_NAMES + index) * SLAB_HEAD_WORDS;
    const slab = this.slabs.get(head) ?? new SharedSlab(this.arena, head);
    this.slabs.set(head, slab);
    return slab;
  }

  private tenancyOf(thread: number): number {
    return (Atomics.load(this.words, GENERATIONS + thread) << GENERATION_SHIFT) | (thread + 1);
  }

  private takeSeat(): number {
    for (let thread = 0; thread < MAX_THREADS; thread++) {
      // Every search passes the seats in order, so this raises the count to cover each seat that it may take.
      Atomics.compareExchange(this.words, SEATS_USED, thread, thread + 1);
      if (Atomics.compareExchange(this.words, STATES + thread, FREE, SAFE) === FREE) return thread;
    }
    throw new ThreadError(
      `A heap has at most ${MAX_THREADS} threads. Dispose of it in one that is done, or evict one that is gone.`,
    );
  }
}
