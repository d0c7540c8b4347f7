import { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import type { Evacuation, ReadBarrier } from '@tricolor/barriers';
import { CorruptHeapError, isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  AddressMap,
  type Barriers,
  type Cell,
  type Host,
  IntList,
  isForwarded,
  isObjectHeader,
  MARKED,
  MAX_SMALL_WORDS,
  PAGE_WORDS,
  type Placement,
  sizeOf,
} from '@tricolor/heap/collector';
import { HelperCrew, Schedule, SharedTrace } from '@tricolor/threads/collector';
import { FlippingSpace } from './flipping-space';
import { IncrementalPlan, type IncrementalSettings } from './incremental-plan';

/**
 * Incremental copying (handbook 17.1, 17.2). A pause flips the spaces and copies what the roots refer to. Further
 * short pauses scan the copies, while a read barrier hides from the program that objects have two addresses.
 */
export class CopyingPlan extends IncrementalPlan implements Evacuation {
  readonly barriers: Barriers;
  protected readonly trace: SharedTrace;
  protected readonly schedule: Schedule;
  private readonly pool: BlockPool;
  private readonly space: FlippingSpace;
  private readonly large: LargeObjectSpace;
  private readonly copying: Cell;
  private readonly rescansRoots: boolean;
  private readonly remembered = new AddressMap();
  private barrierCopies = 0;

  constructor(host: Host, settings: IncrementalSettings, barrier: ReadBarrier) {
    const pages = new BlockPool(host.memory);
    const crew = new HelperCrew(host);
    const space = new FlippingSpace(pages, crew);
    const large = new LargeObjectSpace(pages);
    super(host, { pages, main: space, fixed: large }, settings);
    this.pool = pages;
    this.space = space;
    this.large = large;
    this.copying = host.memory.cell();
    this.schedule = new Schedule(host.memory, settings.pacing.clock ? 0.75 : 0);
    this.trace = new SharedTrace(
      host.memory,
      pages.ownerTable,
      [space.sharedPolicy, large.sharedPolicy],
      crew,
    );
    this.rescansRoots = barrier.mutator === 'grey';
    this.barriers = barrier.create(host.memory, this);
    space.sharedPolicy.onWatched = (from, to): void => host.references.copied(from, to);
  }

  isCondemned(obj: Ref): boolean {
    return this.copying.value !== 0 && this.trace.isCondemned(obj);
  }

  isWhite(obj: Ref): boolean {
    return this.copying.value !== 0 && this.trace.locate(obj) === NULL;
  }

  /** The lock covers the pool, and keeps a copy from being hashed before it has its original's hash. */
  forward(obj: Ref): Ref {
    this.host.lock();
    if (this.trace.locate(obj) === NULL) this.barrierCopies++;
    const here = this.trace.keep(obj);
    this.host.unlock();
    return here;
  }

  remember(slot: Address): void {
    this.remembered.set(slot, 1);
  }

  resolve(obj: Ref): Ref {
    return (this.isCondemned(obj) && this.trace.locate(obj)) || obj;
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const isSmall = placement !== 'fixed' && sizeWords <= MAX_SMALL_WORDS;
    const before = this.takenWords;
    const { buffer } = this;
    const unusedBefore = buffer.limit - buffer.cursor;
    this.pool.heldPages = this.space.reservePages;
    const obj = super.allocate(!isSmall && this.isTracing ? header | MARKED : header, sizeWords, placement);
    this.pool.heldPages = 0;
    this.hasFailed = obj === NULL;
    this.schedule.noteAllocation(this.takenWords - before + buffer.limit - buffer.cursor - unusedBefore);
    return obj;
  }

  /** A slot goes as an odd number, which no grey entry is. */
  override flush(send: (item: number) => void): void {
    this.remembered.drain()((slot) => send((slot << 1) | 1));
    this.reportCopied();
    super.flush(send);
  }

  override receive(items: Int32Array): void {
    for (const item of items) {
      if (item > 0 && (item & 1) !== 0) this.remember(item >> 1);
      else this.trace.stack.push(item);
    }
  }

  recover(): void {
    if (this.isTracing)
      this.host.fail('a thread was terminated during a copying cycle, and its copies are lost.');
  }

  /** The visitor may load references, which makes copies, so the objects are listed first. */
  override forEachObject(visit: (obj: Ref) => void): void {
    const objects = new IntList<Ref>();
    this.space.settle();
    this.pool.forEachRun((run, end) => this.parse(run, end, (obj) => objects.push(obj)));
    for (let i = 0; i < objects.length; i++) visit(objects.at(i));
  }

  override findObject(address: number): Ref {
    const run = this.pool.runOf(address);
    let found = NULL;
    this.space.settle();
    if (run !== 0)
      this.parse(run, address + 1, (obj) => {
        if (address < obj + sizeOf(this.host.memory.words, obj)) found = obj;
      });
    return found;
  }

  override verify(): void {
    if (!this.isTracing) {
      super.verify();
      return;
    }
    this.pool.verify();
    this.host.roots.update((ref) => {
      if (this.resolve(ref) === ref && (this.rescansRoots || !this.isWhite(ref))) return ref;
      throw new CorruptHeapError(`A root refers to ${ref}, in fromspace, where the program must not see it.`);
    });
  }

  override counters(): Record<string, number> {
    return { ...super.counters(), barrierCopies: this.barrierCopies };
  }

  protected get isTracing(): boolean {
    return this.copying.value !== 0;
  }

  protected get isActive(): boolean {
    return this.isTracing;
  }

  protected get takenWords(): number {
    return this.usedWords();
  }

  /** Small objects can fill half of what the large ones leave. */
  protected get capacityWords(): number {
    return (this.pool.totalPages * PAGE_WORDS + this.large.usedWords()) / 2;
  }

  protected begin(): void {
    const pinned = this.host.roots.pinned();
    this.scheduleTracing();
    this.space.flip();
    this.copying.value = 1;
    this.host.phase('roots', () => this.keepRoots(pinned));
  }

  protected slice(work: () => void): void {
    this.host.pause(() => {
      // Another thread may have ended the cycle while this one was stopping it.
      if (!this.isTracing) return;
      this.catchUp();
      work();
    });
  }

  protected advance(words: number): void {
    const { trace, space } = this;
    const before = space.sharedPolicy.copiedWords;
    let steps = 0;
    do steps += trace.scan(Math.min(words + 1, PAGE_WORDS));
    while (trace.stack.length > 0 && steps < words && space.sharedPolicy.copiedWords - before < words);
    this.reportCopied();
    if (trace.stack.length > 0) return;
    this.end();
    this.host.collected('full');
  }

  protected complete(): void {
    this.catchUp();
    this.host.phase('trace', () => this.trace.drain());
    this.end();
  }

  private get buffer(): { cursor: Address; limit: Address } {
    return this.space.bufferFor();
  }

  /** A grey mutator may have come by white objects since the last increment. */
  private catchUp(): void {
    if (!this.rescansRoots) return;
    const { words } = this.host.memory;
    this.keepRoots(this.host.roots.pinned());
    this.remembered.drain()((slot) => {
      if (isRef(words[slot])) words[slot] = this.trace.keep(words[slot] as Ref);
    });
  }

  private keepRoots(pinned: Ref[]): void {
    for (const obj of pinned) this.trace.pin(obj);
    this.host.roots.update((ref) => this.trace.keep(ref));
  }

  private end(): void {
    const { host } = this;
    const { onWatched } = this.space.sharedPolicy;
    // From here on the program sees no copy before the tables are updated, and they must not change under `process`.
    this.space.sharedPolicy.onWatched = null;
    host.phase('references', () => host.references.process(this.trace));
    this.space.sharedPolicy.onWatched = onWatched;
    this.reportCopied();
    host.phase('release', () => {
      this.space.release();
      this.large.release();
    });
    this.copying.value = 0;
    this.floatingWords = this.schedule.allocatedWords;
    this.noteCycleEnd(this.takenWords, this.schedule.doneWords);
  }

  private reportCopied(): void {
    this.schedule.noteWork(this.space.sharedPolicy.copiedWords);
    this.space.sharedPolicy.copiedWords = 0;
  }

  /** As `parseObjects`, but steps over the originals of copies. */
  private parse(start: Address, end: Address, visit: (obj: Ref) => void): void {
    const { words } = this.host.memory;
    for (let address = start; address < end; ) {
      const header = words[address];
      if (isObjectHeader(header)) visit(address as Ref);
      address += Math.max(2, sizeOf(words, header !== 0 && isForwarded(header) ? header : address));
    }
  }
}
