import type { AddedProvider, Heap, HeapStats, Root, RootProvider, RootProviderOptions } from '../api';
import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
} from '../arguments';
import type { Capabilities, CollectionKind, Placement } from '../collector/contract';
import { arrayWords, FIXED, MAX_BUFFERED_WORDS } from '../collector/layout';
import type { Member } from '../collector/team';
import type { Engine } from '../engine';
import { HeapStateError, InvalidArgumentError, TypeMismatchError, UnsupportedError } from '../errors';
import type { Finalizer } from '../references/finalizers';
import { MAX_OWNED_BYTES } from '../references/owned-bytes';
import { KEY, VALUE } from '../references/weak-table';
import type { ShadowStack } from '../roots/shadow-stack';
import { SharedTypes } from '../shared-types';
import type { ArrayInfo, StructInfo, TypeInfo, TypeSite } from '../type-table';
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
import { AtomicAccessors } from './atomic-accessors';
import { disarm } from './disposed';
import { refuseLength, refuseType } from './refusals';

/** The `Heap` for a collector with no barrier on loads, scalars or roots. Its fast paths are here; the rest goes to the engine. */
export class DirectHeap extends AtomicAccessors implements Heap {
  readonly capabilities: Capabilities;
  readonly weakRefType: StructType;
  readonly ephemeronType: StructType;
  protected readonly stack: ShadowStack;
  private readonly site: TypeSite;

  constructor(engine: Engine) {
    super(engine);
    this.capabilities = Object.freeze({ ...engine.collector.capabilities });
    this.stack = engine.roots.stack;
    this.site = {
      heap: this,
      buffers: engine.buffers,
      encodeField: (typeId, field): Field => this.encodeField(typeId, field),
    };
    engine.sharedTypes = engine.team && new SharedTypes(engine.team, engine.typeTable, this.site);
    engine.onFailure = (error): void => disarm(this, () => error);
    this.weakRefType = this.defineStruct('WeakRef', { key: 'i32', value: 'i32' });
    this.ephemeronType = this.defineStruct('Ephemeron', { key: 'i32', value: 'i32' });
  }

  get ready(): Promise<void> {
    return this.engine.plan.helpers?.ready() ?? Promise.resolve();
  }

  defineStruct<const F extends FieldKinds>(name: string, fields: F, options?: TypeOptions): StructType<F> {
    const type: StructType = this.declare(() =>
      this.engine.typeTable.defineStruct(this.site, name, fields, options),
    );
    return type as StructType<F>;
  }

