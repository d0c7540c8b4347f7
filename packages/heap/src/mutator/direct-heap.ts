import type { Heap, HeapStats, Root, RootProvider, RootProviderOptions } from '../api';
import { checkBoolean, checkChoice, checkFunction, checkNumber, checkOptions } from '../arguments';
import { bufferTable, type Capabilities, type CollectionKind, type Placement } from '../collector/contract';
import { arrayWords, FIXED, MAX_BUFFERED_WORDS } from '../collector/layout';
import type { Engine } from '../engine';
import { TypeMismatchError, UnsupportedError } from '../errors';
import type { Finalizer } from '../references/reference-tables';
import { KEY, VALUE } from '../references/weak-table';
import type { ShadowStack } from '../roots/shadow-stack';
import type { ArrayInfo, StructInfo, TypeSite } from '../type-table';
import type {
  ArrayType,
  ElementKind,
  Field,
  FieldKinds,
  FieldLayout,
  StructType,
  TypeOptions,
} from '../types';
import { isRef, NULL, type Ref } from '../values';
import { verifyHeap } from '../verify';
import { Accessors } from './accessors';
import { disarm } from './disposed';
import { refuseLength, refuseType } from './refusals';

/** The `Heap` for a collector with at most a write barrier. Its fast paths are here; the rest goes to the engine. */
export class DirectHeap extends Accessors implements Heap {
  readonly capabilities: Capabilities;
  readonly ready: Promise<void>;
  readonly weakRefType: StructType;
  readonly ephemeronType: StructType;
  protected readonly stack: ShadowStack;
  private readonly site: TypeSite;

  constructor(engine: Engine) {
    super(engine);
    this.capabilities = Object.freeze({ ...engine.collector.capabilities });
    this.ready = engine.plan.ready ?? Promise.resolve();
    this.stack = engine.roots.stack;
    this.site = {
      heap: this,
      // Under stress every allocation has to reach the engine, which counts them.
      buffers: bufferTable((sizeWords) =>
        engine.options.stress > 0 ? undefined : engine.plan.bufferFor?.(sizeWords),
      ),
      encodeField: (typeId, field): Field => this.encodeField(typeId, field),
    };
    this.weakRefType = this.defineStruct('WeakRef', { key: 'i32', value: 'i32' });
    this.ephemeronType = this.defineStruct('Ephemeron', { key: 'i32', value: 'i32' });
  }

  defineStruct<const F extends FieldKinds>(name: string, fields: F, options?: TypeOptions): StructType<F> {
    return this.engine.typeTable.defineStruct(
      this.site,
      name,
      fields,
      options,
    ) as StructType as StructType<F>;
  }

  defineArray<const K extends ElementKind>(name: string, kind: K, options?: TypeOptions): ArrayType<K> {
    return this.engine.typeTable.defineArray(this.site, name, kind, options) as ArrayType as ArrayType<K>;
  }

  alloc(type: StructType): Ref {
    if ((type as StructInfo)?.structOf === this) {
      const { buffer } = type as StructInfo;
      const obj = buffer.cursor;
      const end = obj + type.sizeWords;
      if (end <= buffer.limit) {
        buffer.cursor = end;
        this.words[obj] = (type as StructInfo).header;
        return obj as Ref;
      }
    }
    return this.allocStructSlowly(type as StructInfo, 0);
  }

  allocArray(type: ArrayType, length: number): Ref {
    const info = type as ArrayInfo;
    const sizeWords = this.arraySize(info, length);
    if (sizeWords <= MAX_BUFFERED_WORDS) {
      const buffer = info.buffers[sizeWords >> 1];
      const array = buffer.cursor;
      if (array + sizeWords <= buffer.limit) {
        buffer.cursor = array + sizeWords;
        this.words[array] = info.header;
        this.words[array + 1] = length;
        return array as Ref;
      }
    }
    return this.engine.allocate(info.header, length, sizeWords, placementOf(info, 0));
  }

  allocFixed(type: StructType): Ref {
    return this.allocStructSlowly(type as StructInfo, FIXED);
  }

  allocFixedArray(type: ArrayType, length: number): Ref {
    const sizeWords = this.arraySize(type as ArrayInfo, length);
    return this.engine.allocate((type as ArrayInfo).header | FIXED, length, sizeWords, 'fixed');
  }

  root(value: Ref): Root {
    return this.engine.roots.handles.create(value);
  }

  push(value: Ref): number {
    return this.stack.push(value);
  }

  local(slot: number): Ref {
    const { stack } = this;
    return stack.slots[stack.check(slot)] as Ref;
  }

  setLocal(slot: number, value: Ref): void {
    const { stack } = this;
    stack.slots[stack.check(slot)] = value;
  }

  pop(count = 1): void {
    this.stack.pop(count);
  }

