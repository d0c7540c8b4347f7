import { BlockPool } from '@tricolor/allocators';
import { CorruptHeapError, NULL, type Ref } from '@tricolor/heap';
import {
  type Barriers,
  BasicPlan,
  type CollectionKind,
  type CollectionRequest,
  type Host,
  MARKED,
  MAX_SMALL_WORDS,
  type Placement,
  parseObjects,
  typeIdOf,
} from '@tricolor/heap/collector';
import { HelperCrew } from '@tricolor/threads/collector';
import { storeBarriers } from './barriers';
import { Baton } from './baton';
import { Cycle, type CycleParts } from './cycle';
import { FixedSpace, FromSpace } from './from-space';
import { FROZEN, lastWordOf } from './header';
import { MutationLog } from './mutation-log';
import { Pacer } from './pacer';
import { Replicas } from './replicas';
import { Tallies } from './tallies';
import { ToSpace } from './to-space';
import { type PuritySettings, Verdicts } from './verdicts';

export interface ReplicatingSettings extends PuritySettings {
  headroom: number;
  createCrew: ((host: Host) => HelperCrew) | undefined;
}

/** The steps of a helper's turn, which is as long as a mutator waits for the baton. */
const TURN_STEPS = 16_384;
/** A mutator lets this much debt build up, and a pause may do this much in the hope of a flip. */
const SLICE_STEPS = 32_768;
/** After so many rounds the work that a pause may do doubles with each, so that a cycle ends under any program. */
const PATIENT_ROUNDS = 8;
const CACHE_LINE_WORDS = 16;

function assemble(host: Host, settings: ReplicatingSettings): CycleParts {
  const { memory } = host;
  memory.declare({ purity: settings.purity, guessAfter: settings.guessAfter });
  const pool = new BlockPool(memory);
  const crew = settings.createCrew?.(host) ?? new HelperCrew(host);
  // Every store reads this cell, so it keeps clear of those that the collector writes.
  const isCycling = memory.cell();
  memory.reserveWords(CACHE_LINE_WORDS);
  const main = new FromSpace(pool, isCycling, { copyReserve: 1 });
  const fixed = new FixedSpace(pool, isCycling);
  const verdicts = new Verdicts(host, settings);
  memory.reserveWords(CACHE_LINE_WORDS);
  const toSpace = new ToSpace(pool, crew);
  const tallies = new Tallies(memory);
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
    log: new MutationLog(memory),
  };
}

/** Decides who works on the cycle, and when: the helper as soon as it can, and a mutator when it owes work. */
export class ReplicatingPlan extends BasicPlan<FromSpace> {
  readonly barriers: Barriers;
  readonly verdicts: Verdicts;
  private readonly cycle: Cycle;
  private readonly baton: Baton;
  private readonly pacer: Pacer;
  private readonly pool: BlockPool;

  constructor(
    host: Host,
    readonly settings: ReplicatingSettings,
    private readonly parts = assemble(host, settings),
  ) {
    const { crew, main, fixed, toSpace, isCycling, replicas, verdicts, log, tallies } = parts;
    super(host, { pages: toSpace.pool, main, fixed, helpers: settings.createCrew && crew });
    this.pool = toSpace.pool;
    this.verdicts = verdicts;
    this.barriers = storeBarriers(host.memory, isCycling.address, replicas, verdicts, log);
    this.cycle = new Cycle(parts);
    this.baton = new Baton(host.memory, crew, tallies);
    this.pacer = new Pacer(this.pool, settings.headroom);
    crew.onWake = (): void => this.help();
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
    this.creditReplicas();
    const obj = this.allocateIn(stays ? this.fixed : this.main, header, sizeWords);
    crew.unlock();
    return obj;
  }

  pace(): void {
    const { state } = this.cycle;
    this.creditReplicas();
    if (state === 'spent') this.payDebt();
    else if (state !== 'idle' || this.pacer.isDue(1)) this.nextRound(state);
  }

  safepoint(): void {
    this.pace();
  }

