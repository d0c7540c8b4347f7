import type { BlockPool } from '@tricolor/allocators';
import { CorruptHeapError, isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type EdgeObserver,
  endSlot,
  firstSlot,
  type Host,
  IntList,
  OLD,
  PAGE_SHIFT,
  PAGE_WORDS,
  type Plan,
  type Tracer,
  type TrackedRoots,
  WATCHED,
} from '@tricolor/heap/collector';
import { RUN_WORDS, runsOf, scanOldSlots } from './old-slots';
import type { Stage, Workload } from './stage';

/** The old runs of a space, as `Candidates` needs to see them. */
export interface EvacuableSpace {
  /** The live words of a run of the pool, or -1 if it is not one that could be evacuated now. */
  liveWordsIn(run: Address): number;
  /** Stops allocation in a run, and lets it go on. */
  withdraw(run: Address): void;
  restore(run: Address): void;
  /** Visits the old objects in any run of the pool, whoever owns it. */
  forEachOld(run: Address, visit: (obj: Ref) => void): void;
}

/** Which runs to evacuate. */
export interface Choice {
  /** Whether a run that is this full, from 0 to 1, is wanted. */
  wants(run: Address, fullness: number): boolean;
  /** Nothing is evacuated unless all the wanted runs together would free this much. */
  leastGainWords: number;
  /** The work will be done in one pause, so a run with many references into it, or a watched object, is no obstacle. */
  isAtOnce?: boolean;
}

/** What a plan adds to the stages of `Candidates`. */
export interface EvacuationHooks {
  /** Returns `null` if no run is to be evacuated. */
  choose(): Choice | null;
  /** What the program may still allocate. */
  roomWords(): number;
  /** In a pause: runs a minor collection that calls `take` with about this budget, and returns the work. */
  evacuate(budgetWords: number): number;
  /** Runs when the cycle ends, whether or not a run was evacuated. */
  end(): void;
}

interface Candidate {
  readonly run: Address;
  readonly end: Address;
  readonly liveWords: number;
  /** Each slot, followed by the number of the latest evacuation. It is `null` once there have been too many. */
  slots: IntList | null;
}

/** Following a remembered slot costs about as much as copying this many words. */
const SLOT_WORDS = 16;
/** The share of the room within which each stage is planned to end. */
const RUNWAYS = { scan: 1 / 2, evacuate: 1 / 2 };
/** Candidates are ranked by how full they are, in this many steps. */
const STEPS = 32;
/** A set may have a slot for each two words of its run, and this many more. */
const SPARE_SLOTS = 8192;
/** What it costs to make a candidate or to give one up, in words. */
const CANDIDATE_WORDS = 512;

/**
 * The old runs that wait to be evacuated, a few in each pause, and for each its remembered set: the slots elsewhere
 * that refer into it (handbook 16.5, 18.1). Only these runs have one. A scan of the old objects and the tracked roots
 * builds the sets in slices, and the barrier and each minor collection add to them. It serves one mutator.
 *
 * A slot is stale if its own run has been evacuated since it was listed. No old object may be freed by other means.
 */
export class Candidates implements EdgeObserver {
  /** The objects that have to stay where they are in the runs that `take` has given. */
  readonly staying: Ref[] = [];
  private readonly roots!: TrackedRoots;
  /** By step of fullness. */
  private readonly waiting: Candidate[][] = Array.from({ length: STEPS + 1 }, () => []);
  private readonly all: Candidate[] = [];
  private readonly taken: Candidate[] = [];
  private count = 0;
  /** By page: its candidate's place in `all`, plus 1, and the number of the last evacuation before the one that emptied it. */
  private places = new Int32Array(0);
  private emptiedAfter = new Int32Array(0);
  private evacuations = 1;
  private isAtOnce = false;
  private building: Generator<number, void> | null = null;
  /** The work of evacuating them all, in words, and the room that it frees as it goes. */
  private work = 0;
  private gainWords = 0;