  addRootProvider(provider: RootProvider, options: RootProviderOptions = {}): { release(): void } {
    checkFunction('A root provider', provider);
    const { ambiguous = false } = checkOptions('addRootProvider', options, ['ambiguous']);
    if (checkBoolean('ambiguous', ambiguous)) this.requirePins('take ambiguous roots');
    return this.engine.roots.providers.add(provider, ambiguous);
  }

  pin(obj: Ref): void {
    this.requirePins('pin');
    this.engine.roots.pin(this.object(obj));
    this.engine.plan.pin?.(obj);
  }

  unpin(obj: Ref): void {
    this.requirePins('pin');
    this.engine.roots.unpin(this.object(obj));
  }

  collect(kind: CollectionKind = 'full'): void {
    this.engine.collect(checkChoice('The kind of a collection', kind, ['full', 'partial']));
  }

  safepoint(): void {
    this.engine.safepoint();
  }

  step(budgetMs: number): boolean {
    return this.engine.step(checkNumber('budgetMs', budgetMs, 0, Number.POSITIVE_INFINITY));
  }

  hint(obj: Ref): void {
    if (!isRef(obj)) return;
    this.object(obj);
    this.engine.plan.hint?.(obj);
  }

  weakRef(obj: Ref): Ref {
    return this.allocWeak(this.weakRefType, obj, NULL);
  }

  deref(weak: Ref): Ref {
    return this.readWeak(this.weakRefType, weak, KEY);
  }

  ephemeron(key: Ref, value: Ref): Ref {
    return this.allocWeak(this.ephemeronType, key, value);
  }

  ephemeronKey(ephemeron: Ref): Ref {
    return this.readWeak(this.ephemeronType, ephemeron, KEY);
  }

  ephemeronValue(ephemeron: Ref): Ref {
    return this.readWeak(this.ephemeronType, ephemeron, VALUE);
  }

  addFinalizer(obj: Ref, callback: Finalizer): void {
    this.engine.references.addFinalizer(this.object(obj), checkFunction('A finalizer', callback));
  }

  runFinalizers(): number {
    const { due } = this.engine.references;
    let count = 0;
    for (; due.size > 0; count++) {
      const [obj, finalizer] = due.take();
      const root = this.root(this.revive(obj));
      try {
        finalizer(root.get());
      } finally {
        root.release();
      }
    }
    return count;
  }

  identityHash(obj: Ref): number {
    return this.engine.references.hashOf(this.object(obj));
  }

  stats(): HeapStats {
    this.engine.memory.refresh();
    return this.engine.stats();
  }

  verify(): void {
    this.engine.memory.refresh();
    verifyHeap(this.engine);
  }

  dispose(): void {
    this.engine.enter();
    this.engine.plan.dispose?.();
    this.engine.roots.handles.dispose();
    disarm(this);
  }

  /** Hands the program a value that it did not read from a strong slot. */
  revive(value: Ref): Ref {
    return value;
  }

  protected encodeField(_typeId: number, field: FieldLayout): Field {
    return field.offsetWords as Field;
  }

  /** Returns `obj` if it is an object. */
  private object(obj: Ref): Ref {
    this.typeOf(obj);
    return obj;
  }

  private allocStructSlowly(type: StructInfo, fixed: number): Ref {
    if (type?.structOf !== this) refuseType(type, 'struct');
    return this.engine.allocate(
      type.header | fixed,
      type.secondWord,
      type.sizeWords,
      placementOf(type, fixed),
    );
  }

  private arraySize(type: ArrayInfo, length: number): number {
    if (type?.arrayOf !== this) refuseType(type, 'array');
    if (typeof length !== 'number' || (length | 0) !== length || length < 0) refuseLength(length);
    return arrayWords(type.header, length);
  }

  private allocWeak(type: StructType, key: Ref, value: Ref): Ref {
    const { depth } = this.stack;
    try {
      this.push(this.object(key));
      this.push(value);
      const weak = this.alloc(type);
      this.engine.references.addWeak(weak, this.local(depth), this.local(depth + 1));
      return weak;
    } finally {
      this.pop(this.stack.depth - depth);
    }
  }

  private readWeak(type: StructType, weak: Ref, offsetWords: number): Ref {
    const actual = this.typeOf(weak);
    if (actual !== type) {
      throw new TypeMismatchError(`Expected a ${type.name}, but the object at ${weak} is a ${actual.name}.`);
    }
    return this.revive(this.words[weak + offsetWords] as Ref);
  }

  private requirePins(action: string): void {
    if (this.capabilities.pins) return;
    throw new UnsupportedError(
      `${this.engine.collector.name} cannot ${action}. Use allocFixed, or a collector with capabilities.pins.`,
    );
  }
}

function placementOf(type: StructInfo | ArrayInfo, fixed: number): Placement {
  return fixed !== 0 ? 'fixed' : type.pretenure ? 'old' : 'normal';
}
