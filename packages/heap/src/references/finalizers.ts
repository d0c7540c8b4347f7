import { PagedList } from '../collector/paged-list';
import type { Storage } from '../collector/team';
import { NULL, type Ref } from '../values';
import type { Ages, Pass } from './pass';
import { Registry } from './registry';

export type Finalizer = (obj: Ref) => void;

const PAGE_CALLBACKS = 4096;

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
  /** By number, in pages, since to grow one long array would be a pause. */
  private readonly callbacks: (Finalizer | undefined)[][] = [];
  private numbers = 0;
  private readonly unusedNumbers = new PagedList();

  constructor(private readonly storage: Storage) {}

  get size(): number {
    let size = 0;
    for (const { waiting, due } of this.all()) size += waiting.size + due.size;
    return size;
  }

  get byteLength(): number {
    return this.registries().reduce((sum, registry) => sum + registry.byteLength, 0);
  }

  add(obj: Ref, finalizer: Finalizer, isOld: boolean): void {
    const number = this.unusedNumbers.length > 0 ? this.unusedNumbers.pop() : this.numbers++;
    this.pageOf(number)[number % PAGE_CALLBACKS] = finalizer;
    this.listsOf(this.storage.thread).waiting.add(obj, number, isOld);
  }

  /** Removes one of this thread's finalizers that are due. */
  takeDue(): [Ref, Finalizer] | undefined {
    const entry = this.listsOf(this.storage.thread).due.take();
    if (entry === undefined) return undefined;
    const [obj, number] = entry;
    const finalizer = this.pageOf(number)[number % PAGE_CALLBACKS] as Finalizer;
    this.pageOf(number)[number % PAGE_CALLBACKS] = undefined;
    this.unusedNumbers.push(number);
    return [obj, finalizer];
  }

  forEachDue(visit: (obj: Ref) => void): void {
    for (const { due } of this.all()) Array.from(due.forEach('all', visit));
  }

  /** Makes the finalizers of all dead objects due, cycles too, and only then keeps those objects. */
  *resurrect(
    ages: Ages,
    locate: (obj: Ref) => Ref,
    keep: (obj: Ref) => Ref,
    isOld: (obj: Ref) => boolean,
  ): Pass {
    const all = this.all();
    for (const { waiting, due } of all) {
      const locateOrQueue = (obj: Ref, number: number): Ref => {
        const here = locate(obj);
        if (here === NULL) due.add(obj, number, ages === 'old');
        return here;
      };
      yield* waiting.sift(ages, locateOrQueue, isOld);
    }
    for (const { due } of all) yield* due.sift(ages, keep, isOld);
  }

  /** Returns how many entries there were. */
  relocate(update: (obj: Ref) => Ref): number {
    return this.registries().reduce((sum, registry) => sum + registry.relocate(update), 0);
  }

  private pageOf(number: number): (Finalizer | undefined)[] {
    const page = Math.floor(number / PAGE_CALLBACKS);
    this.callbacks[page] ??= [];
    return this.callbacks[page];
  }

  private all(): Lists[] {
    return this.storage.threads().map((thread) => this.listsOf(thread));
  }

  private registries(): Registry[] {
    return this.all().flatMap(({ waiting, due }) => [waiting, due]);
  }

  private listsOf(thread: number): Lists {
    const known = this.lists.get(thread);
    if (known !== undefined) return known;
    const [waiting, due] = ['finalizable', 'due'].map((name) => new Registry(this.storage, name, thread));
    this.lists.set(thread, { waiting, due });
    return { waiting, due };
  }
}
