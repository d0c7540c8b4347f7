import { type MarkingBarrier, type Wavefront, yuasa } from '@tricolor/barriers';
import { isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  AddressMap,
  type Barriers,
  type Cell,
  type Channel,
  checkPart,
  HEADER_TAG,
  type Host,
  type Memory,
  type Roots,
  type SharedPolicy,
  sizeOf,
  type WriteBarrier,
} from '@tricolor/heap/collector';
import { type HelperCrew, SharedTrace } from '@tricolor/threads/collector';
import { MarkingSources } from './marking-sources';
import type { Stage, Workload } from './stage';

/** What a `Marking` is made of. */
export interface MarkingOptions {
  host: Host;
  crew: HelperCrew;
  /** A byte for each page, such as `PageMap.ownerTable`, which chooses the policy with that owner. Other pages count as alive. */
  ownerTable: number;
  policies: readonly SharedPolicy[];
  /** `yuasa()`, the default, marks a snapshot. `dijkstra()` and `steele()` mark by incremental update. */
  barrier?: MarkingBarrier;
  /** The policies move objects. Pauses then read all roots and weak references, as they do in a shared heap. */
  moves?: boolean;
}

/** The pause that tries to end marking gives up after this many steps, and leaves the rest to further slices. */
const REMARK_STEPS = 32_768;
/** With fewer grey objects than this, it is not worth waking a helper before the mutator has had a try. */
const FEW_ENTRIES = 64;
const BATCH_STEPS = 1024;
/** The work on roots and weak tables that slices can be counted on to do for each allocated word. */
const MOST_PACE = 8;
/** Past this many reverted objects, a further one is scanned again at once. */
const MOST_REVERTED = 4096;
const POLICY_SHAPE = { owner: 'number', trace: 'function', locate: 'function' };
const CACHE_LINE_WORDS = 16;

/**
 * Finds the live objects while the program runs (handbook 15.1, 16.1, 16.2). A pause shades the roots that are
 * not tracked. Slices and helpers then scan the others and the grey objects, while the write barrier keeps the program
 * from hiding a white one behind them. A pause finds that none is grey, and settles weak references and finalizers. If
 * those are many, it leaves them to slices, and two more pauses follow.
 *
 * It is its own write barrier, and the channel of its grey objects. The spaces see to it that new objects are black.
 */
export class Marking implements Wavefront, WriteBarrier, Channel {
  readonly trap = HEADER_TAG;
  readonly trace: SharedTrace;
  /** For a plan that needs no other. A snapshot keeps what the program reads from weak references too. */
  readonly barriers: Barriers;
  private readonly host: Host;
  private readonly crew: HelperCrew;
  private readonly barrier: MarkingBarrier;
  private readonly memory: Memory;
  /** The address of a word that is 1 during marking. */
  private readonly active: Address;
  private readonly scanned: Cell;
  private readonly marked: Cell;
  private readonly reverted = new AddressMap();
  private readonly sources: MarkingSources | undefined;

  constructor({ host, crew, ownerTable, policies, barrier = yuasa(), moves = false }: MarkingOptions) {
    const { memory } = host;
    this.host = host;
    this.memory = memory;
    this.crew = crew;
    this.barrier = barrier;
    // A helper stores nothing, so it may have any barrier.
    if (!crew.isHelper) memory.declare({ barrier: barrier.name });
    this.scanned = memory.cell();
    this.marked = memory.cell();
    for (const policy of policies) checkPart('A policy', policy, POLICY_SHAPE, 'MarkTable.policyFor()');
    this.trace = new SharedTrace(memory, ownerTable, policies, crew);
    // Every store reads it, so it keeps clear of the cells that helpers write.
    this.active = memory.reserveWords(2 * CACHE_LINE_WORDS) + CACHE_LINE_WORDS;
    const readWeak = (value: Ref): Ref => (this.isMarking ? this.trace.keep(value) : value);
    this.barriers = { write: this, readWeak: barrier.mutator === 'black' ? readWeak : undefined };
    if (!(moves || host.shared || crew.isHelper))
      this.sources = new MarkingSources(host, this.trace, () => barrier.mutator === 'grey' && this.isMarking);
  }

