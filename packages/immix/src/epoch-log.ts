import { MutationLog } from '@tricolor/barriers';
import type { Marking, YoungGeneration } from '@tricolor/cycle';
import { isRef, type Ref } from '@tricolor/heap';
import { type Address, IntList, type Memory, OLD, type WriteBarrier } from '@tricolor/heap/collector';

/**
 * A logged slot costs a pause about as much as some surviving words. Past a heap in use that the caches hold, it is
 * one more for each 4 MiB, since ever more of its loads miss. During a marking, its old value costs as much again.
 */
const SLOT_WORDS = { least: 2, most: 64 };
const CACHED_WORDS = 2 ** 23;
const HEAP_WORDS_PER_SLOT_WORD = 2 ** 20;
/** The log has room for this many slots more than end an epoch, so that the next safepoint comes in time. */
const SPARE_SLOTS = 2 ** 14;
const BATCH_SLOTS = 256;

/**
 * The write barrier of a plan with epochs: a `MutationLog` with a limit. A safepoint ends the epoch before that is
 * reached. If none comes, each further store is settled at once: its old value is shaded, and a young new one retained.
 */
export class EpochLog implements WriteBarrier {
  readonly trap = OLD;
  readonly slots: MutationLog;
  /** For reference counts, which need the old value of each slot. It is told of each new value that is not logged. */
  onUnlogged: ((value: Ref) => void) | undefined;
  private slotWords = 0;
  private limit = 0;
  /** Slots, each followed by its value. */
  private readonly batch = new IntList();

  constructor(
    private readonly memory: Memory,
    private readonly marking: Marking,
    private readonly young: YoungGeneration,
    private readonly budgetWords: number,
  ) {
    this.slots = new MutationLog(memory, () => marking.isMarking);
    this.weigh(0);
  }

  /** What the log will cost the next pause, in surviving words. */
  get workWords(): number {
    return this.slotWords * this.slots.length;
  }

  /** Sets the limit for an epoch. */
  weigh(usedWords: number): void {
    const missWords = Math.floor(Math.max(0, usedWords - CACHED_WORDS) / HEAP_WORDS_PER_SLOT_WORD);
    this.slotWords =
      Math.min(SLOT_WORDS.least + missWords, SLOT_WORDS.most) * (this.marking.isMarking ? 2 : 1);
    this.limit = Math.ceil(this.budgetWords / this.slotWords) + SPARE_SLOTS;
  }

  write(obj: Ref, slot: Address, value: Ref): void {
    const { slots } = this;
    if (slots.length < this.limit || slots.has(slot)) slots.write(obj, slot, value);
    else this.writeUnlogged(slot, value);
  }

  wrote(obj: Ref, slot: Address, old: Ref, value: Ref): void {
    if (this.slots.length < this.limit) this.slots.wrote(obj, slot, old);
    else this.settle(slot, old, value);
  }

  writeRange(obj: Ref, start: Address, end: Address, store: () => void): void {
    const { slots } = this;
    const { words } = this.memory;
    const fits = slots.length + end - start <= this.limit;
    if (fits && this.onUnlogged !== undefined) {
      for (let slot = start; slot < end; slot++) slots.write(obj, slot, words[slot] as Ref);
      store();
      return;
    }
    this.marking.shadeRange(start, end);
    store();
    if (fits) slots.addRange(start, end);
    else for (let slot = start; slot < end; slot++) this.noteValue(slot, words[slot] as Ref);
  }

  /**
   * Visits the logged slots, but for lone ones whose values pass `isSettled`. In a large heap each slot misses the
   * cache. This loop is short enough for the processor to wait for several at once, which the tracer's is not.
   */
  forEachRangeUnless(
    isSettled: (value: number) => boolean,
    visit: (start: Address, end: Address) => void,
  ): void {
    const { words } = this.memory;
    const { batch } = this;
    const flush = (): void => {
      for (let i = 0; i < batch.length; i += 2) batch.set(i + 1, words[batch.at(i)]);
      for (let i = 0; i < batch.length; i += 2) if (isSettled(batch.at(i + 1))) batch.set(i, 0);
      for (let i = 0; i < batch.length; i += 2) if (batch.at(i) !== 0) visit(batch.at(i), batch.at(i) + 1);
      this.memory.work += batch.length;
      batch.length = 0;
    };
    this.slots.forEachRange((start, end) => {
      if (end > start + 1) return visit(start, end);
      batch.push(start);
      batch.push(0);
      if (batch.length === 2 * BATCH_SLOTS) flush();
    });
    flush();
  }

  private writeUnlogged(slot: Address, value: Ref): void {
    const { words } = this.memory;
    this.settle(slot, words[slot] as Ref, value);
    words[slot] = value;
  }

  private settle(slot: Address, old: Ref, value: Ref): void {
    if (this.marking.isMarking && isRef(old)) this.marking.shade(old);
    this.noteValue(slot, value);
  }

  private noteValue(slot: Address, value: Ref): void {
    this.young.noteStore(slot, value);
    this.onUnlogged?.(value);
  }
}
