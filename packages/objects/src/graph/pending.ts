/** Input is decoded in pieces of at least this many bytes. They are small enough to stay in the processor's cache. */
export const PIECE_BYTES = 2 ** 16;

/** Builds a value from input that comes in pieces, and leaves it as the newest item. */
export interface Decoder {
  /** Takes what it can from the start of `bytes`, and returns how many it took. With `isLast`, it takes all or throws. May collect. */
  consume(bytes: Uint8Array, isLast: boolean): number;
}

/** The bytes that have not been consumed. They are copied, since a source may use its buffer again. */
export class Pending {
  length = 0;
  private wanted = PIECE_BYTES;
  private room = new Uint8Array(0);

  /** Whether there is enough for a piece. */
  get isDue(): boolean {
    return this.length >= this.wanted;
  }

  private get bytes(): Uint8Array {
    return this.room.subarray(0, this.length);
  }

  add(chunk: Uint8Array): void {
    const length = this.length + chunk.length;
    if (length > this.room.length) {
      const larger = new Uint8Array(Math.max(length, Math.ceil(1.5 * this.room.length)));
      larger.set(this.bytes);
      this.room = larger;
    }
    this.room.set(chunk, this.length);
    this.length = length;
  }

  /** May collect. */
  giveTo(decoder: Decoder, isLast: boolean): void {
    const count = decoder.consume(this.bytes, isLast);
    this.room.copyWithin(0, count, this.length);
    this.length -= count;
    // A token that spans many chunks is scanned again each time, so the pieces double until it ends.
    this.wanted = Math.max(PIECE_BYTES, 2 * this.length);
  }
}
