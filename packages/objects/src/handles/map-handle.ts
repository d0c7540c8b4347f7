import { checkNumber } from '@tricolor/heap/collector';
import type { KeyedLayout } from '../layouts/keyed';
import type { CacheEntries } from '../tables/cache-entries';
import { Cursor } from '../tables/table';
import type { WeakEntries } from '../tables/weak-entries';
import type { Anchor } from './anchor';
import { ANCHOR, joinHandles, joinIterators } from './handle';

type KeyedAnchor = Anchor<KeyedLayout>;

/** The handle of a hash map or a dynamic object. Sets and caches build on it. */
export class MapHandle {
  readonly #anchor: KeyedAnchor;

  constructor(anchor: KeyedAnchor) {
    this.#anchor = anchor;
  }

  get [ANCHOR](): KeyedAnchor | undefined {
    return #anchor in this ? this.#anchor : undefined;
  }

  get size(): number {
    return this.#anchor.layout.size(this.#anchor);
  }

  get(key: unknown): unknown {
    return this.#anchor.layout.get(this.#anchor, key);
  }

  has(key: unknown): boolean {
    return this.#anchor.layout.has(this.#anchor, key);
  }

  set(key: unknown, value: unknown): void {
    this.#anchor.layout.setMember(this.#anchor, key, value);
  }

  delete(key: unknown): boolean {
    return this.#anchor.layout.delete(this.#anchor, key);
  }

  clear(): void {
    this.#anchor.layout.clear(this.#anchor);
  }

  forEach(visit: (value: unknown, key: unknown) => void): void {
    const anchor = this.#anchor;
    const { layout } = anchor;
    const { handles } = layout;
    const cursor = new Cursor(true, true);
    const outer = handles.enter();
    try {
      while (layout.advance(anchor, cursor)) {
        visit(cursor.value, cursor.key);
        handles.empty();
      }
    } finally {
      handles.leave(outer);
    }
  }

  keys(): Iterator<unknown> {
    return new Rows(this.#anchor, true, false);
  }

  values(): Iterator<unknown> {
    return new Rows(this.#anchor, false, true);
  }

  entries(): Iterator<unknown> {
    return new Rows(this.#anchor, true, true);
  }

  [Symbol.iterator](): Iterator<unknown> {
    return new Rows(this.#anchor, true, true);
  }
}

joinHandles(MapHandle);

/** As in a `Set`, each value is its own key. */
export class SetHandle extends MapHandle {
  add(value: unknown): void {
    super.set(value, undefined);
  }

  override [Symbol.iterator](): Iterator<unknown> {
    return this.values();
  }
}

joinHandles(SetHandle, MapHandle.prototype);

export class CacheHandle extends MapHandle {
  readonly #anchor: Anchor<KeyedLayout<CacheEntries>>;

  constructor(anchor: Anchor<KeyedLayout<CacheEntries>>) {
    super(anchor);
    this.#anchor = anchor;
  }

  get bytes(): number {
    const { layout } = this.#anchor;
    return layout.reading(this.#anchor, (cache) => layout.content.bytes(cache));
  }

  override get(key: unknown): unknown {
    const anchor = this.#anchor;
    return anchor.layout.writing(anchor, () => anchor.layout.content.use(anchor.ref, key));
  }

  peek(key: unknown): unknown {
    return super.get(key);
  }

  override set(key: unknown, value: unknown, bytes?: number): boolean {
    const anchor = this.#anchor;
    const { layout } = anchor;
    const { content } = layout;
    if (bytes !== undefined) checkNumber('The bytes of an entry', bytes, 0, Number.MAX_SAFE_INTEGER);
    if (content.weights === null) {
      layout.setMember(anchor, key, value);
      return true;
    }
    // Weighing reads the objects in the value, so it comes before this lock is taken.
    return content.weigh(key, value, bytes, (items, weight) =>
      layout.writing(anchor, () => content.putItem(anchor, items, 0, Math.ceil(weight))),
    );
  }
}

joinHandles(CacheHandle, MapHandle.prototype);

export class WeakMapHandle {
  readonly #anchor: Anchor<KeyedLayout<WeakEntries>>;

  constructor(anchor: Anchor<KeyedLayout<WeakEntries>>) {
    this.#anchor = anchor;
  }

  get [ANCHOR](): Anchor | undefined {
    return #anchor in this ? this.#anchor : undefined;
  }

  get(key: unknown): unknown {
    return this.#swept().get(this.#anchor, key);
  }

  has(key: unknown): boolean {
    return this.#swept().has(this.#anchor, key);
  }

  set(key: unknown, value: unknown): void {
    this.#anchor.layout.setMember(this.#anchor, key, value);
  }

  delete(key: unknown): boolean {
    return this.#swept().delete(this.#anchor, key);
  }

  clear(): void {
    this.#anchor.layout.clear(this.#anchor);
  }

  /** A map that is only read must shrink too. This allocates nothing, so a read still moves no object. */
  #swept(): KeyedLayout {
    const anchor = this.#anchor;
    const { layout } = anchor;
    if (layout.reading(anchor, (map) => layout.content.seesDeadKey(map)))
      layout.writing(anchor, () => layout.content.sweep(anchor, false));
    return layout;
  }
}

joinHandles(WeakMapHandle);

class Rows implements Iterator<unknown> {
  readonly #anchor: KeyedAnchor;
  /** `null` once it has ended. */
  #cursor: Cursor | null;

  constructor(anchor: KeyedAnchor, wantsKey: boolean, wantsValue: boolean) {
    this.#anchor = anchor;
    this.#cursor = new Cursor(wantsKey, wantsValue);
  }

  next(): IteratorResult<unknown> {
    const cursor = this.#cursor;
    if (cursor === null || !this.#anchor.layout.advance(this.#anchor, cursor)) {
      this.#cursor = null;
      return { value: undefined, done: true };
    }
    const { key, value, wantsKey, wantsValue } = cursor;
    return { value: wantsKey ? (wantsValue ? [key, value] : key) : value, done: false };
  }

  return(value?: unknown): IteratorResult<unknown> {
    return { value, done: true };
  }
}

joinIterators(Rows);
