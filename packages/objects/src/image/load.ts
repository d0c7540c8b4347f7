import { InvalidArgumentError } from '@tricolor/heap';
import { Codec } from '../codec';
import { newDefinitions } from '../definitions';
import { describe } from '../describe';
import { feed, type Source } from '../graph/feed';
import type { ItemStack } from '../graph/item-stack';
import type { Decoder } from '../graph/pending';
import type { Runtime } from '../runtime';
import type { Schema } from '../schema';
import { isBytes } from '../values/leaves';
import { Assembler } from './assembler';
import { Blocks } from './blocks';
import { Checker } from './checker';
import { versionOf } from './format';
import { Reader } from './reader';
import { Version1 } from './version-1';

/**
 * Checks a whole image, copies it into the heap, and returns its root value. Maps are built anew, because identity
 * hashes do not carry over from one heap to another.
 */
export function loadImage(runtime: Runtime, image: Uint8Array, schema: Schema): unknown {
  checkBytes(image);
  return runtime.build((items) => {
    loadWhole(items, image, schema);
    return items.result(new Codec(runtime, schema, 'The root', true));
  });
}

/** As `loadImage`, but it checks and builds each block as it comes. */
export function loadImageStream(runtime: Runtime, source: Source, schema: Schema): Promise<unknown> {
  runtime.register(schema);
  const intake = { convert: checkBytes, finish: (): Uint8Array => new Uint8Array(0) };
  return feed(
    runtime,
    source,
    intake,
    new Codec(runtime, schema, 'The root', true),
    (items) => new StreamDecoder(items, schema),
  );
}

function checkBytes(image: unknown): Uint8Array {
  if (isBytes(image)) return image;
  throw new InvalidArgumentError(`An image is a Uint8Array, not ${describe(image)}.`);
}

function loadWhole(items: ItemStack, image: Uint8Array, schema: Schema): void {
  const { runtime, text } = items;
  const { definitions } = runtime;
  const known = new Map([...definitions, ...newDefinitions([schema], definitions)]);
  if (versionOf(image) === 1) {
    const checked = new Version1(image, schema, known, text);
    runtime.register(schema);
    checked.build(items);
    return;
  }
  const blocks: Uint8Array[] = [];
  new Blocks().split(image, true, (block) => blocks.push(block));
  const checker = new Checker(schema, known);
  for (const block of blocks) checker.check(new Reader(block, text));
  checker.finish();
  runtime.register(schema);
  const assembler = new Assembler(items, checker, true);
  for (const block of blocks) assembler.build(new Reader(block, text));
}

class StreamDecoder implements Decoder {
  private version = 0;
  private readonly blocks = new Blocks();
  private readonly checker: Checker;
  private readonly assembler: Assembler;

  constructor(
    private readonly items: ItemStack,
    private readonly schema: Schema,
  ) {
    this.checker = new Checker(schema, items.runtime.definitions);
    this.assembler = new Assembler(items, this.checker, false);
  }

  consume(bytes: Uint8Array, isLast: boolean): number {
    const { items, checker } = this;
    this.version ||= versionOf(bytes);
    if (this.version === 1) {
      // It has one checksum, at its end.
      if (isLast) loadWhole(items, bytes, this.schema);
      return isLast ? bytes.length : 0;
    }
    const taken = this.blocks.split(bytes, isLast, (block) => {
      checker.check(new Reader(block, items.text));
      this.assembler.build(new Reader(block, items.text));
    });
    if (isLast) checker.finish();
    return taken;
  }
}
