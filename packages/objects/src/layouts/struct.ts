import { type Field, type FieldKind, type Ref, TypeMismatchError } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import { Codec, type Raw } from '../codec';
import type { Definition } from '../definitions';
import { describe } from '../describe';
import type { ItemSink, ItemStack } from '../graph/item-stack';
import { type StructHandleClass, structHandleClass } from '../handles/struct-handle';
import type { Runtime } from '../runtime';
import { nameOf, type VariantSchema } from '../schema';
import { Layout, type Sample } from './layout';

/** A struct is one heap struct. Each heap field is named with its schema too, so that the heap tells versions apart. */
export class StructLayout extends Layout {
  readonly codecs: Codec[];
  readonly fields: Field[];
  /** Present in a variant of a union. */
  readonly variant: VariantSchema['variant'] | undefined;
  private readonly Handle: StructHandleClass;

  constructor(runtime: Runtime, definition: Definition) {
    const { schema, fieldNames, values } = definition;
    const labels = fieldNames.map((name, index) => `${name}: ${nameOf(values[index])}`);
    const codecs = fieldNames.map(
      (name, index) => new Codec(runtime, values[index], `${schema.name}.${name}`),
    );
    const kinds = labels.map((label, index): [string, FieldKind] => [label, codecs[index].kind]);
    super(runtime, definition, runtime.defineObject(schema.name, Object.fromEntries(kinds)));
    this.codecs = codecs;
    this.fields = labels.map((label) => this.type.fields[label]);
    this.variant = (schema as VariantSchema).variant;
    this.Handle = structHandleClass(this);
  }

  get advice(): string {
    return `Its fields are: ${this.definition.fieldNames.join(', ')}.`;
  }

  wrap(obj: Ref): object {
    return new this.Handle(this.handles.anchor(this, obj));
  }

  codecAt(index: number): Codec {
    return this.codecs[index];
  }

  spill(obj: Ref, sink: ItemSink): void {
    for (let index = 0; index < this.fields.length; index++)
      this.codecs[index].spill(sink, this.load(obj, index));
  }

  fill(items: ItemStack, at: number): void {
    const { codecs } = this;
    for (let index = 0; index < codecs.length; index++)
      if (codecs[index].kind === 'ref') items.box(at + 1 + index);
    const obj = items.objectAt(at, this);
    for (let index = 0; index < codecs.length; index++)
      this.store(obj, index, codecs[index].take(items, at + 1 + index));
  }

  /** Data with no plain object inside can have no sharing to keep, and skips the tables of a general import. */
  override copyIn(source: object): Ref {
    const { heap, codecs } = this;
    const values = this.form.valuesOf(source);
    for (let index = 0; index < codecs.length; index++)
      if (codecs[index].isPlainData(values[index])) return super.copyIn(source);
    const slot = heap.push(this.allocate());
    try {
      for (let index = 0; index < codecs.length; index++) {
        const raw = codecs[index].encode(values[index]);
        this.store(heap.localAt(slot), index, raw);
      }
      return heap.localAt(slot);
    } finally {
      heap.pop();
    }
  }

  sample(owner: Rooted): Sample {
    const entries = this.definition.fieldNames.map((name, index): [string, unknown] => [
      name,
      this.get(owner, index),
    ]);
    return { entries, size: entries.length };
  }

  member(owner: Rooted, name: unknown): unknown {
    const index = this.definition.fieldNames.indexOf(name as string);
    if (index >= 0) return this.get(owner, index);
    return name === this.variant?.tag ? this.variant?.value : undefined;
  }

  setMember(owner: Rooted, name: unknown, value: unknown): void {
    const index = this.definition.fieldNames.indexOf(name as string);
    if (index < 0) throw new TypeMismatchError(`${this.name} has no field ${describe(name)}. ${this.advice}`);
    this.set(owner, index, value);
  }

  keyOfProperty(): undefined {
    return undefined;
  }

  /** One load needs no lock. So it may see a struct while another thread is between two stores under `withLock`. */
  get(owner: Rooted, index: number): unknown {
    const codec = this.codecs[index];
    if (this.locks === null) return codec.decode(this.load(owner.ref, index));
    // A double that is read while it is written may be torn.
    if (codec.kind === 'f64') return this.reading(owner, (obj) => codec.decode(this.load(obj, index)));
    this.locks.poll();
    const field = this.fields[index];
    const obj = owner.ref;
    return codec.decode(
      codec.kind === 'ref'
        ? this.heap.loadRef(obj, field as Field<'ref'>)
        : this.heap.loadI32(obj, field as Field<'i32'>),
    );
  }

  set(owner: Rooted, index: number, value: unknown): void {
    const codec = this.codecs[index];
    if (this.locks === null) {
      const raw = codec.encode(value);
      this.store(owner.ref, index, raw);
    } else {
      this.storing(owner, codec, value, (stored) => this.publish(owner, index, codec.encode(stored)));
    }
  }

  private publish(owner: Rooted, index: number, raw: Raw): void {
    const { kind } = this.codecs[index];
    if (kind === 'ref') this.heap.storeRef(owner.ref, this.fields[index] as Field<'ref'>, raw as Ref);
    else if (kind === 'i32') this.heap.storeI32(owner.ref, this.fields[index] as Field<'i32'>, raw);
    else this.store(owner.ref, index, raw);
  }

  private load(obj: Ref, index: number): Raw {
    const { kind } = this.codecs[index];
    const field = this.fields[index];
    if (kind === 'ref') return this.heap.getRef(obj, field as Field<'ref'>);
    return kind === 'i32'
      ? this.heap.getI32(obj, field as Field<'i32'>)
      : this.heap.getF64(obj, field as Field<'f64'>);
  }

  private store(obj: Ref, index: number, raw: Raw): void {
    const { kind } = this.codecs[index];
    const field = this.fields[index];
    if (kind === 'ref') this.heap.setRef(obj, field as Field<'ref'>, raw as Ref);
    else if (kind === 'i32') this.heap.setI32(obj, field as Field<'i32'>, raw);
    else this.heap.setF64(obj, field as Field<'f64'>, raw);
  }
}