  defineArray<const K extends ElementKind>(name: string, kind: K, options?: TypeOptions): ArrayType<K> {
    const type: ArrayType = this.declare(() =>
      this.engine.typeTable.defineArray(this.site, name, kind, options),
    );
    return type as ArrayType<K>;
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

  localAt(slot: number): Ref {
    return this.stack.slots[slot] as Ref;
  }

  setLocal(slot: number, value: Ref): void {
    this.stack.set(slot, value);
  }

  pop(count = 1): void {
    this.stack.pop(count);
  }

  addRootProvider(provider: RootProvider, options: RootProviderOptions = {}): AddedProvider {
    checkFunction('A root provider', provider);
    const { ambiguous = false, reportsChanges = false } = checkOptions('addRootProvider', options, [
      'ambiguous',
      'reportsChanges',
    ]);
    if (checkBoolean('ambiguous', ambiguous)) this.requirePins('take ambiguous roots');
    if (checkBoolean('reportsChanges', reportsChanges) && ambiguous)
      throw new InvalidArgumentError(
        'An ambiguous root provider cannot have reportsChanges: every pause reads all of it.',
      );
    return this.engine.roots.providers.add(
      provider,
      ambiguous ? 'ambiguous' : reportsChanges ? 'reporting' : 'exact',
    );
  }

  pin(obj: Ref): void {
    this.requirePins('pin');
    this.engine.roots.pin(this.object(obj));
    this.engine.locked(() => this.engine.plan.pin?.(obj));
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

  trim(): number {
    return this.engine.mayCollect(() => this.engine.trimming.trim(() => this.replaceViews()));
  }

  setOwnedBytes(obj: Ref, bytes: number): void {
    const { engine } = this;
    this.object(obj);
    checkInteger('The owned bytes', bytes, 0, MAX_OWNED_BYTES);
    engine.locked(() => engine.references.setOwnedBytes(obj, bytes));
  }

  hint(obj: Ref): void {
    if (!isRef(obj)) return;
    this.object(obj);
    const { engine } = this;
    if (engine.plan.hint === undefined) return;
    engine.lock();
    engine.plan.hint(obj);
    engine.unlock();
  }

  weakRef(obj: Ref): Ref {
    return this.allocWeak(this.weakRefType, obj, NULL);
  }

  softRef(obj: Ref): Ref {
    return this.allocWeak(this.weakRefType, obj, this.engine.references.softs.tick());
  }

  deref(weak: Ref): Ref {
    const { memory, plan, references } = this.engine;
    const target = this.readWeak(this.weakRefType, weak, KEY);
    if (target !== NULL && memory.words[weak + VALUE] !== NULL) {
      plan.barriers?.writeScalars?.(weak, weak + VALUE, weak + VALUE + 1);
      memory.words[weak + VALUE] = references.softs.tick();
    }
    return target;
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
    this.object(obj);
    checkFunction('A finalizer', callback);
    this.engine.locked(() => this.engine.references.addFinalizer(obj, callback));
  }

  runFinalizers(): number {
    const { engine } = this;
    const next = (): [Ref, Finalizer] | undefined => engine.locked(() => engine.references.takeDue());
    let count = 0;
    for (let due = next(); due !== undefined; due = next(), count++) {
      const [obj, finalizer] = due;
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
    const { engine } = this;
    this.object(obj);
    return engine.shared ? engine.locked(() => engine.references.hashOf(obj)) : engine.references.hashOf(obj);
  }

  stats(): HeapStats {
    this.engine.memory.refresh();
    return this.engine.stats();
  }

  verify(): void {
    this.engine.memory.refresh();
    this.engine.inspect(() => verifyHeap(this.engine));
  }

  dispose(): void {
    this.engine.enter();
    this.engine.close();
    disarm(this, (call) => new HeapStateError(`Cannot call ${call}: the heap is disposed.`));
  }

  asMember(): Member {
    const { engine } = this;
    return {
      plan: engine.plan,
      roots: engine.roots,
      openRoots: (): void => engine.openRoots(),
      callOut: <T>(callback: string, run: () => T): T => engine.callOut(callback, run),
      outOfTurn: <T>(work: () => T): T => this.outOfTurn(work),
      recover: (): void => engine.recover(),
      stall: <T>(work: () => T): T => engine.stall(work),
      fail: (reason): never => engine.fail(reason),
      take: (value): Ref => this.take(value),
      give: (value): Ref => this.give(value),
    };
  }

  /** Hands the program a value that it did not read from a strong slot. */
  revive(value: Ref): Ref {
    const { barriers } = this.engine.plan;
    return this.give(barriers?.readWeak && isRef(value) ? barriers.readWeak(value) : value);
  }

  protected outOfTurn<T>(work: () => T): T {
    return this.engine.mayCollect(work);
  }

  private declare<T extends TypeInfo>(define: () => T): T {
    return this.engine.sharedTypes?.declare(define) ?? define();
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
    const { engine, stack } = this;
    const { depth } = stack;
    try {
      this.push(this.object(key));
      this.push(value);
      const weak = this.alloc(type);
      engine.locked(() => engine.references.addWeak(weak, this.local(depth), this.local(depth + 1)));
      return weak;
    } finally {
      this.pop(stack.depth - depth);
    }
  }

  private readWeak(type: StructType, weak: Ref, offsetWords: number): Ref {
    const actual = this.typeOf(weak);
    if (actual !== type) {
      throw new TypeMismatchError(`Expected a ${type.name}, but the object at ${weak} is a ${actual.name}.`);
    }
    return this.revive(this.engine.references.read(weak, offsetWords));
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
