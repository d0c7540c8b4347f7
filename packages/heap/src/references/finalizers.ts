import type { Liveness } from '../collector/contract';
import type { Storage } from '../collector/team';
import { NULL, type Ref } from '../values';
import { Registry } from './registry';

export type Finalizer = (obj: Ref) => void;

/** One thread's finalizable objects, each with the number of its callback. */
interface Lists {
  waiting: Registry;
  /**
   * Their objects are not roots: each collection resurrects them anew after it has cleared the weak references,
   * so the outcome is the same however many collections a collector makes.
   */
  due: Registry;
}

/** The finalizers of all threads. Any thread's collection can make one due, and only its own thread runs it. */
export class Finalizers {
  private readonly lists = new Map<number, Lists>();
  private readonly callbacks: (Finalizer | undefined)[] = [];
  private readonly unusedNumbers: number[] = [];

  constructor(private readonly storage: Storage) {}

  get size(): number {
    return this.registries().reduce((sum, registry) => sum + registry.size, 0);
  }

  get byteLength(): number {
    return this.registries().reduce((sum, registry) => sum + registry.byteLength, 0);
  }

  add(obj: Ref, finalizer: Finalizer): void {
    const number = this.unusedNumbers.pop() ?? this.callbacks.length;
    this.callbacks[number] = finalizer;
    this.listsOf(this.storage.thread).waiting.add(obj, number);
  }

  /** Removes one of this thread's finalizers that are due. */
  takeDue(): [Ref, Finalizer] | undefined {
    const { due } = this.listsOf(this.storage.thread);
    if (due.size === 0) return undefined;
    const [obj, number] = due.take();
    const finalizer = this.callbacks[number] as Finalizer;
    this.callbacks[number] = undefined;
    this.unusedNumbers.push(number);
    return [obj, finalizer];
  }

  forEachDue(visit: (obj: Ref) => void): void {
    for (const { due } of this.all()) due.forEach(false, visit);
  }

  /** Makes the finalizers of all dead objects due at once, cycles too, and then keeps those objects. Tells if any is due. */
  resurrect(liveness: Liveness): boolean {
    const { youngOnly } = liveness;
    const isOld = (obj: Ref): boolean => liveness.isOld(obj);
    const all = this.all();
    for (const { waiting, due } of all) {
      const locateOrQueue = (obj: Ref, number: number): Ref => {
        const here = liveness.locate(obj);
        if (here === NULL) due.add(obj, number);
        return here;
      };
      waiting.sift(youngOnly, locateOrQueue, isOld);
    }
    for (const { due } of all) due.sift(youngOnly, (obj) => liveness.keep(obj), isOld);
    return all.some(({ due }) => due.size > 0);
  }

  relocate(update: (obj: Ref) => Ref): void {
    for (const registry of this.registries()) registry.relocate(update);
  }

  private all(): Lists[] {
    return this.storage.threads().map((thread) => this.listsOf(thread));
  }

  private registries(): Registry[] {
    return this.all().flatMap(({ waiting, due }) => [waiting, due]);
  }

  private listsOf(thread: number): Lists {
    const registry = (name: string): Registry =>
      new Registry((part) => this.storage.slab(`${name} ${part}`, thread));
    const lists = this.lists.get(thread) ?? { waiting: registry('finalizable'), due: registry('due') };
    this.lists.set(thread, lists);
    return lists;
  }
}
