import type { Heap } from '../api';
import { AddressMap } from '../collector/address-map';
import { IntList } from '../collector/int-list';
import { endSlot, firstSlot, typeIdOf } from '../collector/layout';
import { internalsOf } from '../mutator/internals';
import { lastUseOf } from '../references/soft-references';
import { KEY, VALUE } from '../references/weak-table';
import type { HeapType } from '../types';
import { isRef, NULL, type Ref } from '../values';

/** A field's name or an element's index. For a root, its kind. */
export type EdgeName = string | number;
export type EdgeVisitor = (target: Ref, name: EdgeName, weak: boolean) => void;

/** All that the roots keep alive, numbered breadth first. Node 0 stands for the roots, and its object is `NULL`. */
export class ObjectGraph {
  readonly objects = new IntList<Ref>();
  /** By node: the one that it was first reached from. */
  readonly parents = new IntList();
  private readonly nodes = new AddressMap();
  private readonly inside: ReturnType<typeof internalsOf>;
  /** By key: ephemerons that were reached before it. */
  private readonly waiting = new Map<Ref, Ref[]>();

  /** Make and use it inside `Engine.inspect`. */
  constructor(heap: Heap) {
    this.inside = internalsOf(heap);
    this.objects.push(NULL);
    this.parents.push(0);
    for (let node = 0; node < this.objects.length; node++) this.expand(node);
  }

  get words(): Int32Array {
    return this.inside.engine.memory.words;
  }

  /** The node of an object, or 0 if nothing keeps it alive. */
  nodeOf(obj: Ref): number {
    return this.nodes.get(this.resolve(obj));
  }

  typeOf(obj: Ref): HeapType {
    return this.inside.engine.types[typeIdOf(this.words[obj])];
  }

  forEachEdge(obj: Ref, visit: EdgeVisitor): void {
    if (obj === NULL) {
      this.forEachRoot(visit);
      return;
    }
    const { words, inside } = this;
    const type = this.typeOf(obj);
    const edge = (slot: number, name: EdgeName, weak: boolean): void => {
      if (isRef(words[slot])) visit(this.resolve(words[slot] as Ref), name, weak);
    };
    if (type === inside.weakRefType || type === inside.ephemeronType) {
      edge(obj + KEY, 'key', lastUseOf(words, obj) === NULL);
      edge(obj + VALUE, 'value', this.nodeOf(words[obj + KEY] as Ref) === 0);
    } else if (type.kind === 'struct') {
      for (const { kind, name, offsetWords } of type.layout)
        if (kind === 'ref') edge(obj + offsetWords, name, false);
    } else {
      const first = firstSlot(words, obj);
      for (let slot = first, end = endSlot(words, obj); slot < end; slot++) edge(slot, slot - first, false);
    }
  }

  private resolve(obj: Ref): Ref {
    return this.inside.engine.plan.resolve?.(obj) ?? obj;
  }

  private forEachRoot(visit: EdgeVisitor): void {
    const { roots, references } = this.inside.engine;
    const as =
      (kind: string) =>
      (obj: Ref): Ref => {
        visit(this.resolve(obj), kind, false);
        return obj;
      };
    roots.handles.forEachPage((slots) => {
      for (const value of slots) if (isRef(value)) as('root')(value as Ref);
    });
    for (const value of roots.stack.slots.subarray(0, roots.stack.depth))
      if (isRef(value)) visit(value as Ref, 'shadow stack', false);
    roots.update(as('root provider'), 'provided');
    for (const obj of roots.pinned()) visit(obj, roots.isPinned(obj) ? 'pin' : 'ambiguous root', false);
    roots.foreign?.update(as('shared root'));
    references.finalizers.forEachDue(as('due finalizer'));
  }

  private expand(node: number): void {
    const obj = this.objects.at(node);
    this.forEachEdge(obj, (target, name, weak) => {
      if (!weak) this.reach(target, node);
      else if (name === 'value') this.awaitKey(obj);
    });
    for (const ephemeron of this.waiting.get(obj) ?? []) {
      this.reach(this.resolve(this.words[ephemeron + VALUE] as Ref), this.nodeOf(ephemeron));
    }
  }

  private awaitKey(ephemeron: Ref): void {
    const key = this.resolve(this.words[ephemeron + KEY] as Ref);
    const waiters = this.waiting.get(key) ?? [];
    waiters.push(ephemeron);
    this.waiting.set(key, waiters);
  }

  private reach(obj: Ref, parent: number): void {
    if (this.nodeOf(obj) !== 0) return;
    this.nodes.set(obj, this.objects.length);
    this.objects.push(obj);
    this.parents.push(parent);
  }
}
