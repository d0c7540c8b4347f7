import type { Ref } from '@tricolor/heap';
import { IntList } from '@tricolor/heap/collector';
import type { Layout } from '../layouts/layout';
import type { Runtime } from '../runtime';
import { fitsImmediate, immediate, UNBOXED } from '../values/immediates';
import { MAX_DEPTH } from './graph-builder';
import type { ItemSink } from './item-stack';
import { Numbering } from './numbering';
import { RootList } from './root-list';

/** What a walk has come to. */
export const Step = {
  /** An item that is no object: `raw`, or `number` if that is `UNBOXED`. */
  leaf: 0,
  /** An item that is a new object, with `layout` and `number`. Its `count` items follow, and then `close`. */
  open: 1,
  /** An item that is an object which has opened before, with `number`. */
  again: 2,
  /** The end of the items of the object with `layout`. */
  close: 3,
  /** An item that is a new object, with `layout` and `number`, which lies so deep that its items come with `reopen`. */
  putOff: 4,
  /** After the root: `count` items of an earlier object, and then `close`. They are all its items, or one entry of a weak map. */
  reopen: 5,
  end: 6,
} as const;

/** A stretch of the walk has at least this many steps. */
const LEAST_STRETCH = 4096;
/** After a collection each object is numbered anew. So a stretch also has this many steps for each of those. */
const STEPS_PER_OBJECT = 1 / 2;

/**
 * Walks all that a value reaches, depth first, with no recursion. An object's items are copied to a stack when it
 * opens, under its lock, so each object is seen as it was at one moment.
 *
 * In a shared heap it reaches a safepoint after each stretch of steps.
 */
export class Walker implements ItemSink {
  raw = 0 as Ref;
  number = 0;
  count = 0;
  layout!: Layout;
  /** The object whose item the step is about, or `null` for the root. */
  parent: Layout | null = null;
  /** Which of its items that is. */
  item = 0;
  private readonly stack = new RootList();
  private numbers = new Float64Array(8);
  /** `null` in a walk of the tree, which opens an object each time it is met. */
  private readonly numbering: Numbering | null;
  /** The innermost open object, where its items start, and the next of them. */
  private current: Layout | null = null;
  private start = 0;
  private cursor = 0;
  /** The same for the others. */
  private readonly outerLayouts: (Layout | null)[] = [];
  private readonly outerPlaces: number[] = [];
  private readonly putOff = new IntList();
  /** The first stretch is empty, so that even a short walk reaches a safepoint. */
  private stepsLeft = 1;

  /** Push the root before the first step. */
  constructor(
    private readonly runtime: Runtime,
    isTree: boolean,
  ) {
    this.numbering = isTree ? null : new Numbering(runtime.handles);
    if (runtime.locks !== null) this.protect();
  }

  /** How many objects are open. */
  get depth(): number {
    return this.outerLayouts.length;
  }

  /** How many objects it has numbered, and must number again after a collection. */
  get objectCount(): number {
    return this.numbering?.objects.length ?? 0;
  }

  /** The object that is open at a depth, from 1. */
  objectAt(depth: number): Ref {
    return this.stack.raws[this.outerPlaces[2 * depth - 1] - 1] as Ref;
  }

  push(raw: Ref): void {
    this.stack.push(raw);
  }

  pushNumber(value: number): void {
    const at = this.stack.push(fitsImmediate(value) ? immediate(value) : UNBOXED);
    if (at >= this.numbers.length) {
      const numbers = new Float64Array(2 * at);
      numbers.set(this.numbers);
      this.numbers = numbers;
    }
    this.numbers[at] = value;
  }

  /** In a shared heap, it may collect. */
  next(): number {
    if (--this.stepsLeft === 0) this.endStretch();
    if (this.cursor === this.stack.length) return this.close();
    const at = this.cursor++;
    const raw = this.stack.raws[at] as Ref;
    this.parent = this.current;
    this.item = at - this.start;
    const layout = this.runtime.layoutIn(raw);
    if (layout !== null) return this.open(layout, at);
    this.raw = raw;
    if (raw === UNBOXED) this.number = this.numbers[at];
    return Step.leaf;
  }

