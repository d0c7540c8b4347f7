import { InvalidArgumentError, NULL } from '@tricolor/heap';
import type { Codec } from '../codec';
import { describe } from '../describe';
import type { Runtime } from '../runtime';
import { Interner } from './interner';
import { ItemStack } from './item-stack';

/** Input is gathered into pieces of at least this many bytes. */
const LEAST_PIECE_BYTES = 2 ** 18;
/** Each piece costs a copy of the stack, so it is also this many bytes for each item there. */
const BYTES_PER_ITEM = 4;

/** Builds a value from input that comes in pieces, and leaves it as the newest item. */
export interface Decoder {
  /** Takes what it can from the start of `bytes`, and returns how many it took. With `isLast`, it takes all or throws. May collect. */
  consume(bytes: Uint8Array, isLast: boolean): number;
}

/** Turns the chunks of a source into bytes for a decoder. */
export interface Intake {
  convert(chunk: unknown): Uint8Array;
  /** What it has held back. */
  finish(): Uint8Array;
}

export type Source = Iterable<unknown> | AsyncIterable<unknown>;

/** Runs a decoder over a source of chunks, and returns the value. The program may use the heap while it waits. */
export async function feed(
  runtime: Runtime,
  source: Source,
  intake: Intake,
  root: Codec,
  makeDecoder: (items: ItemStack) => Decoder,
): Promise<unknown> {
  if (
    typeof source !== 'object' ||
    source === null ||
    ArrayBuffer.isView(source) ||
    !(Symbol.asyncIterator in source || Symbol.iterator in source)
  )
    throw new InvalidArgumentError(
      `A stream is an iterable of chunks, such as a file's read stream, not ${describe(source)}.`,
    );
  runtime.handles.checkOpen();
  const interner = new Interner(runtime);
  const items = new ItemStack(runtime, interner);
  const parked = runtime.heap.root(NULL);
  const pending = new Pending();
  let decoder: Decoder | undefined;
  let resume = (): void => items.begin();
  let wanted = LEAST_PIECE_BYTES;

  function consume(isLast: boolean): void {
    runtime.handles.checkOpen();
    resume();
    decoder ??= makeDecoder(items);
    pending.drop(decoder.consume(pending.bytes, isLast));
    // A token that spans many chunks is scanned again each time, so the pieces double until it ends.
    wanted = Math.max(LEAST_PIECE_BYTES, 2 * pending.length, BYTES_PER_ITEM * items.top);
  }

  interner.enter();
  try {
    for await (const chunk of source) {
      pending.add(intake.convert(chunk));
      if (pending.length < wanted) continue;
      // On an error the loop awaits the source's end, and the shadow stack must be clear before that.
      try {
        consume(false);
        resume = items.suspend(parked);
      } finally {
        items.dropTo(0);
      }
    }
    pending.add(intake.finish());
    consume(true);
    return items.result(root);
  } finally {
    items.dropTo(0);
    interner.dispose();
    parked.release();
  }
}

/** The bytes that have not been consumed. They are copied, since a source may use its buffer again. */
class Pending {
  length = 0;
  private room = new Uint8Array(0);

  get bytes(): Uint8Array {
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

  drop(count: number): void {
    this.room.copyWithin(0, count, this.length);
    this.length -= count;
  }
}
