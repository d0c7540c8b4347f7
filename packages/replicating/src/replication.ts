import { RETAINED } from '@tricolor/allocators';
import { type Cell, type Host, MARKED, parseObjects, WORD_BYTES } from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import type { FromSpace } from './from-space';
import { isWeak, lastWordOf } from './header';
import type { RangeLog } from './range-log';
import type { Replicas } from './replicas';
import { Replicator } from './replicator';
import type { Tallies } from './tallies';
import type { ToSpace } from './to-space';
import type { Verdicts } from './verdicts';

/** What a replication works on. */
export interface ReplicationParts {
  host: Host;
  crew: HelperCrew;
  isCycling: Cell;
  main: FromSpace;
  fixed: FromSpace;
  toSpace: ToSpace;
  replicas: Replicas;
  verdicts: Verdicts;
  log: RangeLog;
  tallies: Tallies;
}

const STATES = ['idle', 'spent', 'drained', 'blocked'] as const;
/** `'spent'` has work for any thread. `'drained'` waits for the next round, and `'blocked'` for the flip. */
type State = (typeof STATES)[number];

/**
 * The course of one collection (thesis 6.3.1). Its methods need the baton, and all but `advance` a pause.
 *
 *   begin, round | replicate | round | replicate and replay | ... | round, flip
 *
 * A round hands the roots and the logs to the collector, and each has less news than the one before.
 */
export class Replication {
  private readonly replicator: Replicator;
  private readonly stateIndex: Cell;
  private readonly roundCount: Cell;

  constructor(private readonly parts: ReplicationParts) {
    const { host, crew, toSpace, replicas, verdicts, tallies } = parts;
    this.replicator = new Replicator(toSpace, replicas, verdicts, tallies, () => crew.beat());
    this.stateIndex = host.memory.cell();
    this.roundCount = host.memory.cell();
  }

  get state(): State {
    return STATES[Atomics.load(this.parts.host.memory.words, this.stateIndex.address)];
  }

  private set state(state: State) {
    Atomics.store(this.parts.host.memory.words, this.stateIndex.address, STATES.indexOf(state));
  }

  get rounds(): number {
    return this.roundCount.value;
  }

  begin(): void {
    this.parts.verdicts.beginAnalysis();
    this.parts.isCycling.value = 1;
    this.roundCount.value = 0;
    this.state = 'drained';
  }

  round(): void {
    const { replicator } = this;
    const { host, log, tallies } = this.parts;
    this.seal();
    let fits = log.drain((obj, range) => replicator.addRange(obj, range));
    host.roots.update((ref) => {
      fits &&= replicator.addRoot(ref);
      return ref;
    });
    this.roundCount.value++;
    tallies.add('rounds');
    this.state = fits ? 'spent' : 'blocked';
  }

  advance(steps: number): void {
    if (this.state === 'spent') this.state = this.replicator.run(steps);
  }

  /** Does whatever work is left, and makes the replicas the objects. */
  flip(): void {
    const { replicator } = this;
    const { host, replicas, verdicts, isCycling } = this.parts;
    this.seal();
    replicas.mayStay = true;
    host.phase('replay', () => this.catchUp());
    host.phase('trace', () => {
      host.roots.update((ref) => replicator.keep(ref));
      replicator.drain();
    });
    host.phase('references', () => host.references.process(replicator));
    host.phase('release', () => {
      replicator.updateFixed();
      this.swapSpaces();
    });
    replicas.mayStay = false;
    verdicts.publishAnalysis();
    isCycling.value = 0;
    this.state = 'idle';
  }

  /** Drops the replicas, which no mutator has seen. */
  abandon(): void {
    const { host, toSpace, log, isCycling } = this.parts;
    const { words } = host.memory;
    this.replicator.cancel();
    log.drain(() => true);
    toSpace.drain((run) => toSpace.giveBack(run));
    toSpace.pool.forEachRun((run, end) =>
      parseObjects(words, run, end, (obj) => {
        words[obj] &= ~MARKED;
        words[lastWordOf(words, obj)] = 0;
      }),
    );
    isCycling.value = 0;
    this.state = 'idle';
  }

  private seal(): void {
    this.parts.main.seal();
    this.parts.fixed.seal();
  }

  private catchUp(): void {
    const { replicator } = this;
    const { host, log } = this.parts;
    // The heap fills a weak reference in with no barrier, and another thread's round can come just before that.
    if (host.shared && this.rounds > 0)
      host.references.forEachWatched((obj) => isWeak(host.memory.words[obj]) && log.add(obj, obj, obj + 1));
    replicator.drain();
    log.drain((obj, range) => {
      replicator.replay(obj, range);
      replicator.drain();
    });
  }

  private swapSpaces(): void {
    const { main, fixed, toSpace, tallies } = this.parts;
    fixed.release(() => true);
    main.release((run) => toSpace.pool.tagOf(run) === RETAINED);
    let replicatedWords = 0;
    toSpace.drain((run, top) => {
      replicatedWords += top - run;
      main.sealed.adoptPacked(run, top, true);
    });
    tallies.add('replicatedBytes', replicatedWords * WORD_BYTES);
  }
}
