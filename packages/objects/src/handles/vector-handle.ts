import { HeapStateError } from '@tricolor/heap';
import { checkFunction } from '@tricolor/heap/collector';
import type { VectorLayout } from '../layouts/vector';
import type { Anchor } from './anchor';
import { ANCHOR, joinHandles, joinIterators } from './handle';

type VectorAnchor = Anchor<VectorLayout>;
type Visitor = (value: unknown, index: number) => unknown;
/** What `elementOr` gives past the end. No element is a symbol. */
const END = Symbol('end');

/** The handle of a vector. Its methods do what those of an array do, but those that make a list return an array. */
export class VectorHandle {
  readonly #anchor: VectorAnchor;

  constructor(anchor: VectorAnchor) {
    this.#anchor = anchor;
  }

  get [ANCHOR](): Anchor | undefined {
    return #anchor in this ? this.#anchor : undefined;
  }

  get length(): number {
    const anchor = this.#anchor;
    const { layout } = anchor;
    const length = layout.content.lengthOf(layout.read(anchor));
    layout.endRead();
    return length;
  }

  get(index: number): unknown {
    const anchor = this.#anchor;
    const { layout } = anchor;
    const vector = layout.read(anchor);
    try {
      return layout.content.elementAt(vector, layout.content.checkIndex(vector, index));
    } finally {
      layout.endRead();
    }
  }

