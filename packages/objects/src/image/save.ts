import type { Ref } from '@tricolor/heap';
import { AddressMap } from '@tricolor/heap/collector';
import { allChunks, type Encoder } from '../graph/chunks';
import { Step, type Walker } from '../graph/walker';
import type { Layout } from '../layouts/layout';
import type { Runtime } from '../runtime';
import { isInteger, UNBOXED } from '../values/immediates';
import { bigintToText } from '../values/primitives';
import { ImageError, KEY_RING, Tag } from './format';
import { Writer } from './writer';

const OBJECT_TAGS: Readonly<Record<number, number>> = {
  [Step.open]: Tag.open,
  [Step.again]: Tag.object,
  [Step.putOff]: Tag.putOff,
  [Step.reopen]: Tag.items,
};
const BLOCK_BYTES = 2 ** 16;
const MAX_IMAGE_BYTES = 2 ** 32 - 1;
/** The keys of an object past this many items are seldom those of another, and get no numbers. */
const MOST_NUMBERED_ITEMS = 2048;

/** An image of a primitive, or of all that a handle reaches. For a handle it allocates nothing in the heap. */
export function saveImage(runtime: Runtime, value: unknown): Uint8Array {
  const chunks = allChunks(runtime, value, false, new ImageEncoder(runtime));
  if (chunks.length === 1) return chunks[0];
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  if (length > MAX_IMAGE_BYTES) throw new ImageError('The image would exceed 4 GiB. Use saveStream.');
  const image = new Uint8Array(length);
  let end = 0;
  for (const chunk of chunks) {
    image.set(chunk, end);
    end += chunk.length;
  }
  return image;
}

/** Writes a walk as an image. The bytes depend on the data alone, and not on where it lies in the heap. */
export class ImageEncoder implements Encoder<Uint8Array> {
  private readonly writer = new Writer();
  /** By the id of a layout's type. */
  private readonly typeNumbers: number[] = [];
  private typeCount = 0;
  private readonly keyNumbers: KeyNumbers;
  private hasEnded = false;

  constructor(private readonly runtime: Runtime) {
    this.keyNumbers = new KeyNumbers(runtime);
  }

  run(walker: Walker): boolean {
    const { writer } = this;
    while (writer.length < BLOCK_BYTES) {
      const step = walker.next();
      if (step === Step.leaf) this.leaf(walker);
      else if (step === Step.end) {
        this.hasEnded = true;
        break;
      } else if (step !== Step.close) this.object(walker, step);
    }
    return !this.hasEnded;
  }

  take(): Uint8Array {
    return this.writer.take(this.hasEnded);
  }

  private object({ layout, number, count }: Walker, step: number): void {
    const { writer } = this;
    const isNew = step === Step.open || step === Step.putOff;
    const operand = isNew ? this.typeNumberOf(layout) : number;
    const tag = step === Step.reopen && layout.isWeak ? Tag.weakEntry : OBJECT_TAGS[step];
    writer.tag(tag);
    writer.count(operand);
    if (tag === Tag.open || tag === Tag.items) writer.count(count);
  }

  /** Declares the type if it is new. */
  private typeNumberOf(layout: Layout): number {
    const { writer, typeNumbers } = this;
    const { id } = layout.type;
    if (typeNumbers[id] === undefined) {
      typeNumbers[id] = this.typeCount++;
      writer.tag(Tag.type);
      writer.string(this.runtime.probe.text.set(layout.definition.signature));
    }
    return typeNumbers[id];
  }

  private leaf(walker: Walker): void {
    const { writer } = this;
    const { raw, item } = walker;
    const { primitives } = this.runtime;
    if ((item & 1) === 0 && item < MOST_NUMBERED_ITEMS && walker.parent?.hasNames) this.key(raw);
    else if (isInteger(raw)) writer.number(raw >> 1);
    else if (raw === UNBOXED) writer.number(walker.number);
    else if (primitives.strings.holds(raw)) writer.string(primitives.strings.unpack(raw));
    else {
      const value = primitives.decode(raw);
      if (typeof value === 'number') writer.number(value);
      else if (typeof value === 'bigint')
        writer.string(this.runtime.probe.text.set(bigintToText(value)), Tag.bigint);
      else
        writer.tag(
          value === null ? Tag.null : value === undefined ? Tag.undefined : value ? Tag.true : Tag.false,
        );
    }
  }

  private key(raw: Ref): void {
    const { writer, keyNumbers } = this;
    const { strings } = this.runtime.primitives;
    const number = keyNumbers.find(raw);
    if (number >= 0) {
      writer.tag(Tag.key);
      writer.count(number);
      return;
    }
    writer.tag(Tag.newKey);
    writer.string(strings.unpack(raw));
  }
}

/** Numbers keys by their text. Most are interned, and so are found by their address first. */
class KeyNumbers {
  private readonly byText = new Map<string, number>();
  private readonly byAddress = new AddressMap();
  private epoch = 0;

  constructor(private readonly runtime: Runtime) {}

  /** The number of a key, or -1 if it is new, and now has the next one. */
  find(raw: Ref): number {
    const { byText, byAddress, runtime } = this;
    if (this.epoch !== runtime.handles.epoch || byAddress.size === KEY_RING) byAddress.clear();
    this.epoch = runtime.handles.epoch;
    const cached = byAddress.get(raw) - 1;
    if (cached >= 0) return cached;
    const text = runtime.primitives.strings.decode(raw);
    const known = byText.get(text);
    if (known === undefined && byText.size === KEY_RING) {
      byText.clear();
      byAddress.clear();
    }
    byAddress.set(raw, (known ?? byText.size) + 1);
    if (known === undefined) byText.set(text, byText.size);
    return known ?? -1;
  }
}
