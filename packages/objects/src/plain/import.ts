import { type Ref, TypeMismatchError } from '@tricolor/heap';

import { describe } from '../describe';
import { GraphBuilder, MAX_DEPTH } from '../graph/graph-builder';
import type { ItemStack } from '../graph/item-stack';
import type { Layout } from '../layouts/layout';

/** A longer path is shown by its two ends. */
const SHOWN_STEPS = 20;
const IDENTIFIER = /^[A-Za-z_$][\w$]{0,39}$/;
const NOTHING: readonly unknown[] = [];

/** An object that is being copied. */
class Frame {
  keys: readonly unknown[] | undefined = undefined;
  values = NOTHING;
  /** The next of its items, which count keys and values in turn if it has both. */
  item = 0;
  items = 0;
  readonly depth: number;

  constructor(
    readonly layout: Layout,
    readonly number: number,
    readonly parent: Frame | null,
  ) {
    this.depth = parent === null ? 1 : parent.depth + 1;
  }
}

/** The objects that have been met, with the numbers of their copies. In a tree each costs one step in a hash table. */
class Met {
  private readonly objects = new Set<object>();
  private readonly numbers: number[] = [];
  /** It is brought up to date only when an object is met again. */
  private readonly index = new Map<object, number>();
  private readonly unindexed = this.objects.values();

  /** The object's number, or -1 if it is new, and now has the given one. */
  meet(source: object, number: number): number {
    const { objects, numbers, index } = this;
    if (objects.add(source).size > numbers.length) {
      numbers.push(number);
      return -1;
    }
    while (index.size < numbers.length) index.set(this.unindexed.next().value as object, numbers[index.size]);
    return index.get(source) as number;
  }
}

/** Copies plain data into the heap, depth first. A value that does not fit gets an error with the path to it. */
export function importGraph(layout: Layout, source: object): Ref {
  return layout.runtime.build((items) => new Importer(items).run(layout, source));
}

class Importer {
  private readonly builder: GraphBuilder;
  /** By the id of a layout's type. One object may be copied under several schemas. */
  private readonly met: Met[] = [];
  private frame: Frame | null = null;
  private readonly putOff: { layout: Layout; source: object; number: number }[] = [];

  constructor(private readonly items: ItemStack) {
    this.builder = new GraphBuilder(items);
  }

  run(layout: Layout, source: object): Ref {
    try {
      this.enter(layout, source);
      while (this.frame !== null || this.resume()) this.step(this.frame as Frame);
    } catch (error) {
      if (error instanceof TypeMismatchError) error.message += placeOf(this.frame);
      throw error;
    }
    return this.items.raw(this.items.top - 1);
  }

  private step(frame: Frame): void {
    const { layout, keys, values, item } = frame;
    if (item === frame.items) {
      this.builder.close(layout, frame.number, frame.parent !== null);
      this.frame = frame.parent;
      return;
    }
    frame.item++;
    const isKey = keys !== undefined && (item & 1) === 0;
    if (isKey || keys === undefined) this.builder.relieve(layout, frame.number);
    if (isKey && layout.hasNames) {
      this.items.pushKey(this.items.text.set(keys[item >> 1] as string));
      return;
    }

    const value = keys === undefined ? values[item] : isKey ? keys[item >> 1] : values[item >> 1];
    const codec = layout.codecAt(item);
    if (codec.isPlainData(value)) this.enter(codec.layoutFor(value), value);
    else codec.push(this.items, isKey && layout.isWeak ? codec.checkWeakKey(value) : value);
  }

  private enter(layout: Layout, source: object): void {
    this.met[layout.type.id] ??= new Met();
    const known = this.met[layout.type.id].meet(source, this.builder.count);
    if (known >= 0) this.builder.pushAgain(layout, known);
    else if (this.frame?.depth === MAX_DEPTH)
      this.putOff.push({ layout, source, number: this.builder.putOff(layout) });
    else this.descend(layout, source, this.builder.open());
  }

  /** Goes on with an object that was put off, and tells if there is one. */
  private resume(): boolean {
    const next = this.putOff.pop();
    if (next !== undefined)
      this.descend(next.layout, next.source, this.builder.reopen(next.layout, next.number));
    return next !== undefined;
  }

  private descend(layout: Layout, source: object, number: number): void {
    const frame = new Frame(layout, number, this.frame);
    frame.keys = layout.form.keysOf?.(source);
    frame.values = layout.form.valuesOf(source, frame.keys);
    frame.items = frame.values.length * (frame.keys === undefined ? 1 : 2);
    this.frame = frame;
  }
}

/** A sentence with the path to the item that each frame has got to. The way to an object that was put off is not known. */
function placeOf(innermost: Frame | null): string {
  const steps: string[] = [];
  for (let frame = innermost; frame !== null; frame = frame.parent)
    steps.push(frame.number < 0 ? `…${stepOf(frame)}` : stepOf(frame));
  steps.reverse();
  if (steps.length > SHOWN_STEPS) steps.splice(SHOWN_STEPS / 2, steps.length - SHOWN_STEPS, '…');
  return steps.length === 0 ? '' : ` It is at ${steps.join('').replace(/^\./, '')}.`;
}

function stepOf({ layout, keys, item }: Frame): string {
  const index = keys === undefined ? item - 1 : (item - 1) >> 1;
  if (keys !== undefined && !layout.hasNames)
    return item & 1 ? `.keys()[${index}]` : `.get(${describe(keys[index])})`;
  const name = (keys ?? layout.definition.fieldNames)[index] as string | undefined;
  if (name === undefined) return `[${index}]`;
  return IDENTIFIER.test(name) ? `.${name}` : `[${describe(name)}]`;
}
