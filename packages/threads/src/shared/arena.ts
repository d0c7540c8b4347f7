import type { Address } from '@tricolor/heap/collector';
import { append, type SharedTexts, type Slab } from '@tricolor/heap/internal';
import type { Mutex } from '../mutex';

/** By the logarithm of a length. */
const FREE_LISTS = 32;
const TOP = FREE_LISTS;
export const ARENA_HEAD_WORDS = TOP + 1;

const OFFSET = 0;
const LENGTH = 1;
const COUNT = 2;
export const SLAB_HEAD_WORDS = 4;

/**
 * Shared memory beside the heap, for the slabs of all its threads. Lengths are powers of two, each with a free list.
 *
 *   | free lists | top | ... | pieces, up to top | untouched |
 */
export class Arena {
  constructor(
    readonly words: Int32Array,
    private readonly head: Address,
    private readonly firstPiece: Address,
    private readonly mutex: Mutex,
    private readonly onFull: () => never,
  ) {}

  /** Zeroed words. */
  allocate(length: number): Address {
    const { words } = this;
    const list = this.listOf(length);
    this.mutex.lock();
    const reused = words[list];
    const fresh = this.firstPiece + words[this.head + TOP];
    const fits = fresh + length <= words.length;
    if (reused !== 0) words[list] = words[reused];
    else if (fits) words[this.head + TOP] += length;
    this.mutex.unlock();
    if (reused === 0) return fits ? fresh : this.onFull();
    words.fill(0, reused, reused + length);
    return reused;
  }

  free(piece: Address, length: number): void {
    const list = this.listOf(length);
    this.mutex.lock();
    this.words[piece] = this.words[list];
    this.words[list] = piece;
    this.mutex.unlock();
  }

  private listOf(length: number): Address {
    return this.head + 31 - Math.clz32(length);
  }
}

/** A slab whose place, length and count are in the arena too, so that it is the same for every thread. */
export class SharedSlab implements Slab {
  private view: Int32Array;

  constructor(
    private readonly arena: Arena,
    private readonly head: Address,
  ) {
    this.view = arena.words.subarray(0, 0);
  }

  get items(): Int32Array {
    const { words } = this.arena;
    const offset = words[this.head + OFFSET];
    const length = words[this.head + LENGTH];
    if (this.view.byteOffset !== 4 * offset || this.view.length !== length)
      this.view = words.subarray(offset, offset + length);
    return this.view;
  }

  get count(): number {
    return this.arena.words[this.head + COUNT];
  }

  set count(count: number) {
    this.arena.words[this.head + COUNT] = count;
  }

  renew(length: number, keep: number): void {
    const { arena, head } = this;
    const { words } = arena;
    const [old, oldLength] = [words[head + OFFSET], words[head + LENGTH]];
    const piece = length === 0 ? 0 : arena.allocate(length);
    words.copyWithin(piece, old, old + keep);
    words[head + OFFSET] = piece;
    words[head + LENGTH] = length;
    if (oldLength > 0) arena.free(old, oldLength);
  }
}

/** Each text is its length, then its UTF-16 code units. A thread remembers those that it has read. */
export class SlabTexts implements SharedTexts {
  private readonly texts: string[] = [];
  private readonly indexes = new Map<string, number>();
  private readWords = 0;

  constructor(private readonly slab: Slab) {}

  get length(): number {
    this.catchUp();
    return this.texts.length;
  }

  has(text: string): boolean {
    this.catchUp();
    return this.indexes.has(text);
  }

  indexOf(text: string): number {
    if (!this.has(text)) {
      append(this.slab, text.length);
      for (let i = 0; i < text.length; i++) append(this.slab, text.charCodeAt(i));
      this.catchUp();
    }
    return this.indexes.get(text) as number;
  }

  at(index: number): string | undefined {
    this.catchUp();
    return this.texts[index];
  }

  private catchUp(): void {
    const { items, count } = this.slab;
    while (this.readWords < count) {
      let text = '';
      for (let left = items[this.readWords++]; left > 0; left--)
        text += String.fromCharCode(items[this.readWords++]);
      this.indexes.set(text, this.texts.push(text) - 1);
    }
  }
}