  constructor(
    private readonly host: Host,
    private readonly pool: BlockPool,
    private readonly space: EvacuableSpace,
  ) {
    if (host.role !== 'helper') this.roots = host.roots.track({});
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  /** Whether the choice is made, and the remembered sets are whole. */
  private get isReady(): boolean {
    return this.building === null;
  }

  /** Whether watched objects move too, so that a collection has to process all weak references. */
  get movesWatched(): boolean {
    return this.isAtOnce && this.taken.length > 0;
  }

  get externalBytes(): number {
    const tableBytes = this.places.byteLength + this.emptiedAfter.byteLength;
    return this.all.reduce((sum, { slots }) => sum + (slots?.byteLength ?? 0), tableBytes);
  }

  /** The stages `scan`, which chooses runs and builds their sets, and `evacuate`, whose slices are minor collections. */
  stages({ choose, roomWords, evacuate, end }: EvacuationHooks): [scan: Stage, evacuate: Stage] {
    const { pool } = this;
    const abandon = (): void => this.drop();
    const endCycle = (): null => {
      end();
      return null;
    };
    const scan: Stage = {
      name: 'scan',
      begin: (): Workload | null => {
        const choice = choose();
        if (choice === null) return endCycle();
        this.begin(choice);
        return {
          words: (pool.totalPages - pool.freePages) * PAGE_WORDS,
          runwayWords: RUNWAYS.scan * roomWords(),
        };
      },
      advance: (words): number => this.scan(words),
      isDone: (): boolean => this.isReady,
      abandon,
    };
    const begin = (): Workload | null =>
      this.isEmpty
        ? endCycle()
        : { words: this.work, runwayWords: RUNWAYS.evacuate * (roomWords() + this.gainWords) };
    const isDone = (): boolean => this.isEmpty;
    return [scan, { name: 'evacuate', pause: 'each-slice', begin, advance: evacuate, isDone, abandon, end }];
  }

  private begin(choice: Choice): void {
    const { maxPages } = this.pool.memory;
    this.places = new Int32Array(maxPages);
    this.emptiedAfter = new Int32Array(maxPages);
    this.isAtOnce = choice.isAtOnce ?? false;
    this.building = this.build(choice);
  }

  /** Goes on for about this many words, and returns how many it did. */
  private scan(budgetWords: number): number {
    let words = 0;
    while (words <= budgetWords && this.building !== null) {
      const { done, value } = this.building.next();
      words += done ? 1 : value;
      if (done) this.building = null;
    }
    this.pool.memory.work += words;
    if (this.isReady && this.isEmpty) this.drop();
    return words;
  }

  /**
   * Takes the sparsest runs for a minor collection to evacuate: at least one if it fits `roomWords`, and more within
   * `budgetWords`. Returns their work. If not even one fits, it drops them all.
   */
  take(budgetWords: number, roomWords: number, condemn: (run: Address) => void): number {
    let [workWords, liveWords] = [0, 0];
    this.evacuations++;
    for (let next = this.sparsest(); next !== undefined; next = this.sparsest()) {
      const work =
        CANDIDATE_WORDS + (next.slots === null ? 0 : next.liveWords + (SLOT_WORDS * next.slots.length) / 2);
      if (liveWords + next.liveWords > roomWords || (workWords > 0 && workWords + work > budgetWords)) break;
      workWords += work;
      this.remove(next);
      if (next.slots === null) this.space.restore(next.run);
      else {
        liveWords += next.liveWords;
        this.prepare(next);
        condemn(next.run);
      }
    }
    if (workWords === 0) this.drop();
    return workWords;
  }

  /** In that collection, after the changed roots: follows the remembered slots of the runs that were taken. */
  traceIncoming(tracer: Tracer, keep: (ref: Ref) => Ref): void {
    for (const candidate of this.taken) {
      this.forEachSlot(candidate, (slot) =>
        slot < 0 ? this.roots.updateSlot(slot, keep) : tracer.scanSlots(NULL, slot, slot + 1),
      );
      candidate.slots = null;
    }
    this.taken.length = this.staying.length = 0;
    if (this.isEmpty && this.isReady && this.all.length > 0) this.drop();
  }

  /** Makes them all plain old runs again, and gives the memory of the sets back. */
  private drop(): void {
    for (const step of this.waiting) for (const { run } of step.splice(0)) this.space.restore(run);
    this.pool.memory.work += this.count;
    this.all.length = this.count = this.work = 0;
    this.places = this.emptiedAfter = new Int32Array(0);
    this.building = null;
  }

  /** Notes that a slot of an old object, or a tracked root, refers to an old object. */
  remember(slot: number, target: Ref): void {
    if (this.count === 0) return;
    const place = this.places[target >> PAGE_SHIFT];
    if (place === 0) return;
    const candidate = this.all[place - 1];
    const { run, end, slots } = candidate;
    if (slots === null || (slot >= run && slot < end)) return;
    slots.push(slot);
    slots.push(this.evacuations);
    this.work += SLOT_WORDS;
    if (slots.length > end - run + 2 * SPARE_SLOTS && !this.isAtOnce) candidate.slots = null;
  }

  edge(_obj: Ref, slot: Address, target: Ref): void {
    this.remember(slot, target);
  }

  /** Throws if the sets are said to be whole, and lack a slot that the plan's log does not have either. */
  verify(plan: Plan, isLogged: (slot: Address) => boolean): void {
    if (this.isEmpty || !this.isReady) return;
    const { words } = this.pool.memory;
    const listed = new Set<number>();
    for (const candidate of this.waiting.flat()) this.forEachSlot(candidate, (slot) => listed.add(slot));
    plan.forEachObject((obj) => {
      if ((words[obj] & OLD) === 0) return;
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++) {
        const place = isRef(words[slot]) ? this.places[words[slot] >> PAGE_SHIFT] : 0;
        const candidate = place === 0 ? undefined : this.all[place - 1];
        if (!candidate?.slots || candidate.run === this.pool.runOf(obj) || listed.has(slot) || isLogged(slot))
          continue;
        throw new CorruptHeapError(`The object at ${obj} refers into a run whose remembered set lacks it.`);
      }
    });
  }

