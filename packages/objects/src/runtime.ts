import { type ArrayType, type FieldKind, type Heap, type Ref, TypeMismatchError } from '@tricolor/heap';
import { type Definition, newDefinitions } from './definitions';
import { HandleTable } from './handle-table';
import { KeyHasher } from './layouts/key-hasher';
import type { Layout } from './layouts/layout';
import { MapLayout } from './layouts/map';
import { StructLayout } from './layouts/struct';
import { VectorLayout } from './layouts/vector';
import { WeakMapLayout } from './layouts/weak-map';
import { Primitives } from './primitives';
import { dynamic, type ObjectSchema, type Schema } from './schema';

const LAYOUTS = { struct: StructLayout, vector: VectorLayout, map: MapLayout, weakMap: WeakMapLayout };

/**
 * Binds schemas to one heap. All that it holds follows from the schemas alone, so a second thread that binds
 * the same schemas reads the same objects.
 */
export class Runtime {
  readonly handles: HandleTable;
  readonly primitives: Primitives;
  readonly hasher: KeyHasher;
  readonly chunkTypes: Readonly<Record<FieldKind, ArrayType>>;
  readonly definitions = new Map<string, Definition>();
  private readonly byName = new Map<string, Layout>();
  private readonly byTypeId: Layout[] = [];
  private readonly bySchema = new WeakMap<ObjectSchema, Layout>();

  constructor(
    readonly heap: Heap,
    schemas: readonly Schema[],
  ) {
    // A bad schema is refused before the heap gets a root provider that nobody could release.
    const definitions = newDefinitions([...Object.values(dynamic), ...schemas], this.definitions);
    this.primitives = new Primitives(heap);
    this.chunkTypes = {
      ref: heap.defineArray('objects.Refs', 'ref'),
      i32: heap.defineArray('objects.Integers', 'i32'),
      f64: heap.defineArray('objects.Doubles', 'f64'),
    };
    this.handles = new HandleTable(heap);
    this.hasher = new KeyHasher(heap, this.handles, this.primitives.strings.packer);
    this.bind(definitions);
  }

  /** Binds all that a schema reaches. */
  register(schema: Schema): void {
    this.bind(newDefinitions([schema], this.definitions));
  }

  layoutOf(schema: ObjectSchema): Layout {
    let layout = this.bySchema.get(schema);
    if (layout === undefined) {
      this.register(schema);
      layout = this.layoutNamed(schema.name);
      this.bySchema.set(schema, layout);
    }
    return layout;
  }

  layoutNamed(name: string): Layout {
    return this.byName.get(name) as Layout;
  }

  layoutAt(obj: Ref): Layout {
    const { id, name } = this.heap.typeOf(obj);
    const layout = this.byTypeId[id];
    if (layout !== undefined) return layout;
    throw new TypeMismatchError(
      `This store has no schema that matches the heap's ${name}. Pass the one that made it in the schemas option.`,
    );
  }

  private bind(definitions: Map<string, Definition>): void {
    for (const [name, definition] of definitions) {
      const layout = new LAYOUTS[definition.schema.kind](this, definition);
      this.definitions.set(name, definition);
      this.byName.set(name, layout);
      this.byTypeId[layout.type.id] = layout;
    }
  }
}
