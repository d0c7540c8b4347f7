import type { Ref } from '../values';
import type { Plan, Roots } from './contract';
import { LocalSlab, type Slab } from './slab';

/** Where a heap keeps its tables of weak references, finalizers and hashes. */
export interface Storage {
  /** The number of this thread. */
  readonly thread: number;
  /** The numbers of all threads that use the heap. */
  threads(): readonly number[];
  /** The heap's slab of this name, or one thread's, which is emptied when that thread leaves. */
  slab(name: string, thread?: number): Slab;
}

/** The storage of a heap that has one thread. It is asked for each slab once. */
export const LOCAL_STORAGE: Storage = {
  thread: 0,
  threads: (): number[] => [0],
  slab: (): Slab => new LocalSlab(),
};

/** A list of distinct strings that all threads see. Use it under the lock. */
export interface SharedTexts {
  /** The place of a string, which is added if it is new. */
  indexOf(text: string): number;
  at(index: number): string | undefined;
}

/** The roots of the other threads, and the named ones. They are visited only while this thread has stopped the rest. */
export interface ForeignRoots {
  forEachPinning(visit: (word: number, ambiguous: boolean) => void): void;
  update(update: (ref: Ref) => Ref): void;
}

/** One thread's view of the threads that share a heap. `@tricolor/threads` implements it. */
export interface Team extends Storage {
  /** False in a thread that has attached to a heap that exists. */
  readonly isCreator: boolean;
  /** How long a thread waits for another. */
  readonly timeoutMs: number;
  readonly roots: ForeignRoots;
  texts(name: string): SharedTexts;
  /** Called once, when this thread's plan exists. From then on the thread counts as running. */
  join(member: Member): void;
  /** Keeps other threads out of the plan and the tables. It nests, and is no safepoint. */
  lock(): void;
  unlock(): void;
  /** A safepoint. Tells if this thread waited while another had the heap to itself. */
  poll(): boolean;
  /** Stops all other threads, which is a safepoint for this one, and runs `work`. It nests. */
  stopped<T>(work: () => T): T;
  /** With a reason, the heap is broken for all threads. */
  leave(reason?: string): void;
}

/** One thread's heap, as its team sees it. */
export interface Member {
  readonly plan: Plan;
  readonly roots: Pick<Roots, 'update'> & Pick<ForeignRoots, 'forEachPinning'>;
  /** Asks the root providers for their slots. */
  openRoots(): void;
  /** Runs the program's own code, which must not allocate or collect. */
  callOut<T>(callback: string, run: () => T): T;
  stall<T>(work: () => T): T;
  /** Runs work of the team's own as a call that may collect. */
  outOfTurn<T>(work: () => T): T;
  /** In a stop: makes the heap sound after a thread was evicted. */
  recover(): void;
  fail(reason: string): never;
  /** In `checked` mode, these check a value that the program stores, and note one that it is given. */
  take(value: Ref): Ref;
  give(value: Ref): Ref;
}