  private *build({ wants, leastGainWords }: Choice): Generator<number, void> {
    const { pool, space } = this;
    this.gainWords = 0;
    for (const run of runsOf(pool)) {
      const liveWords = run === 0 ? -1 : space.liveWordsIn(run);
      if (liveWords >= 0 && wants(run, liveWords / (pool.endOf(run) - run)))
        this.gainWords += this.add(run, liveWords);
      yield liveWords >= 0 ? CANDIDATE_WORDS : RUN_WORDS;
    }
    if (this.gainWords < leastGainWords) {
      for (let next = this.sparsest(); next !== undefined; next = this.sparsest()) {
        this.remove(next);
        space.restore(next.run);
        yield CANDIDATE_WORDS;
      }
    }
    if (this.isEmpty) return;
    yield* scanOldSlots(
      pool,
      (run, visit) => space.forEachOld(run, visit),
      (start, end) => this.scanSlots(start, end),
    );
    for (let piece = this.roots.pieces; piece-- > 0; )
      yield this.roots.scan(piece, (ref, slot) => this.remember(slot, ref));
  }

  private scanSlots(start: Address, end: Address): number {
    const { words } = this.pool.memory;
    const { places } = this;
    const before = this.work;
    for (let slot = start; slot < end; slot++) {
      const value = words[slot] as Ref;
      if (isRef(value) && places[value >> PAGE_SHIFT] !== 0) this.remember(slot, value);
    }
    return end - start + this.work - before;
  }

  /** Returns what it would gain. */
  private add(run: Address, liveWords: number): number {
    const end = this.pool.endOf(run);
    const candidate = { run, end, liveWords, slots: new IntList() };
    this.waiting[Math.ceil((STEPS * liveWords) / (end - run))].push(candidate);
    this.places.fill(this.all.push(candidate), run >> PAGE_SHIFT, end >> PAGE_SHIFT);
    this.count++;
    this.work += CANDIDATE_WORDS + liveWords;
    this.space.withdraw(run);
    return end - run - liveWords;
  }

  private sparsest(): Candidate | undefined {
    return this.waiting.find((step) => step.length > 0)?.at(-1);
  }

  /** Removes the sparsest. */
  private remove({ run, end }: Candidate): void {
    this.waiting.find((step) => step.length > 0)?.pop();
    this.places.fill(0, run >> PAGE_SHIFT, end >> PAGE_SHIFT);
    this.count--;
  }

  /** No set lists the pins, or the entries of weak references, finalizers and hashes, so their objects stay. */
  private prepare(candidate: Candidate): void {
    const { run, end } = candidate;
    const { roots, references, memory } = this.host;
    const staysWith = this.isAtOnce || references.size === 0 ? 0 : WATCHED;
    this.taken.push(candidate);
    this.emptiedAfter.fill(this.evacuations - 1, run >> PAGE_SHIFT, end >> PAGE_SHIFT);
    if (staysWith === 0 && !roots.hasUnseen) return;
    this.forEachSlot(candidate, (slot) => {
      const stuck = slot < 0 ? this.roots.openSlot(slot) : NULL;
      if (stuck !== NULL) this.staying.push(stuck);
    });
    this.space.forEachOld(run, (obj) => {
      if ((memory.words[obj] & staysWith) !== 0 || this.roots.isPinned(obj)) this.staying.push(obj);
    });
  }

  private forEachSlot({ slots }: Candidate, visit: (slot: number) => void): void {
    for (let i = 0; slots !== null && i < slots.length; i += 2) {
      const slot = slots.at(i);
      if (slot < 0 || slots.at(i + 1) > this.emptiedAfter[slot >> PAGE_SHIFT]) visit(slot);
    }
  }
}
