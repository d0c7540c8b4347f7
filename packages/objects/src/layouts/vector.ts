import { NULL, type Ref } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import type { Codec } from '../codec';
import type { Definition } from '../definitions';
import type { ItemSink, ItemStack } from '../graph/item-stack';
import { VectorHandle } from '../handles/vector-handle';
import type { Runtime } from '../runtime';
import { Layout, type Sample } from './layout';
import { NO_SLOT, VectorElements } from './vector-elements';

const INDEX = /^(0|[1-9]\d*)$/;

/** The layout of vectors. It makes each operation on their elements atomic. */
export class VectorLayout extends Layout {
  readonly content: VectorElements;

  constructor(runtime: Runtime, definition: Definition) {
    const content = new VectorElements(runtime, definition);
    super(runtime, definition, content.type);
    this.content = content;
  }

  get advice(): string {
    return 'Use an index, set(index, value), push or splice.';
  }

  wrap(obj: Ref): object {
    return new VectorHandle(this.handles.anchor(this, obj));
  }

  codecAt(): Codec {
    return this.content.values;
  }

  spill(vector: Ref, sink: ItemSink): void {
    this.content.spill(vector, sink);
  }

  fill(items: ItemStack, at: number): void {
    this.content.fill(items, at);
  }

  sample(owner: Rooted, limit: number): Sample {
    return this.reading(owner, (vector) => {
      const size = this.content.lengthOf(vector);
      return {
        size,
        entries: Array.from({ length: Math.min(size, limit) }, (_, index) => [
          index,
          this.content.elementAt(vector, index),
        ]),
      };
    });
  }

  member(owner: Rooted, index: unknown): unknown {
    return this.reading(owner, (vector) =>
      this.content.has(vector, index) ? this.content.elementAt(vector, index) : undefined,
    );
  }

  setMember(owner: Rooted, index: unknown, value: unknown): void {
    this.write(owner, index as number, value, false);
  }

  append(owner: Rooted, value: unknown): void {
    this.write(owner, 0, value, true);
  }

  keyOfProperty(name: string): unknown {
    return INDEX.test(name) ? Number(name) : undefined;
  }

  /** Sets an element, or adds one at the end. */
  private write(owner: Rooted, index: number, value: unknown, appends: boolean): void {
    if (this.locks === null && !this.content.values.isObject(value))
      this.content.put(owner, index, value, appends, NO_SLOT);
    else this.writeSlowly(owner, index, value, appends);
  }

  private writeSlowly(owner: Rooted, index: number, value: unknown, appends: boolean): void {
    const { heap } = this;
    const { values } = this.content;
    this.storing(owner, values, value, (stored) => {
      // An object comes first, since copying it in may run getters that change this vector.
      const isObject = values.isObject(stored);
      const slot = heap.push(isObject ? (values.encode(stored) as Ref) : NULL);
      try {
        this.content.put(owner, index, stored, appends, isObject ? slot : NO_SLOT);
      } finally {
        heap.pop();
      }
    });
  }
}
