import { type Heap, InvalidArgumentError, NULL, type Root, UnsupportedError } from '@tricolor/heap';
import { checkFunction, checkOptions, uncheckedOf } from '@tricolor/heap/collector';
import type { JSONOptions, Store, StoreOptions } from './api';
import { Codec } from './codec';
import { describe } from './describe';
import { allChunks, Chunks } from './graph/chunks';
import type { Source } from './graph/feed';
import { anchorIn } from './handles/handle';
import type { HandleTable } from './handles/handle-table';
import { loadImage, loadImageStream } from './image/load';
import { ImageEncoder, saveImage } from './image/save';
import { parseJSON, parseJSONStream } from './json/parse';
import { JSONEncoder } from './json/stringify';
import { lookUp } from './lookup';
import { exportGraph } from './plain/export';
import { Runtime } from './runtime';
import { admits, checkSchema, isObjectSchema, nameOf, type ObjectSchema, type Schema, takes } from './schema';
import { classOf } from './values/leaves';
import { isPrimitive, sameValueZero } from './values/primitives';

/** Makes this thread's store for a heap. */
export function createStore(heap: Heap, options: StoreOptions = {}): Store {
  if (typeof heap?.addRootProvider !== 'function') {
    throw new InvalidArgumentError(`createStore takes a heap from createHeap, not ${describe(heap)}.`);
  }
  const { schemas = [] } = checkOptions('createStore', options, ['schemas']);
  if (!Array.isArray(schemas))
    throw new InvalidArgumentError(`schemas must be an array, not ${describe(schemas)}.`);
  // The types in `Store` are computed from schemas, which the compiler cannot check an implementation against.
  return new HeapStore(new Runtime(uncheckedOf(heap), schemas)) as Record<keyof Store, unknown> as Store;
}

