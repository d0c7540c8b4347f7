import type { Root } from '../api';
import type { CollectionKind } from '../collector/contract';
import { type Address, REF_ARRAY } from '../collector/layout';
import type { Engine } from '../engine';
import type { TypeInfo } from '../type-table';
import type { ArrayType, ElementKind, Field, FieldKind, FieldLayout, HeapType, StructType } from '../types';
import { NULL, type Ref } from '../values';
import { type Checker, checkedField } from './checker';
import { ScalarBarrierHeap } from './scalar-barrier-heap';

/**
 * The `Heap` for the cases that need a look at every access: barriers on loads or roots, `checked`
 * mode, and a memory whose views can be detached. Other heaps carry none of this.
 */
export class InterceptedHeap extends ScalarBarrierHeap {
  constructor(
    engine: Engine,
    private readonly checker: Checker | null,
  ) {
    super(engine);
  }

  override typeOf(obj: Ref): TypeInfo {
    this.use(obj);
    return super.typeOf(obj);
  }

  override is(value: Ref, type: HeapType): boolean {
    return super.is(this.take(value), type);
  }

  override alloc(type: StructType): Ref {
    this.refresh();
    return this.checker === null
      ? super.alloc(type)
      : this.give(this.around('alloc', () => super.alloc(type)));
  }

  override allocArray(type: ArrayType, length: number): Ref {
    this.refresh();
    if (this.checker === null) return super.allocArray(type, length);
    return this.give(this.around('allocArray', () => super.allocArray(type, length)));
  }

  override allocFixed(type: StructType): Ref {
    return this.give(this.around('allocFixed', () => super.allocFixed(type)));
  }

  override allocFixedArray(type: ArrayType, length: number): Ref {
    return this.give(this.around('allocFixedArray', () => super.allocFixedArray(type, length)));
  }

  override collect(kind?: CollectionKind): void {
    this.around('collect', () => super.collect(kind));
  }

  override safepoint(): void {
    this.around('safepoint', () => super.safepoint());
  }

  override step(budgetMs: number): boolean {
    return this.around('step', () => super.step(budgetMs));
  }

  override trim(): number {
    return this.around('trim', () => super.trim());
  }

  override length(array: Ref): number {
    this.use(array);
    return super.length(array);
  }

  override getRef(obj: Ref, field: Field<'ref'>): Ref {
    return this.load(obj, obj + this.offset(obj, field, 'ref'));
  }

  override setRef(obj: Ref, field: Field<'ref'>, value: Ref): void {
    super.setRef(obj, this.offset(obj, field, 'ref'), this.take(value));
  }

  override getI32(obj: Ref, field: Field<'i32'>): number {
    return super.getI32(obj, this.offset(obj, field, 'i32'));
  }

  override setI32(obj: Ref, field: Field<'i32'>, value: number): void {
    super.setI32(obj, this.offset(obj, field, 'i32'), value);
  }

  override getF64(obj: Ref, field: Field<'f64'>): number {
    return super.getF64(obj, this.offset(obj, field, 'f64'));
  }

  override setF64(obj: Ref, field: Field<'f64'>, value: number): void {
    super.setF64(obj, this.offset(obj, field, 'f64'), value);
  }

  override getRefAt(array: Ref, index: number): Ref {
    return this.load(array, this.elements(array, index, REF_ARRAY) + index);
  }

  override setRefAt(array: Ref, index: number, value: Ref): void {
    super.setRefAt(array, index, this.take(value));
  }

  override typeIdAt(obj: Ref): number {
    return this.typeOf(obj).id;
  }

  override lengthAt(array: Ref): number {
    return this.length(array);
  }

  override refAt(array: Ref, index: number): Ref {
    return this.getRefAt(array, index);
  }

  override putRefAt(array: Ref, index: number, value: Ref): void {
    this.setRefAt(array, index, value);
  }

  override i32At(array: Ref, index: number): number {
    return this.getI32At(array, index);
  }

  override localAt(slot: number): Ref {
    return this.local(slot);
  }

  override root(value: Ref): Root {
    const root = super.root(this.changeRoot(NULL, value));
    return {
      get: (): Ref => this.give(root.get()),
      set: (next: Ref): void => root.set(this.changeRoot(root.get(), next)),
      release: (): void => {
        // A disposed heap has no engine, and its roots are released with no further ado.
        if (this.engine !== undefined) this.changeRoot(root.get(), NULL);
        root.release();
      },
    };
  }

  override push(value: Ref): number {
    const slot = super.push(this.take(value));
    this.barriers.writeRoot?.(NULL, value);
    return slot;
  }

  override local(slot: number): Ref {
    return this.give(super.local(slot));
  }

  override setLocal(slot: number, value: Ref): void {
    super.setLocal(slot, this.changeRoot(super.local(slot), value));
  }

  override pop(count = 1): void {
    super.pop(count);
    if (this.barriers.writeRoot === undefined) return;
    const { slots, depth } = this.stack;
    for (let slot = depth; slot < depth + count; slot++) this.changeRoot(slots[slot] as Ref, NULL);
  }

  override revive(value: Ref): Ref {
    this.refresh();
    return super.revive(value);
  }

  protected override outOfTurn<T>(work: () => T): T {
    return this.around('safeRegion', () => super.outOfTurn(work));
  }

  protected override encodeField(typeId: number, field: FieldLayout): Field {
    // The built-in types are defined before `checker` is set, and no program gets their fields to use.
    return this.checker ? checkedField(typeId, field) : super.encodeField(typeId, field);
  }

  protected override elements(array: Ref, index: number, form: number): Address {
    this.use(array);
    return super.elements(array, index, form);
  }

  protected override writesInBulk(array: Ref, kind: ElementKind, start: number, count: number): boolean {
    return kind !== 'ref' && super.writesInBulk(array, kind, start, count);
  }

  protected override takesRange(count: number): boolean {
    return this.checker === null && this.barriers.read === undefined && super.takesRange(count);
  }

  private refresh(): void {
    if (this.words.length === 0) this.replaceViews();
  }

  private around<T>(call: string, run: () => T): T {
    this.refresh();
    return this.checker === null ? run() : this.checker.around(call, run);
  }

  private use(obj: Ref): void {
    this.refresh();
    this.checker?.object(obj);
  }

  protected override take(value: Ref): Ref {
    this.refresh();
    this.checker?.value(value);
    return value;
  }

  protected override give(value: Ref): Ref {
    this.checker?.give(value);
    return value;
  }

  protected override offset<K extends FieldKind>(obj: Ref, field: Field<K>, kind: K): Field<K> {
    this.refresh();
    return this.checker === null ? field : (this.checker.field(obj, field, kind) as Field<K>);
  }

  private load(obj: Ref, slot: Address): Ref {
    return this.give(this.barriers.read ? this.barriers.read(obj, slot) : (this.words[slot] as Ref));
  }

  private changeRoot(old: Ref, value: Ref): Ref {
    this.take(value);
    this.barriers.writeRoot?.(old, value);
    return value;
  }
}
