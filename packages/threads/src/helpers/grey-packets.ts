import type { Address, IntList, Memory } from '@tricolor/heap/collector';
import type { HelperCrew } from './helper-crew';

const PACKET_WORDS = 256;
const MAX_PACKETS = 64;

const COUNT = 0;
/** The helpers that hold grey objects. */
const BUSY = 1;
const HEAD_WORDS = 16;

/**
 * Grey work that any thread may take, in packets (handbook 14.5). Each thread keeps a stack of its own, and puts
 * some of it here when there is none. Tracing has ended when there is no packet and no thread has a grey object.
 *
 * Happens-before: packets and counts change only under the crew's lock. So whoever takes a packet sees all that its
 * giver did, and whoever finds the trace quiet sees every mark.
 *
 *   | count | busy | length, entries ... | length, entries ... |
 */
export class GreyPackets {
  private readonly base: Address;
  private readonly capacity: number;

  constructor(
    private readonly memory: Memory,
    private readonly crew: HelperCrew,
  ) {
    this.capacity = Math.min(Math.max(memory.maxPages >> 6, 2), MAX_PACKETS);
    this.base = memory.reserveWords(HEAD_WORDS + this.capacity * PACKET_WORDS);
  }

  /** A hint, read without the lock. */
  get isEmpty(): boolean {
    return this.memory.words[this.base + COUNT] === 0;
  }

  /** Whether there is no packet, and no helper has work. Only a mutator can end that state. */
  isQuiet(): boolean {
    const { words } = this.memory;
    const isZero = (): boolean =>
      Atomics.load(words, this.base + COUNT) + Atomics.load(words, this.base + BUSY) === 0;
    if (!isZero()) return false;
    // The two words change one after the other.
    this.crew.lock();
    const quiet = isZero();
    this.crew.unlock();
    return quiet;
  }

  /** Moves up to `count` entries from the bottom of a stack, where the largest subgraphs are. Tells if there was room. */
  put(stack: IntList, count: number): boolean {
    const { words } = this.memory;
    this.crew.lock();
    const hasRoom = words[this.base + COUNT] < this.capacity;
    if (hasRoom) {
      const packet = this.base + HEAD_WORDS + words[this.base + COUNT]++ * PACKET_WORDS;
      const length = Math.min(count, PACKET_WORDS - 1);
      words[packet] = length;
      for (let i = 0; i < length; i++) words[packet + 1 + i] = stack.at(i);
      const rest = stack.length - length;
      for (let i = 0; i < Math.min(length, rest); i++) stack.set(i, stack.at(stack.length - 1 - i));
      stack.length = rest;
    }
    this.crew.unlock();
    return hasRoom;
  }

  /** Moves a packet on to a stack, and tells if there was one. A helper then counts as busy until `release`. */
  take(stack: IntList): boolean {
    const { words } = this.memory;
    if (Atomics.load(words, this.base + COUNT) === 0) return false;
    this.crew.lock();
    const found = words[this.base + COUNT] > 0;
    if (found) {
      const packet = this.base + HEAD_WORDS + --words[this.base + COUNT] * PACKET_WORDS;
      for (let i = 1; i <= words[packet]; i++) stack.push(words[packet + i]);
      if (this.crew.isHelper) words[this.base + BUSY]++;
    }
    this.crew.unlock();
    return found;
  }

  /** Says that a helper's stack is empty again. */
  release(): void {
    this.crew.lock();
    this.memory.words[this.base + BUSY]--;
    this.crew.unlock();
  }
}