  at(index: number): unknown {
    const { layout } = this.#anchor;
    const offset = Math.trunc(index) || 0;
    return layout.reading(this.#anchor, (vector) => {
      const length = layout.content.lengthOf(vector);
      return offset >= -length && offset < length
        ? layout.content.elementAt(vector, offset < 0 ? length + offset : offset)
        : undefined;
    });
  }

  set(index: number, value: unknown): void {
    this.#anchor.layout.setMember(this.#anchor, index, value);
  }

  push(...values: unknown[]): void {
    if (values.length !== 1) this.splice(Number.POSITIVE_INFINITY, 0, ...values);
    else this.#anchor.layout.append(this.#anchor, values[0]);
  }

  pop(): unknown {
    const anchor = this.#anchor;
    return anchor.layout.writing(anchor, () => anchor.layout.content.take(anchor, false));
  }

  shift(): unknown {
    const anchor = this.#anchor;
    return anchor.layout.writing(anchor, () => anchor.layout.content.take(anchor, true));
  }

  unshift(...values: unknown[]): void {
    this.splice(0, 0, ...values);
  }

  clear(): void {
    const anchor = this.#anchor;
    anchor.layout.writing(anchor, () => anchor.layout.content.clear(anchor.ref));
  }

  slice(start = 0, end: number = Number.POSITIVE_INFINITY): unknown[] {
    const { layout } = this.#anchor;
    return layout.reading(this.#anchor, (vector) => {
      const length = layout.content.lengthOf(vector);
      const from = clamp(start, length);
      return Array.from({ length: clamp(end, length) - from }, (_, i) =>
        layout.content.elementAt(vector, from + i),
      );
    });
  }

  splice(...args: [start: number, count?: number, ...values: unknown[]]): unknown[] {
    const anchor = this.#anchor;
    const { layout } = anchor;
    const [start, count, ...values] = args;
    const most = args.length === 1 ? Number.POSITIVE_INFINITY : Math.max(0, Math.trunc(count as number) || 0);
    return layout.runtime.build((items) => {
      for (const value of values) layout.content.values.push(items, value);
      return layout.writing(anchor, () => {
        const from = clamp(start, this.length);
        const removed = this.slice(from, from + most);
        layout.content.replace(anchor, from, removed.length, items, 0);
        return removed;
      });
    });
  }

  sort(compare?: (a: unknown, b: unknown) => number): this {
    const { handles, locks } = this.#anchor.layout;
    const rank = compare === undefined ? compareAsText : checkFunction('The order of a sort', compare);
    reorder(this.#anchor, () => {
      const values = this.slice();
      // As in an array, `undefined` goes last without being compared.
      return [...values.keys()].sort((i, j) => {
        locks?.poll();
        const [a, b] = [values[i], values[j]];
        return a === undefined || b === undefined
          ? Number(a === undefined) - Number(b === undefined)
          : handles.scope(() => rank(a, b));
      });
    });
    return this;
  }

  reverse(): this {
    reorder(this.#anchor, () => Array.from({ length: this.length }, (_, index) => index).reverse());
    return this;
  }

  forEach(visit: Visitor): void {
    const anchor = this.#anchor;
    const { handles } = anchor.layout;
    for (let index = 0; ; index++) {
      const outer = handles.enter();
      try {
        const value = elementOr(anchor, index);
        if (value === END) return;
        visit(value, index);
      } finally {
        handles.leave(outer);
      }
    }
  }

  map(convert: Visitor): unknown[] {
    return Array.from(this, (value, index) => convert(value, index));
  }

  reduce(
    combine: (result: unknown, value: unknown, index: number) => unknown,
    ...initial: unknown[]
  ): unknown {
    const values = [...this];
    return Reflect.apply(values.reduce, values, [
      (result: unknown, value: unknown, index: number): unknown => combine(result, value, index),
      ...initial,
    ]);
  }

  filter(test: Visitor): unknown[] {
    const found: unknown[] = [];
    for (
      let match = search(this.#anchor, test, 0);
      match.index >= 0;
      match = search(this.#anchor, test, match.index + 1)
    )
      found.push(match.value);
    return found;
  }

  find(test: Visitor): unknown {
    return search(this.#anchor, test, 0).value;
  }

  findIndex(test: Visitor): number {
    return this.#anchor.layout.handles.scope(() => search(this.#anchor, test, 0).index);
  }

  some(test: Visitor): boolean {
    return this.findIndex(test) >= 0;
  }

  every(test: Visitor): boolean {
    return !this.some((value, index) => !test(value, index));
  }

  indexOf(wanted: unknown, start = 0): number {
    return Number.isNaN(wanted) ? -1 : indexOfKey(this.#anchor, wanted, start);
  }

  includes(wanted: unknown, start = 0): boolean {
    return indexOfKey(this.#anchor, wanted, start) >= 0;
  }

  join(separator?: string): string {
    return this.#anchor.layout.handles.scope(() => this.slice().join(separator));
  }

  *keys(): IterableIterator<number> {
    for (let index = 0; index < this.length; index++) yield index;
  }

  values(): Iterator<unknown> {
    return new Elements(this.#anchor);
  }

  *entries(): IterableIterator<[number, unknown]> {
    let index = 0;
    for (const value of this) yield [index++, value];
  }

  [Symbol.iterator](): Iterator<unknown> {
    return new Elements(this.#anchor);
  }
}

joinHandles(VectorHandle);

class Elements implements Iterator<unknown> {
  readonly #anchor: VectorAnchor;
  /** -1 once it has ended. */
  #index = 0;

  constructor(anchor: VectorAnchor) {
    this.#anchor = anchor;
  }

  next(): IteratorResult<unknown> {
    const value = this.#index < 0 ? END : elementOr(this.#anchor, this.#index);
    const done = value === END;
    this.#index = done ? -1 : this.#index + 1;
    return { value: done ? undefined : value, done } as IteratorResult<unknown>;
  }

  return(value?: unknown): IteratorResult<unknown> {
    return { value, done: true };
  }
}

joinIterators(Elements);

function elementOr(anchor: VectorAnchor, index: number): unknown {
  const { layout } = anchor;
  const vector = layout.read(anchor);
  try {
    return index < layout.content.lengthOf(vector) ? layout.content.nextElementAt(vector, index) : END;
  } finally {
    layout.endRead();
  }
}

function indexOfKey(anchor: VectorAnchor, wanted: unknown, start: number): number {
  const { content } = anchor.layout;
  return anchor.layout.reading(anchor, (vector) =>
    content.indexOf(vector, wanted, clamp(start, content.lengthOf(vector))),
  );
}

function reorder(anchor: VectorAnchor, findOrder: () => number[]): void {
  const { layout } = anchor;
  layout.locking(anchor.ref, () => {
    const order = findOrder();
    if (order.length !== layout.content.lengthOf(anchor.ref))
      throw new HeapStateError(`The length of a ${layout.name} changed while it was being sorted.`);
    layout.content.permute(anchor.ref, order);
  });
}

/** The first element from `start` on that passes a test. Each test has a scope of its own, and only that element outlasts it. */
function search(anchor: VectorAnchor, test: Visitor, start: number): { index: number; value: unknown } {
  const { handles } = anchor.layout;
  for (let index = start; ; index++) {
    const outer = handles.enter();
    let passed: unknown;
    try {
      const value = elementOr(anchor, index);
      if (value === END) return { index: -1, value: undefined };
      if (!test(value, index)) continue;
      passed = value;
      return { index, value };
    } finally {
      handles.leave(outer, passed);
    }
  }
}

/** An index from 0 to `length`, for one that may count from the end. */
function clamp(index: number, length: number): number {
  const offset = Math.trunc(index) || 0;
  return offset < 0 ? Math.max(0, length + offset) : Math.min(offset, length);
}

function compareAsText(a: unknown, b: unknown): number {
  const [first, second] = [String(a), String(b)];
  return first < second ? -1 : first > second ? 1 : 0;
}
