import { type Collector, createHeap, type Field, type Heap, NULL, type Ref, type Root } from '@tricolor/heap';
import { forEachObject } from '@tricolor/heap/inspect';
import {
  type FieldName,
  fieldOf,
  holderOf,
  type Name,
  type Place,
  placesIn,
  type Scene,
  type Store,
} from './scene';

const SMALLEST_HEAP_BYTES = 2 ** 16;

/** A scene's objects in a real heap, whose collector must not move them. */
export class SmallHeap {
  readonly heap: Heap;
  /** The objects that have not been freed. */
  readonly objects = new Map<Name, Ref>();
  private readonly names = new Map<Ref, Name>();
  private readonly roots = new Map<Place, Root>();
  private readonly fields: Record<FieldName, Field<'ref'>>;

  constructor(collector: Collector, scene: Scene) {
    const heap = createHeap({ collector, size: SMALLEST_HEAP_BYTES });
    const Node = heap.defineStruct('Node', { left: 'ref', right: 'ref' });
    this.heap = heap;
    this.fields = Node.fields;
    for (const name of Object.keys(scene.objects)) {
      const obj = heap.local(heap.push(heap.alloc(Node)));
      this.objects.set(name, obj);
      this.names.set(obj, name);
    }
    for (const place of Object.keys(scene.roots)) this.roots.set(place, heap.root(NULL));
    for (const [place, target] of Object.entries(scene.links)) this.store({ place, target });
    // This ends any cycle that building began, while the scene's garbage is still on the stack.
    heap.collect();
    heap.pop(this.objects.size);
  }

  store({ place, target }: Store): void {
    const value = target === null ? NULL : this.refOf(target);
    const field = fieldOf(place);
    if (field === undefined) this.roots.get(place)?.set(value);
    else this.heap.setRef(this.refOf(holderOf(place)), this.fields[field], value);
  }

  refOf(name: Name): Ref {
    return this.objects.get(name) as Ref;
  }

  /** What the roots and the unfreed objects refer to now. */
  links(): Map<Place, Name> {
    const links = new Map<Place, Name>();
    for (const place of this.placesOf([...this.objects.keys()])) {
      const target = this.names.get(this.load(place));
      if (target !== undefined) links.set(place, target);
    }
    return links;
  }

  /** What the program could get at. A freed object among these is a dangling reference. */
  reachable(): Name[] {
    const links = this.links();
    const places = new Set(this.roots.keys());
    const reached = new Set<Name>();
    for (const place of places) {
      const target = links.get(place);
      if (target === undefined) continue;
      reached.add(target);
      for (const next of placesIn(target)) places.add(next);
    }
    return [...reached].sort();
  }

  /** The roots, and the fields of some objects. */
  placesOf(names: Name[]): Place[] {
    return [...this.roots.keys(), ...names.flatMap(placesIn)];
  }

  /** Asks the heap which objects have gone since the last call. This finishes a sweep that has begun. */
  takeFreed(): Name[] {
    const present = new Set<Ref>();
    forEachObject(this.heap, (obj) => present.add(obj));
    const freed = [...this.objects].filter(([, obj]) => !present.has(obj)).map(([name]) => name);
    for (const name of freed) this.objects.delete(name);
    return freed;
  }

  private load(place: Place): Ref {
    const field = fieldOf(place);
    if (field === undefined) return (this.roots.get(place) as Root).get();
    return this.heap.getRef(this.refOf(holderOf(place)), this.fields[field]);
  }
}
