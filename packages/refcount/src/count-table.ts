import { type Address, AddressMap, type Memory, PAGE_WORDS } from '@tricolor/heap/collector';

export const MAX_COUNT_LIMIT = 254;

const ABSENT = 0;
const ZERO = 1;

/**
 * Reference counts: a byte for each 16 bytes of heap, the size of the smallest object. It is 0 where no object
 * starts, and else the count plus 1. What does not fit goes in a hash table, or with a limit is dropped, and the
 * count is then stuck (handbook 5.6).
 */
export class CountTable {
  private readonly base: number;
  private readonly top: number;
  private readonly excess: AddressMap | null;

  constructor(
    private readonly memory: Memory,
    limit: number | undefined,
  ) {
    this.base = memory.reserveBytes((memory.maxPages * PAGE_WORDS) / 4);
    this.top = ZERO + (limit ?? MAX_COUNT_LIMIT);
    this.excess = limit === undefined ? new AddressMap() : null;
  }

  get externalBytes(): number {
    return this.excess?.byteLength ?? 0;
  }

  has(obj: Address): boolean {
    return this.memory.bytes[this.base + (obj >> 2)] !== ABSENT;
  }

  /** Enters an object with a count of 0 or 1. */
  add(obj: Address, count: number): void {
    this.memory.bytes[this.base + (obj >> 2)] = ZERO + count;
  }

  remove(obj: Address): void {
    this.memory.bytes[this.base + (obj >> 2)] = ABSENT;
  }

  isZero(obj: Address): boolean {
    return this.memory.bytes[this.base + (obj >> 2)] === ZERO;
  }

  isStuck(obj: Address): boolean {
    return this.excess === null && this.memory.bytes[this.base + (obj >> 2)] === this.top;
  }

  countOf(obj: Address): number {
    const entry = this.memory.bytes[this.base + (obj >> 2)];
    return entry - ZERO + (entry === this.top ? (this.excess?.get(obj) ?? 0) : 0);
  }

  increment(obj: Address): void {
    const { bytes } = this.memory;
    const at = this.base + (obj >> 2);
    if (bytes[at] !== this.top) bytes[at]++;
    else this.excess?.set(obj, this.excess.get(obj) + 1);
  }

  /** Tells if the count is now 0. */
  decrement(obj: Address): boolean {
    const { bytes } = this.memory;
    const at = this.base + (obj >> 2);
    const entry = bytes[at];
    if (entry === this.top && this.absorbs(obj)) return false;
    bytes[at] = entry - 1;
    return entry - 1 === ZERO;
  }

  /** Removes every object. */
  clear(): void {
    const { words, endPage } = this.memory;
    words.fill(0, this.base >> 2, (this.base >> 2) + (endPage * PAGE_WORDS) / 16);
    this.excess?.clear();
  }

  /** Whether a decrement at the top leaves the byte as it is. */
  private absorbs(obj: Address): boolean {
    if (this.excess === null) return true;
    const more = this.excess.get(obj);
    if (more > 0) this.excess.set(obj, more - 1);
    return more > 0;
  }
}
