import { type Heap, InvalidArgumentError, NULL, type Root } from '@tricolor/heap';
import { checkOptions } from '@tricolor/heap/collector';
import type { Store, StoreOptions } from './api';
import { Codec } from './codec';
import { describe } from './describe';
import { BaseHandle } from './handle';
import type { HandleTable } from './handle-table';
import { loadImage } from './image/load';
import { saveImage } from './image/save';
import { exportGraph } from './plain/export';
import { isPrimitive, sameValueZero } from './primitives';
import { Runtime } from './runtime';
import { admits, checkSchema, isObjectSchema, nameOf, type ObjectSchema, type Schema } from './schema';

/** Makes this thread's store for a heap. */
export function createStore(heap: Heap, options: StoreOptions = {}): Store {
  if (typeof heap?.addRootProvider !== 'function') {
    throw new InvalidArgumentError(`createStore takes a heap from createHeap, not ${describe(heap)}.`);
  }
  const { schemas = [] } = checkOptions('createStore', options, ['schemas']);
  if (!Array.isArray(schemas))
    throw new InvalidArgumentError(`schemas must be an array, not ${describe(schemas)}.`);
  // The types in `Store` are computed from schemas, which the compiler cannot check an implementation against.
  return new HeapStore(new Runtime(heap, schemas)) as Record<keyof Store, unknown> as Store;
}

class HeapStore {
  private readonly handles: HandleTable;
  private readonly anything: Codec;

  constructor(private readonly runtime: Runtime) {
    this.handles = runtime.handles;
    this.anything = new Codec(runtime, 'any', 'The value');
  }

  get handleCount(): number {
    return this.handles.count;
  }

  create(schema: ObjectSchema, source?: unknown): BaseHandle {
    const layout = this.runtime.layoutOf(checkObjectSchema('create', schema));
    if (source === undefined && schema.kind !== 'struct') return layout.wrap(layout.allocate());
    if (isPrimitive(source) || source instanceof BaseHandle || !layout.form.matches(source as object)) {
      throw new InvalidArgumentError(
        `A ${layout.name} is made from ${layout.form.name}, not ${describe(source)}.`,
      );
    }
    return layout.wrap(layout.copyIn(source as object));
  }

  import(value: unknown): unknown {
    if (isPrimitive(value) && admits('any', value)) return value;
    return this.anything.decode(this.anything.encode(value));
  }

  export(value: unknown): unknown {
    return isPrimitive(value) ? this.import(value) : exportGraph(this.handles.own(value));
  }

  scope<T>(work: () => T): T {
    if (typeof work !== 'function')
      throw new InvalidArgumentError(`scope takes a function, not ${describe(work)}.`);
    const mark = this.handles.enter();
    let result: T | undefined;
    try {
      result = work();
    } finally {
      this.handles.leave(mark, result);
    }
    if (result instanceof Promise) {
      throw new InvalidArgumentError(
        'A scope ends at its first await. In async code, use store.keep() or `using`.',
      );
    }
    return result;
  }

  keep(handle: unknown): unknown {
    this.handles.keep(this.handles.own(handle));
    return handle;
  }

  release(handle: unknown): void {
    this.handles.release(this.handles.own(handle));
  }

  same(a: unknown, b: unknown): boolean {
    const { handles } = this;
    if (isPrimitive(a) || isPrimitive(b)) return sameValueZero(a, b);
    return handles.refOf(handles.own(a)) === handles.refOf(handles.own(b));
  }

  is(value: unknown, schema: ObjectSchema): boolean {
    const layout = this.runtime.layoutOf(checkObjectSchema('is', schema));
    return value instanceof BaseHandle && value.$layout === layout;
  }

  save(value: unknown): Uint8Array {
    return saveImage(isPrimitive(value) ? this.import(value) : this.handles.own(value));
  }

  load(image: Uint8Array, schema: Schema): unknown {
    return this.scope(() =>
      loadImage(this.runtime, image, checkSchema('The second argument of load', schema)),
    );
  }

  toRoot(root: Root, handle: unknown): void {
    checkRoot(root).set(handle === null ? NULL : this.handles.refOf(this.handles.own(handle)));
  }

  fromRoot(root: Root, schema: Schema): unknown {
    this.runtime.register(schema);
    const expected = new Codec(this.runtime, schema, 'What the root holds');
    return this.scope(() => {
      const value = this.anything.decode(checkRoot(root).get());
      expected.checkKey(value);
      return value;
    });
  }

  dispose(): void {
    this.handles.dispose();
  }
}

function checkObjectSchema(call: string, schema: Schema): ObjectSchema {
  if (typeof schema === 'object' && schema !== null && isObjectSchema(schema)) return schema;
  const name = nameOf(checkSchema(`The schema of ${call}`, schema));
  throw new InvalidArgumentError(`${call} takes the schema of a struct or a collection, not ${name}.`);
}

function checkRoot(root: Root): Root {
  if (typeof root?.get === 'function' && typeof root.release === 'function') return root;
  throw new InvalidArgumentError(`Expected a root of the heap, not ${describe(root)}.`);
}
