import { BlockPool, compactHeap } from '@tricolor/allocators';
import { Cycle, Headroom, type Pacing, type Stage, type Workload } from '@tricolor/cycle';
import { CorruptHeapError, NULL, type Ref } from '@tricolor/heap';
import {
  type Barriers,
  BasicPlan,
  type Cell,
  type CollectionKind,
  type CollectionRequest,
  type Host,
  MARKED,
  MAX_SMALL_WORDS,
  PAGE_WORDS,
  type Placement,
  parseObjects,
  Totals,
  typeIdOf,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { storeBarriers } from './barriers';
import { Baton } from './baton';
import { FixedSpace, FromSpace } from './from-space';
import { FROZEN, lastWordOf } from './header';
import { RangeLog } from './range-log';
import { Replicas } from './replicas';
import { Replication, type ReplicationParts } from './replication';
import { TALLIES } from './tallies';
import { ToSpace } from './to-space';
import { type PuritySettings, Verdicts } from './verdicts';

export interface ReplicatingSettings extends PuritySettings {
  threads: 1 | 2;
  headroom: number;
  pacing: Pacing;
}

/** The steps of a helper's turn, which is as long as a mutator waits for the baton. */
const TURN_STEPS = 16_384;
/** Replicating a word takes up to about this many steps. */
const STEPS_PER_WORD = 3;
/** The share of the free room within which a cycle is planned to end. */
const RUNWAY = 0.7;
/** The share of what is allocated while work is owed that is expected to need replicating. */
const NEW_SURVIVAL = 0.5;
/** A mutator's turn keeps the helper out, so it comes late. Its slices are small, so they may grow the more to catch up. */
const GRACE = 2 / 3;
const CATCH_UP = 20;
/** The steps that a round's pause may take in the hope of a flip. */
const ROUND_STEPS = 32_768;
/** After this many rounds the work that a pause may do doubles with each, so that a cycle ends under any program. */
const PATIENT_ROUNDS = 8;
const MOST_DOUBLINGS = 14;
const CACHE_LINE_WORDS = 16;

function assemble(host: Host, crew: HelperCrew, settings: ReplicatingSettings): ReplicationParts {
  const { memory } = host;
  memory.declare({ purity: settings.purity, guessAfter: settings.guessAfter });
  const pool = new BlockPool(memory);
  // Every store reads this cell, so it keeps clear of those that the collector writes.
  const isCycling = memory.cell();
  memory.reserveWords(CACHE_LINE_WORDS);
  const main = new FromSpace(pool, isCycling, { copyReserve: 1 });
  const fixed = new FixedSpace(pool, isCycling);
  const verdicts = new Verdicts(host, settings);
  memory.reserveWords(CACHE_LINE_WORDS);
  const toSpace = new ToSpace(pool, crew);
  const tallies = new Totals(memory, TALLIES);
  const replicas = new Replicas(main, fixed, toSpace, verdicts, tallies);
  return {
    host,
    crew,
    isCycling,
    main,
    fixed,
    toSpace,
    replicas,
    verdicts,
    tallies,
    log: new RangeLog(memory),
  };
}

/**
 * Concurrent replication. Its cycle has one stage, at which the helper works as soon as it can, and a mutator when it
 * owes work. Each time that the work runs out, a pause starts a further round, or flips.
 */
export class ReplicatingPlan extends BasicPlan<FromSpace> {
  readonly barriers: Barriers;
  readonly verdicts: Verdicts;
  private readonly replication: Replication;
  private readonly baton: Baton;
  private readonly headroom: Headroom;
  private readonly cycle: Cycle;
  private readonly pool: BlockPool;
  /** The pages of replicas that the latest flip left. */
  private readonly livePages: Cell;

  constructor(
    host: Host,
    crew: HelperCrew,
    readonly settings: ReplicatingSettings,
    private readonly parts = assemble(host, crew, settings),
  ) {
    const { main, fixed, toSpace, isCycling, replicas, verdicts, log, tallies } = parts;
    const { pool } = toSpace;
    super(host, { pages: pool, main, fixed, helpers: crew });
    this.pool = pool;
    this.verdicts = verdicts;
    this.barriers = storeBarriers(host.memory, isCycling.address, replicas, verdicts, log);
    this.replication = new Replication(parts);
    this.baton = new Baton(host.memory, crew, tallies);
    this.livePages = host.memory.cell();
    // Each page that is not fixed needs another in reserve.
    this.headroom = new Headroom(
      host.memory,
      settings.headroom,
      () => ((pool.totalPages + fixed.pages) * PAGE_WORDS) / 2,
      () => (main.pages + fixed.pages) * PAGE_WORDS,
    );
    this.addChannels(log);
    this.addParts(log);
    const { pacing } = settings;
    this.cycle = new Cycle(this, { host, crew, pacing, stages: [this.stage()], trigger: this.headroom });
  }

  freeze(obj: Ref): void {
    const { isCycling, replicas, log } = this.parts;
    const before = Atomics.or(this.host.memory.words, obj, FROZEN);
    if ((before & FROZEN) !== FROZEN && isCycling.value !== 0 && !replicas.isOpen(obj))
      log.add(obj, obj, obj + 1);
  }

  /** A large array of references moves like any object, so that the flip need not update its slots. */
  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const { crew } = this.parts;
    const stays = placement === 'fixed' || (sizeWords > MAX_SMALL_WORDS && this.isNumberArray(header));
    crew.lock();
    const before = this.headroom.freeWords;
    const obj = this.allocateIn(stays ? this.fixed : this.main, header, sizeWords);
    this.cycle.noteAllocation(before - this.headroom.freeWords);
    crew.unlock();
    return obj;
  }

  collect(request: CollectionRequest): CollectionKind {
    this.hold(() => {
      if (this.cycle.stage !== undefined) this.parts.tallies.add('forcedFlips');
      this.cycle.collect(request);
    });
    return 'full';
  }

  compactHeap(): void {
    this.hold(() => compactHeap(this, this.pool));
  }

  /** The lost thread's log is gone, so any replica may be out of date. */
  recover(): void {
    this.baton.forgetWaiters();
    this.hold(() => this.replication.abandon());
    this.cycle.abandon();
  }

  override forEachObject(visit: (obj: Ref) => void): void {
    this.hold(() =>
      this.pool.forEachRun((run, end, owner) => {
        if (owner !== this.parts.toSpace.owner) parseObjects(this.host.memory.words, run, end, visit);
      }),
    );
  }

  override findObject(address: number): Ref {
    return this.pool.ownerOf(address) === this.parts.toSpace.owner ? NULL : super.findObject(address);
  }

  override verify(): void {
    const { words } = this.host.memory;
    this.hold(() => {
      this.parts.toSpace.settle();
      super.verify();
      if (this.cycle.stage !== undefined) return;
      this.forEachObject((obj) => {
        if (words[lastWordOf(words, obj)] !== 0 || (words[obj] & MARKED) !== 0)
          throw new CorruptHeapError(
            `The object at ${obj} has a replica or a mark, and no cycle is running.`,
          );
      });
    });
  }

  override counters(): Record<string, number> {
    const { tallies, crew } = this.parts;
    return { ...tallies.all(), withdrawals: this.verdicts.withdrawals, helpers: crew.size };
  }

  private stage(): Stage {
    const { replication } = this;
    const isDone = (): boolean => replication.state !== 'spent';
    return {
      name: 'replicate',
      speed: STEPS_PER_WORD,
      grace: GRACE,
      catchUp: CATCH_UP,
      pause: 'at-end',
      begin: (isAtOnce): Workload => this.begin(isAtOnce),
      advance: (words): number => {
        const steps = Math.max(1, words);
        this.hold(() => this.takeTurn('slices', steps));
        return steps;
      },
      isDone,
      isUrgent: isDone,
      help: (report): void => this.help(report),
      mayEnd: (): boolean => this.hold(() => this.tryLastRound()),
      // The flip does whatever work is left.
      finish: (): void => {},
      end: (): void => this.flip(),
    };
  }

  /** New objects that survive are replicated too, so what the program may allocate counts towards the work. */
  private begin(isAtOnce: boolean): Workload {
    const { replication, host } = this;
    const freeWords = Math.max(0, this.headroom.freeWords);
    this.hold(() => {
      replication.begin();
      if (!isAtOnce) host.phase('roots', () => replication.round());
    });
    const runwayWords = RUNWAY * freeWords;
    const newWords = NEW_SURVIVAL * (this.parts.crew.size > 0 ? 1 - GRACE : 1) * runwayWords;
    return {
      words: STEPS_PER_WORD * (this.main.pages * PAGE_WORDS + freeWords),
      lastWords: STEPS_PER_WORD * ((this.livePages.value || this.main.pages) * PAGE_WORDS + newWords),
      runwayWords,
    };
  }

  /** In a pause: hands over the roots and the logs again, and tells if a flip would be short, or is the only way on. */
  private tryLastRound(): boolean {
    const { replication } = this;
    if (replication.state === 'drained') {
      this.host.phase('roots', () => replication.round());
      const doublings = Math.min(Math.max(0, replication.rounds - PATIENT_ROUNDS), MOST_DOUBLINGS);
      replication.advance(ROUND_STEPS << doublings);
    }
    if (replication.state === 'blocked') this.parts.tallies.add('forcedFlips');
    return replication.state !== 'spent';
  }

  private flip(): void {
    this.hold(() => this.replication.flip());
    this.livePages.value = this.main.pages;
    this.cycle.noteCollection();
  }

  /** The helper leaves when a mutator wants the baton, and is woken again afterwards. */
  private help(report: (steps: number) => void): void {
    const turn = (): void => this.takeTurn('helperSlices', TURN_STEPS);
    while (!this.parts.crew.isStopping && this.replication.state === 'spent' && this.baton.holdIfFree(turn))
      report(TURN_STEPS);
  }

  private takeTurn(tally: 'slices' | 'helperSlices', steps: number): void {
    this.parts.tallies.add(tally);
    this.replication.advance(steps);
  }

  private hold<T>(work: () => T): T {
    try {
      return this.baton.hold(work);
    } finally {
      if (this.parts.crew.size > 0 && this.replication.state === 'spent') this.parts.crew.wake();
    }
  }

  private isNumberArray(header: number): boolean {
    const type = this.host.types[typeIdOf(header)];
    return type.kind === 'array' && type.elementKind !== 'ref';
  }
}
