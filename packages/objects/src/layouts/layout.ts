import type { Heap, Ref, StructType } from '@tricolor/heap';
import type { Codec, Raw } from '../codec';
import type { Definition } from '../definitions';
import type { BaseHandle } from '../handle';
import type { HandleTable } from '../handle-table';
import { type Form, formOf } from '../plain/forms';
import { importGraph } from '../plain/import';
import type { Runtime } from '../runtime';

export type ItemVisitor = (key: Raw, value: Raw, index: number) => void;

/**
 * How the objects of one schema lie in one heap. To import, export and images, each is a row of items: a
 * struct's fields, a vector's elements or a map's entries.
 */
export abstract class Layout {
  readonly name: string;
  readonly heap: Heap;
  readonly handles: HandleTable;
  readonly form: Form;
  abstract readonly type: StructType;
  /** `null` unless this is a map. */
  abstract readonly keys: Codec | null;

  constructor(
    runtime: Runtime,
    readonly definition: Definition,
  ) {
    this.name = definition.schema.name;
    this.heap = runtime.heap;
    this.handles = runtime.handles;
    this.form = formOf(definition);
  }

  /** An object with no items yet. May collect. */
  allocate(): Ref {
    return this.heap.alloc(this.type);
  }

  /** A new object from plain data that `form` matches. May collect. */
  copyIn(source: object): Ref {
    return importGraph(this, source);
  }

  /** A new handle. */
  abstract wrap(obj: Ref): BaseHandle;
  abstract valuesAt(index: number): Codec;
  /** The visitor must not collect. */
  abstract forEachItem(obj: Ref, visit: ItemVisitor): void;
  /** Gives a new object its next item. May collect. */
  abstract put(handle: BaseHandle, key: unknown, value: unknown, index: number): void;
}