/** Its fields are private to the language, so that a logger which meets a store does not walk into the heap. */
class HeapStore {
  readonly #runtime: Runtime;
  readonly #handles: HandleTable;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#handles = runtime.handles;
  }

  get handleCount(): number {
    return this.#handles.count;
  }

  create(schema: ObjectSchema, source?: unknown): unknown {
    const isData = !isPrimitive(source) && anchorIn(source) === null;
    if (checkObjectSchema('create', schema).kind === 'union') {
      this.#runtime.register(schema);
      if (!isData)
        throw new InvalidArgumentError(
          `A ${schema.name} is made from an object with its tag and fields, not ${describe(source)}.`,
        );
      const codec = new Codec(this.#runtime, schema, 'The value');
      return codec.decode(codec.encode(source));
    }
    const layout = this.#runtime.layoutOf(schema);
    if (source === undefined && schema.kind !== 'struct') return layout.wrap(layout.allocate());
    if (!isData || !layout.form.matches(source as object))
      throw new InvalidArgumentError(
        `A ${layout.name} is made from ${layout.form.name}, not ${describe(source)}.`,
      );
    return layout.wrap(layout.copyIn(source as object));
  }

  import(value: unknown): unknown {
    if (isPrimitive(value) && admits('any', value)) return value;
    const { anything } = this.#runtime;
    return anything.decode(anything.encode(value));
  }

  export(value: unknown): unknown {
    return isPrimitive(value) ? this.import(value) : exportGraph(this.#handles.own(value));
  }

  parseJSON(input: unknown): unknown {
    return parseJSON(this.#runtime, input);
  }

  parseJSONStream(source: Source): Promise<unknown> {
    return parseJSONStream(this.#runtime, source);
  }

  stringifyJSON(value: unknown, options: JSONOptions = {}): string {
    return allChunks(this.#runtime, value, true, new JSONEncoder(this.#runtime, options)).join('');
  }

  stringifyJSONStream(value: unknown, options: JSONOptions = {}): IterableIterator<string> {
    return new Chunks(this.#runtime, value, true, new JSONEncoder(this.#runtime, options));
  }

  lookup(value: unknown, path: unknown): unknown {
    return lookUp(this.#handles, value, path);
  }

  scope<T>(work: () => T): T {
    if (typeof work !== 'function')
      throw new InvalidArgumentError(`scope takes a function, not ${describe(work)}.`);
    return this.#handles.scope(() => runAtOnce('A scope', work));
  }

  keep(handle: unknown): unknown {
    this.#handles.keep(this.#handles.own(handle));
    return handle;
  }

  release(handle: unknown): void {
    this.#handles.release(this.#handles.own(handle));
  }

  same(a: unknown, b: unknown): boolean {
    if (isPrimitive(a) || isPrimitive(b)) return sameValueZero(a, b);
    return this.#handles.own(a).ref === this.#handles.own(b).ref;
  }

  is(value: unknown, schema: ObjectSchema): boolean {
    const layout = this.#runtime.layoutOf(checkObjectSchema('is', schema));
    const actual = anchorIn(value)?.layout;
    if (schema.kind !== 'union') return actual === layout;
    return actual?.handles === this.#handles && takes(schema, actual.definition.schema);
  }

  withLock<T>(handle: unknown, work: () => T): T {
    const { layout, ref } = this.#handles.own(handle);
    checkFunction('The work under a lock', work);
    if (layout.locks !== this.#runtime.locks)
      throw new UnsupportedError(`A ${layout.name} has so many fields that it has no lock.`);
    return layout.locking(ref, () => runAtOnce('A lock', work));
  }

  update(handle: unknown, key: unknown, change: (value: unknown) => unknown): unknown {
    const anchor = this.#handles.own(handle);
    checkFunction('The change of an update', change);
    return this.withLock(handle, () => {
      const { layout } = anchor;
      const old = layout.member(anchor, key);
      layout.setMember(
        anchor,
        key,
        runAtOnce('An update', () => change(old)),
      );
      return layout.member(anchor, key);
    });
  }

  save(value: unknown): Uint8Array {
    return saveImage(this.#runtime, value);
  }

  saveStream(value: unknown): IterableIterator<Uint8Array> {
    return new Chunks(this.#runtime, value, false, new ImageEncoder(this.#runtime));
  }

  load(image: Uint8Array, schema: Schema): unknown {
    return loadImage(this.#runtime, image, checkSchema('The second argument of load', schema));
  }

  async loadStream(source: Source, schema: Schema): Promise<unknown> {
    return loadImageStream(this.#runtime, source, checkSchema('The second argument of loadStream', schema));
  }

  toRoot(root: Root, handle: unknown): void {
    checkRoot(root).set(handle === null ? NULL : this.#handles.own(handle).ref);
  }

  fromRoot(root: Root, schema: Schema): unknown {
    this.#runtime.register(schema);
    const expected = new Codec(this.#runtime, schema, 'What the root holds');
    return this.#handles.scope(() => {
      const value = this.#runtime.decode(checkRoot(root).get());
      return expected.isKey(value) ? value : expected.refuse(value);
    });
  }

  dispose(): void {
    this.#runtime.dispose();
  }
}

/** Refuses work that would go on after an `await`: before it starts, where that can be told. */
function runAtOnce<T>(what: string, work: () => T): T {
  if ((work as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] !== 'AsyncFunction') {
    const result = work();
    if (isPrimitive(result) || anchorIn(result) !== null || classOf(result) !== 'Promise') return result;
    // The rest of the work will fail on its released handles. Nobody has this promise, so that would end the process.
    (result as Promise<unknown>).catch(() => {});
  }
  throw new InvalidArgumentError(
    `${what} ends at its first await, so its work cannot be async. In async code, use handles with no scope.`,
  );
}

function checkObjectSchema(call: string, schema: Schema): ObjectSchema {
  if (typeof schema === 'object' && schema !== null && isObjectSchema(schema)) return schema;
  const name = nameOf(checkSchema(`The schema of ${call}`, schema));
  throw new InvalidArgumentError(
    `${call} takes the schema of a union, a struct or a collection, not ${name}.`,
  );
}

function checkRoot(root: Root): Root {
  if (typeof root?.get === 'function' && typeof root.release === 'function') return root;
  throw new InvalidArgumentError(`Expected a root of the heap, not ${describe(root)}.`);
}