  get isMarking(): boolean {
    return this.memory.words[this.active] !== 0;
  }

  get totals(): Record<string, number> {
    return this.trace.counters();
  }

  get externalBytes(): number {
    return this.trace.stack.byteLength;
  }

  /** The room that a cycle has to start with for the sake of the roots and the weak tables, since its slices are bounded. */
  get leastRoomWords(): number {
    return (this.sources?.workWords ?? 0) / MOST_PACE;
  }

  /** What the latest whole marking found alive. A race between markers may make it a little too high. */
  get markedWords(): number {
    return this.marked.value;
  }

  /**
   * The stage, for a cycle. `prepare` runs in its first pause, before the roots are shaded, and makes the objects white.
   * `release` runs in its last, when those that are still white are known to be dead.
   */
  stage(prepare: () => Workload, release: () => void): Stage {
    const { trace, crew, sources } = this;
    return {
      name: 'mark',
      pause: 'at-end',
      begin: (): Workload => this.begin(prepare),
      resume: (): void => this.greyReverted(),
      advance: (words): number => this.advance(words),
      isDone: (): boolean =>
        trace.stack.length + this.reverted.size === 0 && !sources?.hasWork && trace.isQuiet(),
      isUrgent: (): boolean =>
        crew.size > 0 && (this.isSerial || (trace.stack.length < FEW_ENTRIES && trace.isQuiet())),
      help: (report): void => trace.help(() => report(this.tally())),
      handOver: (): void => {
        if (crew.size > 0) this.greyReverted();
        if (!this.isSerial) trace.handOver();
      },
      mayEnd: (): boolean => this.remark(),
      finish: (): void => this.finish(),
      end: (): void => this.end(release),
      abandon: (): void => {
        sources?.reset();
        this.finish();
        this.memory.words[this.active] = 0;
      },
    };
  }

  write(obj: Ref, slot: Address, value: Ref): void {
    const { words } = this.memory;
    if (this.isMarking) this.barrier.onStore(this, obj, words[slot] as Ref, value, words);
    words[slot] = value;
  }

  wrote(obj: Ref, _slot: Address, old: Ref, value: Ref): void {
    if (this.isMarking) this.barrier.onStore(this, obj, old, value, this.memory.words);
  }

  isWhite(obj: Ref): boolean {
    return this.trace.locate(obj) === NULL;
  }

  /** Whether marking has yet to end, and has found an object dead to the program already. A search must not return it. */
  isDead(obj: Ref): boolean {
    return this.isSealed && this.isWhite(obj);
  }

  /** Beside other threads it is always so, since one may be scanning an object whose mark this one cannot see yet. */
  isBlack(obj: Ref): boolean {
    return this.host.shared || this.crew.hasHelpers || !this.isWhite(obj);
  }

  /** Whether this thread has yet to scan an object. It searches the stack, so it is for pictures only. */
  isGrey(obj: Ref): boolean {
    const { stack } = this.trace;
    for (let i = 0; i < stack.length; i++) if (stack.at(i) === obj) return true;
    return this.reverted.get(obj) !== 0;
  }

  shade(obj: Ref): void {
    this.trace.keep(obj);
  }

  /** During a marking, shades what a range of slots refers to. A snapshot needs that before they are overwritten. */
  shadeRange(start: Address, end: Address): void {
    if (!this.isMarking) return;
    const { words } = this.memory;
    for (let slot = start; slot < end; slot++) if (isRef(words[slot])) this.shade(words[slot] as Ref);
  }

  revert(obj: Ref): void {
    if (this.reverted.size < MOST_REVERTED) this.reverted.set(obj, 1);
    else if (this.reverted.get(obj) === 0) {
      this.makeGrey(obj);
      this.trace.scan(1);
    }
  }

  /** In a pause: shades the roots that may have changed. `pinned` has to be read before any object moves. */
  shadeRoots(pinned = this.roots.pinned()): void {
    for (const obj of pinned) this.trace.pin(obj);
    this.roots.update((ref) => this.trace.keep(ref));
  }

  drain(send: (entry: number, unused: number) => void): void {
    const { stack } = this.trace;
    this.greyReverted();
    this.tally();
    while (stack.length > 0) send(stack.pop(), 0);
  }

