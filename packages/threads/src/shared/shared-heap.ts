import {
  type Collector,
  type Field,
  type Heap,
  type HeapOptions,
  InvalidArgumentError,
  NULL,
  type Ref,
  type Root,
  UnsupportedError,
} from '@tricolor/heap';
import {
  checkFunction,
  checkNumber,
  checkOptions,
  type FieldLocks,
  type Memory,
  show,
} from '@tricolor/heap/collector';
import { createMember, type Member } from '@tricolor/heap/internal';
import { checkSignature, type Signature, signatureOf } from '../signature';
import { Board, reserveBoard, TOKENS } from './board';
import { BoardLocks } from './field-locks';
import { Safepoints } from './safepoints';

const TOKEN_FORMAT = 'tricolor-heap-token-1';

/** What a worker needs to attach to a heap. Send it with `postMessage` or as `workerData`; its contents are private. */
export interface HeapToken {
  readonly format: string;
}

interface TokenContents extends HeapToken {
  id: number;
  /** Random, and the same in all tokens of a heap. */
  heapId: string;
  buffer: SharedArrayBuffer;
  byteOffset: number;
  maxSize: number;
  board: SharedArrayBuffer;
  signature: Signature;
  timeoutMs: number;
}

/** The options of `createSharedHeap`. */
export interface SharedHeapOptions extends HeapOptions {
  /** How long a thread waits for another before it throws a `ThreadError`. Default: 10,000. */
  timeoutMs?: number;
}

/** The options of `attachHeap`. The collector must be made as the creator's was. The others are this thread's own. */
export type AttachOptions = Pick<
  HeapOptions,
  'collector' | 'growth' | 'collectEarly' | 'maxCollectorShare' | 'checked' | 'stress' | 'onEvent'
>;

/**
 * One thread's access to a heap that several use. Any thread's collection may move objects, but as this thread
 * sees it, only in the calls that may collect, in `verify` and the inspection functions, and in its event loop.
 */
export interface SharedHeap extends Heap {
  /** From 0 to 63. Errors name threads by it. */
  readonly threadId: number;
  /** Locks for many readers or one writer, for libraries such as `@tricolor/objects`. */
  readonly locks: FieldLocks;
  /** A new token, with which any number of threads can attach. */
  share(): HeapToken;
  /**
   * The root of this name, the same for all threads. It starts as `NULL`, and is atomic. Each call gives this thread
   * the same handle, until `release` clears the root and ends that handle.
   */
  sharedRoot(name: string): Root;
  /** Runs work that blocks or takes long, and does not touch the heap, while other threads collect freely. May collect. */
  safeRegion<T>(work: () => T): T;
  /** Runs work while this thread holds the lock in an `i32` field, which is 0 when free. May collect. */
  withLock<T>(obj: Ref, field: Field<'i32'>, work: (obj: Ref) => T): T;
  /**
   * Drops the threads that attached with a token. Call it once they have been terminated, and not before. The next
   * pause or inspection recovers from their loss, with a full collection. Treat it as a call that may collect.
   */
  evict(token: HeapToken): void;
}

/** Makes a heap that workers can attach to. It needs `capabilities.threads`. */
export function createSharedHeap(options: SharedHeapOptions): SharedHeap {
  if (typeof options !== 'object' || options === null)
    throw new InvalidArgumentError(`createSharedHeap takes an object of options, not ${show(options)}.`);
  const { timeoutMs = 10_000, ...heapOptions } = options;
  checkNumber('timeoutMs', timeoutMs, 1, 2 ** 31);
  if (typeof SharedArrayBuffer !== 'function')
    throw new UnsupportedError(
      'A shared heap needs SharedArrayBuffer, which a page has only with cross-origin isolation.',
    );
  return join(heapOptions, undefined, timeoutMs);
}

/** Gives this thread its own access to the heap of a token. Call `dispose` when the thread is done with it. */
export function attachHeap(token: HeapToken, options: AttachOptions): SharedHeap {
  const contents = contentsOf(token);
  checkOptions('attachHeap', options, [
    'collector',
    'growth',
    'collectEarly',
    'maxCollectorShare',
    'checked',
    'stress',
    'onEvent',
  ]);
  const { buffer: memory, byteOffset, maxSize: size, timeoutMs } = contents;
  return join({ ...options, memory, byteOffset, size }, contents, timeoutMs);
}