  /** Time that the program offers is worth starting for somewhat early. */
  step(budgetMs: number): boolean {
    const { cycle } = this;
    const deadline = performance.now() + budgetMs;
    this.creditReplicas();
    if (cycle.state === 'idle' && !this.pacer.isDue(1.5)) return false;
    do {
      if (cycle.state === 'spent') this.slice(budgetMs === 0 ? 1 : TURN_STEPS);
      else this.nextRound(cycle.state);
    } while (cycle.state !== 'idle' && performance.now() < deadline);
    return cycle.state !== 'idle';
  }

  /** A cycle that is running has replicated what died since, so only a partial collection can end with it. */
  collect(request: CollectionRequest): CollectionKind {
    this.hold(() => {
      const interrupted = this.cycle.state !== 'idle';
      if (interrupted) {
        this.parts.tallies.add('forcedFlips');
        this.flip();
      }
      if (interrupted && request === 'partial') return;
      this.cycle.begin();
      this.flip();
    });
    return 'full';
  }

  override flush(send: (item: number) => void): void {
    super.flush(send);
    this.parts.log.drain((obj, range) => {
      send(obj);
      send(range);
      return true;
    });
  }

  receive(items: Int32Array): void {
    for (let i = 0; i < items.length; i += 2)
      this.parts.log.add(items[i] as Ref, items[i + 1], items[i + 1] + 1);
  }

  /** The lost thread's log is gone, so any replica may be out of date. */
  recover(): void {
    this.baton.forgetWaiters();
    this.hold(() => this.cycle.abandon());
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
      if (this.cycle.state !== 'idle') return;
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
    return { ...tallies.read(), withdrawals: this.verdicts.withdrawals, helpers: crew.size };
  }

  override externalBytes(): number {
    return this.parts.log.byteLength;
  }

  /** The helper's work. It leaves when a mutator wants the baton, and is woken again afterwards. */
  private help(): void {
    const { crew, tallies } = this.parts;
    const turn = (): void => {
      tallies.add('helperSlices');
      this.cycle.advance(TURN_STEPS);
    };
    while (!crew.isStopping && this.cycle.state === 'spent' && this.baton.holdIfFree(turn));
  }

  private hold(work: () => void): void {
    try {
      this.baton.hold(work);
    } finally {
      if (this.parts.crew.size > 0 && this.cycle.state === 'spent') this.parts.crew.wake();
    }
  }

  private payDebt(): void {
    const owedSteps = this.pacer.owedSteps(this.main.pages, this.parts.crew.size > 0);
    // A small heap has no room to let a whole slice's debt build up.
    if (owedSteps < Math.min(SLICE_STEPS, this.host.memory.sizeBytes / 128)) return;
    this.pacer.pay();
    this.slice(Math.min(owedSteps, 32 * SLICE_STEPS));
  }

  private slice(steps: number): void {
    this.host.stall(() =>
      this.hold(() => {
        this.parts.tallies.add('slices');
        this.cycle.advance(steps);
      }),
    );
  }

  private nextRound(seen: Cycle['state']): void {
    const { cycle, host } = this;
    const round = (): void => {
      // Another thread may have done it while this one was stopping it.
      if (cycle.state !== seen) return;
      if (seen === 'idle') {
        cycle.begin();
        this.pacer.noteStart();
      }
      if (seen !== 'blocked') host.phase('roots', () => cycle.round());
      if (seen === 'drained')
        cycle.advance(SLICE_STEPS << Math.min(Math.max(0, cycle.rounds - PATIENT_ROUNDS), 14));
      if (cycle.state === 'spent') return;
      if (cycle.state === 'blocked') this.parts.tallies.add('forcedFlips');
      this.flip();
      host.collected('full');
    };
    host.pause(() => this.hold(round));
  }

  private flip(): void {
    this.cycle.flip();
    this.creditReplicas();
    this.pacer.noteFlip(this.main.pages);
  }

  /** What to-space has taken came out of the copy reserve, which need not be held back a second time. */
  private creditReplicas(): void {
    const { pool } = this;
    pool.heldPages = 0 - Math.min(pool.pagesOf(this.parts.toSpace.owner), this.main.pages);
  }

  private isNumberArray(header: number): boolean {
    const type = this.host.types[typeIdOf(header)];
    return type.kind === 'array' && type.elementKind !== 'ref';
  }
}