  /** Makes what it holds roots, so that the program may use the heap until the next step. */
  protect(): void {
    const { heap, locks } = this.runtime;
    // In a shared heap every pause reads all roots anyway, and may come whenever a lock is waited for.
    for (const list of this.lists()) list.protect(heap, locks === null);
  }

  dispose(): void {
    for (const list of this.lists()) list.dispose();
  }

  private lists(): RootList[] {
    const { stack, numbering } = this;
    return numbering === null ? [stack] : [stack, numbering.objects, numbering.weakItems];
  }

  private endStretch(): void {
    this.stepsLeft = Math.ceil(Math.max(LEAST_STRETCH, STEPS_PER_OBJECT * this.objectCount));
    this.runtime.locks?.poll();
  }

  private open(layout: Layout, at: number): number {
    const { numbering, stack } = this;
    this.layout = layout;
    if (numbering !== null) {
      this.number = numbering.numberOf(stack.raws[at] as Ref);
      if (this.number >= 0) return Step.again;
      this.number = numbering.add(stack.raws[at] as Ref);
      if (this.depth === MAX_DEPTH && !layout.isWeak) {
        this.putOff.push(this.number);
        return Step.putOff;
      }
    }
    this.descend(layout);
    this.spill(layout, stack, at);
    if (layout.isWeak) {
      for (let item = this.start; item < stack.length; item += 2)
        numbering?.holdBack(this.number, stack.raws[item] as Ref, stack.raws[item + 1] as Ref);
      stack.dropTo(this.start);
    }
    this.count = stack.length - this.start;
    return Step.open;
  }

  private spill(layout: Layout, list: RootList, index: number): void {
    if (layout.locks === null) layout.spill(list.raws[index] as Ref, this);
    else this.spillLocked(layout, list, index);
  }

  private spillLocked(layout: Layout, list: RootList, index: number): void {
    const owner = {
      get ref(): Ref {
        return list.raws[index] as Ref;
      },
    };
    const obj = layout.locks?.beginRead(owner, layout.lockField) as Ref;
    try {
      layout.spill(obj, this);
    } finally {
      layout.endRead();
    }
  }

  private descend(layout: Layout): void {
    this.outerLayouts.push(this.current);
    this.outerPlaces.push(this.start, this.cursor);
    this.current = layout;
    this.start = this.cursor = this.stack.length;
  }

  private close(): number {
    if (this.current === null) return this.reopen();
    this.layout = this.current;
    this.stack.dropTo(this.start);
    this.current = this.outerLayouts.pop() as Layout | null;
    this.cursor = this.outerPlaces.pop() as number;
    this.start = this.outerPlaces.pop() as number;
    return Step.close;
  }

  private reopen(): number {
    const { numbering, putOff } = this;
    if (numbering === null || putOff.length + numbering.due.length === 0) return Step.end;
    const [number, item] = numbering.due.pop() ?? [putOff.pop()];
    this.number = number;
    this.layout = this.runtime.layoutIn(numbering.objects.raws[number] as Ref) as Layout;
    this.descend(this.layout);
    if (item === undefined) this.spill(this.layout, numbering.objects, number);
    else for (const raw of numbering.weakItems.raws.subarray(item, item + 2)) this.push(raw as Ref);
    this.count = this.stack.length - this.start;
    return Step.reopen;
  }
}

/** Runs a walk from the items that `pushRoots` gives. */
export function walk<T>(
  runtime: Runtime,
  isTree: boolean,
  pushRoots: (sink: ItemSink) => void,
  run: (walker: Walker) => T,
): T {
  const walker = new Walker(runtime, isTree);
  try {
    pushRoots(walker);
    return run(walker);
  } finally {
    walker.dispose();
  }
}