function contentsOf(token: HeapToken): TokenContents {
  if (token?.format === TOKEN_FORMAT && typeof (token as TokenContents).board?.byteLength === 'number')
    return token as TokenContents;
  throw new InvalidArgumentError(
    `Expected a token from share() of this version of Tricolor, not ${show(token)}. Send it with postMessage, not as JSON.`,
  );
}

function join(options: HeapOptions, token: TokenContents | undefined, timeoutMs: number): SharedHeap {
  const { collector } = options;
  let team: Safepoints | undefined;
  const makeTeam = (memory: Memory): Safepoints => {
    if (!collector.capabilities.threads)
      throw new UnsupportedError(
        `Threads cannot share a heap under ${collector.name}. Choose a collector with capabilities.threads.`,
      );
    if (Object.prototype.toString.call(memory.words.buffer) !== '[object SharedArrayBuffer]')
      throw new InvalidArgumentError(
        'The memory of a shared heap must be a SharedArrayBuffer or a shared WebAssembly.Memory.',
      );
    const board = new Board(token?.board ?? reserveBoard(memory.maxBytes), token?.id ?? 0, timeoutMs);
    const checkLayout = (): void => token && checkSignature(token.signature, signatureOf(collector, memory));
    team = new Safepoints(board, memory, token === undefined, checkLayout);
    return team;
  };
  try {
    const heap = createMember(options, makeTeam, token !== undefined);
    const heapId = token?.heapId ?? crypto.getRandomValues(new Uint32Array(4)).join('-');
    return Object.assign(heap, sharing(heap, team as Safepoints, collector, heapId));
  } catch (error) {
    team?.leave();
    throw error;
  }
}

function sharing(
  heap: Heap,
  team: Safepoints,
  collector: Collector,
  heapId: string,
): Omit<SharedHeap, keyof Heap> {
  const { board, memory } = team;
  const roots = new Map<string, Root>();
  const locks = new BoardLocks(heap, board);
  return {
    threadId: team.thread,
    locks,
    share: (): TokenContents => ({
      format: TOKEN_FORMAT,
      id: Atomics.add(board.words, TOKENS, 1) + 1,
      heapId,
      buffer: memory.words.buffer as SharedArrayBuffer,
      byteOffset: memory.byteOffset,
      maxSize: memory.maxBytes,
      board: board.words.buffer as SharedArrayBuffer,
      signature: signatureOf(collector, memory),
      timeoutMs: board.timeoutMs,
    }),
    sharedRoot(name): Root {
      const root =
        roots.get(name) ?? namedRoot(heap, team.member, team.roots.slotOf(name), () => roots.delete(name));
      roots.set(name, root);
      return root;
    },
    safeRegion: <T>(work: () => T): T =>
      team.member.outOfTurn(() => team.safeRegion(checkFunction('A safe region', work))),
    withLock: <T>(obj: Ref, field: Field<'i32'>, work: (obj: Ref) => T): T =>
      locks.withLock(obj, field, checkFunction('The work under a lock', work)),
    evict(token): void {
      const contents = contentsOf(token);
      if (contents.heapId !== heapId)
        throw new InvalidArgumentError(
          'Cannot evict with a token of another heap. Pass the token from share() that the worker attached with.',
        );
      team.member.outOfTurn(() => team.evict(contents.id));
    },
  };
}

function namedRoot(heap: Heap, member: Member, slot: Int32Array, onRelease: () => void): Root {
  // A root of this thread's own stands guard: it throws once it is released or the heap is disposed.
  const guard = heap.root(NULL);
  return {
    get(): Ref {
      guard.get();
      return member.give(Atomics.load(slot, 0) as Ref);
    },
    set(value): void {
      guard.get();
      Atomics.store(slot, 0, member.take(value));
    },
    release(): void {
      guard.release();
      Atomics.store(slot, 0, NULL);
      onRelease();
    },
  };
}
