import { NULL, OutOfBoundsError, type Ref, type Root } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import type { Codec, Stored } from '../codec';
import type { Layout } from '../layouts/layout';
import type { Runtime } from '../runtime';
import type { Heap } from '../values/heap';
import { fitsImmediate, immediate, isInteger, TRUE, UNBOXED } from '../values/immediates';
import { Packed } from '../values/packed';
import { isPrimitive, type Primitive } from '../values/primitives';
import type { Strings } from '../values/strings';
import type { Interner } from './interner';
import { RefList } from './ref-list';

const USUAL_ITEMS = 256;
/** Half of the shadow stack. */
const MAX_ITEMS = 2 ** 25;
/** A collection takes its items in batches of this many, so its size does not count against the stack's. */
const BATCH_ITEMS = 2 ** 14;
/** A longer string seldom comes twice, unless it is a key. */
const MOST_INTERNED_WORDS = 32;

/** Takes items: what a `ref` slot may hold, or a number without a box. */
export interface ItemSink {
  push(raw: Ref): void;
  pushNumber(value: number): void;
}

/**
 * The items of the objects that are being built, on the heap's shadow stack.
 *
 *   | ... | the object, or NULL until it exists | its first item | its second item | ...
 *           at
 *
 * `close` makes the object, at its final size, and leaves it as an item of its parent. Nothing else refers to what has
 * been built, so a failure leaves only garbage.
 */
export class ItemStack implements ItemSink {
  top = 0;
  /** Beside each item: its number if it is `UNBOXED`, and its hash if it is a key. */
  numbers = new Float64Array(USUAL_ITEMS);
  /** For the string that is to be pushed next. */
  readonly text = new Packed();
  private base = 0;
  private readonly heap: Heap;
  private readonly strings: Strings;
  private readonly newest: Rooted;

  constructor(
    readonly runtime: Runtime,
    readonly interner: Interner,
  ) {
    this.heap = runtime.heap;
    this.strings = runtime.primitives.strings;
    this.newest = new StackSlot(this, -1);
  }

  /** Starts at the top of the shadow stack. */
  begin(): void {
    this.base = this.heap.push(NULL);
    this.heap.pop();
  }

  end(): void {
    this.dropTo(0);
    if (this.numbers.length > BATCH_ITEMS) this.numbers = new Float64Array(USUAL_ITEMS);
  }

  /** Moves the items into a root, and so leaves the shadow stack to the program. May collect. */
  suspend(root: Root): () => void {
    const { top } = this;
    const list = new RefList(this);
    for (let index = 0; index < top; index++) {
      list.extend();
      list.set(index, this.raw(index));
    }
    root.set(this.raw(top));
    this.dropTo(0);
    return (): void => {
      this.begin();
      for (let index = 0; index < top; index++)
        this.push(this.runtime.lists.column.get(root.get(), index) as Ref);
      root.set(NULL);
    };
  }

  raw(index: number): Ref {
    return this.heap.localAt(this.base + index);
  }

  /** The value of an item that is a number or a boolean. */
  number(index: number): number {
    const raw = this.raw(index);
    return raw === UNBOXED ? this.numbers[index] : isInteger(raw) ? raw >> 1 : Number(raw === TRUE);
  }

  /** The program's value for the newest item. */
  result(codec: Codec): unknown {
    const raw = this.raw(this.top - 1);
    return this.runtime.layoutIn(raw)?.wrap(raw) ?? codec.decodeItem(raw, this.numbers[this.top - 1]);
  }

  set(index: number, raw: Ref): void {
    this.heap.setLocal(this.base + index, raw);
  }

  slot(index: number): Rooted {
    return new StackSlot(this, index);
  }

  push(raw: Ref): void {
    if (this.top === this.numbers.length) this.grow();
    this.heap.push(raw);
    this.top++;
  }

  pushNumber(value: number): void {
    this.push(fitsImmediate(value) ? immediate(value) : UNBOXED);
    this.numbers[this.top - 1] = value;
  }

  /** May collect. */
  pushStored(value: Stored): void {
    if (typeof value === 'string') this.pushText(this.text.set(value));
    else if (typeof value === 'number') this.pushNumber(value);
    else if (isPrimitive(value)) this.push(this.runtime.primitives.encode(value as Primitive));
    else this.pushText(this.text.set(value as Uint8Array));
  }

  /** May collect. */
  pushText(text: Packed): void {
    const { tiny } = text;
    if (tiny !== NULL) this.push(tiny);
    else if (text.wordCount <= MOST_INTERNED_WORDS) this.pushInterned(text, text.hash);
    else this.push(this.strings.make(text));
  }

  /** Pushes the key of a dynamic object. May collect. */
  pushKey(text: Packed): void {
    const { tiny, hash } = text;
    if (tiny !== NULL) this.push(tiny);
    else this.pushInterned(text, hash);
    this.numbers[this.top - 1] = hash;
  }

  /** Offers the newest item to later builds. May collect. */
  intern(hash: number, note: Int32Array | null = null): void {
    this.interner.add(hash, this.newest, note);
  }

  /** Makes an item fit for a `ref` slot. May collect. */
  box(index: number): void {
    if (this.raw(index) === UNBOXED)
      this.set(index, this.runtime.primitives.encodeNumber(this.numbers[index]));
  }

  /** Begins an object, and returns its place. */
  open(): number {
    this.push(NULL);
    return this.top - 1;
  }

  /** The object at a place. If it does not exist yet, it is made with no items. May collect. */
  objectAt(at: number, maker: Pick<Layout, 'allocate'>): Ref {
    if (this.raw(at) === NULL) this.set(at, maker.allocate());
    return this.raw(at);
  }

  /** Gives an object the items above it. May collect. */
  close(layout: Layout, at: number): void {
    layout.fill(this, at);
    this.dropTo(at + 1);
  }

  /** Call it between the items of an object, but not between a key and its value. May collect. */
  relieve(layout: Layout, at: number): void {
    if (this.top - at > BATCH_ITEMS && layout.takesBatches) this.close(layout, at);
  }

  dropTo(top: number): void {
    this.heap.pop(this.top - top);
    this.top = top;
  }

  private pushInterned(text: Packed, hash: number): void {
    const { interner, strings } = this;
    let known = interner.first(hash);
    while (known !== NULL && !strings.equals(known, text)) known = interner.next();
    this.push(known === NULL ? strings.make(text) : known);
    if (known === NULL) this.intern(hash);
  }

  private grow(): void {
    if (this.top === MAX_ITEMS) {
      throw new OutOfBoundsError(
        `The data is nested too deeply, or an object has too many keys: more than ${MAX_ITEMS} values wait for their objects to end.`,
      );
    }
    const numbers = new Float64Array(2 * this.top);
    numbers.set(this.numbers);
    this.numbers = numbers;
  }
}

class StackSlot implements Rooted {
  /** A negative index counts from the top. */
  constructor(
    private readonly items: ItemStack,
    private readonly index: number,
  ) {}

  get ref(): Ref {
    const { items, index } = this;
    return items.raw(index < 0 ? items.top + index : index);
  }
}
