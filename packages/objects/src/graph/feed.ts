import { InvalidArgumentError, NULL } from '@tricolor/heap';
import type { Codec } from '../codec';
import { describe } from '../describe';
import type { Runtime } from '../runtime';
import { Interner } from './interner';
import { ItemStack } from './item-stack';
import { type Decoder, Pending } from './pending';

/** Each piece costs a copy of the stack, so it has at least this many bytes for each item there. */
const BYTES_PER_ITEM = 4;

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
  let parkedItems = 0;
  let decoder: Decoder | undefined;
  let resume = (): void => items.begin();

  function consume(isLast: boolean): void {
    runtime.handles.checkOpen();
    resume();
    decoder ??= makeDecoder(items);
    pending.giveTo(decoder, isLast);
  }

  interner.enter();
  try {
    for await (const chunk of source) {
      pending.add(intake.convert(chunk));
      if (!pending.isDue || pending.length < BYTES_PER_ITEM * parkedItems) continue;
      // On an error the loop awaits the source's end, and the shadow stack must be clear before that.
      try {
        consume(false);
        parkedItems = items.top;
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
