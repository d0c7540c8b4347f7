import { type Heap, type HeapType, isRef, NULL, type Ref, type Root } from '@tricolor/heap';
import { forEachObject } from '@tricolor/heap/inspect';
import { expectSame, expectTrue } from '../expect';
import { reachableFrom, type Shadow, type Value } from './shadow';
import { defineShapes, read } from './shapes';

/** A third each of root handles, shadow stack slots and a root provider's slots. */
export const REGISTERS = 9;

/** An object that has to stay at its address. */
export interface Anchor {
  shadow: Shadow;
  obj: Ref;
}

/** A heap and its shadow graph, side by side. */
export class World {
  readonly types: HeapType[];
  readonly registers: Value[] = new Array(REGISTERS).fill(0);
  readonly pins: Anchor[] = [];
  /** An ambiguous root: a word that points into `ambiguousTarget`. */
  readonly ambiguous = new Int32Array(1);
  ambiguousTarget: Anchor | null = null;
  readonly weaks: Shadow[] = [];
  readonly owners = new Set<Shadow>();
  /** Finalizers that have not run. `mayRun` is set once the object has been unreachable in a call that may collect. */
  readonly finalizers = new Set<{ shadow: Shadow; mayRun: boolean }>();
  private readonly cells: Pick<Root, 'get' | 'set'>[] = [];

  constructor(readonly heap: Heap) {
    this.types = defineShapes(heap);
    const provided = new Int32Array(REGISTERS / 3);
    heap.addRootProvider(() => provided);
    if (heap.capabilities.pins) heap.addRootProvider(() => this.ambiguous, { ambiguous: true });
    for (let i = 0; i < REGISTERS / 3; i++) {
      const slot = heap.push(NULL);
      this.cells.push(
        heap.root(NULL),
        { get: () => heap.local(slot), set: (value) => heap.setLocal(slot, value) },
        { get: () => provided[i] as Ref, set: (value) => provided.fill(value, i, i + 1) },
      );
    }
  }

  get(register: number): Ref {
    return this.cells[register % REGISTERS].get();
  }

  valueIn(register: number): Value {
    return this.registers[register % REGISTERS];
  }

  set(register: number, ref: Ref, value: Value): void {
    this.cells[register % REGISTERS].set(ref);
    this.registers[register % REGISTERS] = value;
  }

  /** Call it before anything that may collect. Returns what has to survive. */
  mayCollect(...protectedValues: Value[]): Set<Shadow> {
    const live = this.reachable(false, protectedValues);
    for (const weak of this.weaks) weak.mayClear ||= weak.key !== null && !live.has(weak.key);
    for (const finalizer of this.finalizers) finalizer.mayRun ||= !live.has(finalizer.shadow);
    for (const owner of this.owners) owner.mayOwnNothing ||= !live.has(owner);
    return live;
  }

  /** After a collection that has spared only these objects: all that refers weakly to another must be cleared. */
  clearUnless(live: Set<Shadow>): void {
    if (!this.heap.capabilities.cycles) return;
    for (const weak of this.weaks) if (weak.key !== null && !live.has(weak.key)) clear(weak);
  }

  /** Collects until no finalizer is due, and checks that exactly the unreachable has gone. */
  collectExactly(): void {
    const { heap } = this;
    const exact = heap.capabilities.cycles;
    for (;;) {
      this.compare();
      this.mayCollect();
      heap.collect();
      // Which soft references are cleared is the heap's choice, and this finds it out.
      this.compare();
      const live = this.reachable(true);
      this.clearUnless(live);
      if (exact) this.checkOwnedBytes(live);
      const due = [...this.finalizers].filter(({ shadow }) => exact && !live.has(shadow));
      if (heap.runFinalizers() === 0 && due.length === 0) {
        let count = 0;
        forEachObject(heap, () => count++);
        if (exact) expectSame('After collect(), the number of objects', count, live.size);
        break;
      }
      expectTrue(!due.some((each) => this.finalizers.has(each)), 'An unreachable object was not finalized.');
    }
    this.compare();
  }

  /** Walks both graphs from the roots, and from `extra`. They must have the same shape, contents and identities. */
  compare(...extra: Anchor[]): void {
    const refs = new Map<Shadow, Ref>();
    const taken = new Set<Ref>();
    const match = (ref: Ref, value: Value): void => {
      if (typeof value === 'number') expectSame('A slot', ref, value);
      else if (refs.has(value))
        expectSame(`A second reference to a ${value.type.name}`, ref, refs.get(value));
      else {
        expectTrue(
          isRef(ref) && !taken.has(ref),
          `A ${value.type.name} was lost: its reference is now ${ref}.`,
        );
        refs.set(value, ref);
        taken.add(ref);
      }
    };
    for (let register = 0; register < REGISTERS; register++)
      match(this.get(register), this.valueIn(register));
    for (const { obj, shadow } of [...this.anchors, ...extra]) match(obj, shadow);
    for (const [shadow, obj] of refs) this.compareObject(obj, shadow, match);
  }

  private reachable(isSoftStrong: boolean, protectedValues: Value[] = []): Set<Shadow> {
    const roots = [...this.registers, ...this.anchors.map(({ shadow }) => shadow), ...protectedValues];
    return reachableFrom(roots, isSoftStrong);
  }

  private checkOwnedBytes(live: Set<Shadow>): void {
    const owners = [...this.owners].filter((owner) => live.has(owner));
    const most = owners.reduce((sum, owner) => sum + owner.ownedBytes, 0);
    const least = owners.reduce((sum, owner) => sum + (owner.mayOwnNothing ? 0 : owner.ownedBytes), 0);
    const { ownedBytes } = this.heap.stats();
    expectTrue(
      ownedBytes >= least && ownedBytes <= most,
      `ownedBytes is ${ownedBytes}, and not from ${least} to ${most}.`,
    );
  }

  private get anchors(): Anchor[] {
    return this.ambiguousTarget === null ? this.pins : [...this.pins, this.ambiguousTarget];
  }

  private compareObject(obj: Ref, shadow: Shadow, match: (ref: Ref, value: Value) => void): void {
    const { heap } = this;
    const { type, slots, weakness } = shadow;
    expectSame('The type of an object', heap.typeOf(obj).name, type.name);
    if (type.kind === 'array') expectSame('The length of an array', heap.length(obj), slots.length);
    if (shadow.hash !== null) expectSame('An identity hash', heap.identityHash(obj), shadow.hash);
    if (shadow.address !== null) expectSame('The address of a fixed object', obj, shadow.address);
    for (let i = 0; i < slots.length; i++) match(read(heap, obj, type, i) as Ref, slots[i]);
    if (weakness === null) return;
    const key = weakness === 'ephemeron' ? heap.ephemeronKey(obj) : heap.deref(obj);
    if (key === NULL && shadow.mayClear) clear(shadow);
    match(key, shadow.key ?? 0);
    if (weakness === 'ephemeron') match(heap.ephemeronValue(obj), shadow.value);
  }
}

function clear(weak: Shadow): void {
  weak.key = null;
  weak.value = 0;
}