  adopt(entry: number): void {
    this.trace.stack.push(entry);
  }

  private get roots(): Pick<Roots, 'pinned' | 'update'> {
    return this.sources?.roots ?? this.host.roots;
  }

  private get isSealed(): boolean {
    return this.sources?.settlement?.isSealed === true;
  }

  /** Whether ephemerons wait to hear of each object that is reached, which helpers would not tell them. */
  private get isSerial(): boolean {
    return this.sources?.settlement?.isObserving === true;
  }

  private begin(prepare: () => Workload): Workload {
    const pinned = this.roots.pinned();
    const { words, lastWords = this.markedWords, ...pace } = prepare();
    let sourceWords = 0;
    this.scanned.value = this.trace.scannedWords = 0;
    this.memory.words[this.active] = 1;
    this.host.phase('roots', () => {
      this.shadeRoots(pinned);
      sourceWords = this.sources?.begin() ?? 0;
    });
    return { words: words + sourceWords, lastWords: lastWords && lastWords + sourceWords, ...pace };
  }

  private advance(words: number): number {
    const { trace, sources } = this;
    let done = 0;
    for (let more = 1; more > 0 && (done === 0 || done < words); done += more) {
      if (trace.stack.length === 0 && sources?.hasWork && (sources.hasRoots || trace.isQuiet()))
        more = sources.step();
      else {
        if (this.isSerial) trace.scan(Math.min(words + 1, BATCH_STEPS));
        else trace.work(words - done);
        more = this.tally();
        if (!sources?.hasWork) return done + more;
      }
    }
    return done;
  }

  /** In a pause, in which the other mutators' grey objects have come to this one. Tells if marking is over. */
  private remark(): boolean {
    const { trace, memory } = this;
    this.catchUp();
    if (!trace.isQuiet()) return false;
    const limit = memory.work + REMARK_STEPS;
    trace.scan(REMARK_STEPS);
    return trace.stack.length === 0 && this.settle(limit);
  }

  /** With no grey object: goes on with the sources until `Memory.work` reaches a limit, and tells if they have ended. */
  private settle(limit: number): boolean {
    const { trace, memory, sources } = this;
    let isOver = sources === undefined;
    const work = (): void => {
      while (sources !== undefined && !isOver && memory.work < limit) {
        if (trace.stack.length > 0) trace.scan(BATCH_STEPS);
        else if (sources.hasWork) sources.step();
        else isOver = !sources.moveOn();
      }
    };
    if (this.host.references.size > 0) this.host.phase('references', work);
    else work();
    return isOver;
  }

  private finish(): void {
    const { trace, sources } = this;
    this.catchUp();
    this.host.phase('trace', () => {
      while (sources?.hasRoots) sources.step();
      if (this.isSerial) trace.drain();
      else trace.finish();
    });
    if (sources?.settlement !== undefined) this.settle(Number.POSITIVE_INFINITY);
  }

  private end(release: () => void): void {
    const { host, sources } = this;
    this.memory.words[this.active] = 0;
    if (sources?.settlement === undefined)
      host.phase('references', () => host.references.process(this.trace));
    sources?.reset();
    this.tally();
    this.marked.value = this.scanned.value;
    host.phase('release', release);
  }

  /** A grey mutator may have put white objects in its roots, until the seal hides them all. */
  private catchUp(): void {
    this.greyReverted();
    if (this.barrier.mutator === 'grey' && !this.isSealed) this.shadeRoots();
  }

  /** Adds what this thread has scanned to the total, and returns it. */
  private tally(): number {
    const { scannedWords } = this.trace;
    this.trace.scannedWords = 0;
    Atomics.add(this.memory.words, this.scanned.address, scannedWords);
    return scannedWords;
  }

  private greyReverted(): void {
    if (this.reverted.size > 0) this.reverted.drain()((obj) => this.makeGrey(obj as Ref));
  }

  /** An object that is scanned again does not count twice. */
  private makeGrey(obj: Ref): void {
    const { words } = this.memory;
    if (this.isWhite(obj)) this.shade(obj);
    else {
      this.trace.stack.push(obj);
      Atomics.sub(words, this.scanned.address, sizeOf(words, obj));
    }
  }
}
