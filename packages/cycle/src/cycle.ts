import { ThreadError } from '@tricolor/heap';
import {
  type Cell,
  type CollectionKind,
  type CollectionRequest,
  checkChoice,
  checkPart,
  type Host,
  type Plan,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import type { Headroom } from './headroom';
import { Pacer } from './pacer';
import { checkPacing, type Pacing } from './pacing';
import { type Backlog, checkStages, checkWorkload, type Stage } from './stage';

/** What a `Cycle` is made of. */
export interface CycleOptions {
  host: Host;
  crew: HelperCrew;
  /** Default: `byWork()`. */
  pacing?: Pacing;
  /** In their order. The first begins in a pause. */
  stages: readonly Stage[];
  /** Says when to start a cycle: a `Headroom`, or any object with its `isDue`. Without one, the plan calls `start`. */
  trigger?: Pick<Headroom, 'isDue'> & Partial<Pick<Headroom, 'noteCollection' | 'noteRequest'>>;
  backlog?: Backlog;
}

/** The work between two looks at the clock. */
const TICK_WORDS = 4096;
/** A slice that allocation does not owe has this share of the usual work. */
const SHORT_SLICE = 1 / 4;
/** The backlog gets a short slice at one in this many slow allocations and safepoints. */
const BACKLOG_PERIOD = 2;
/** Time that the program offers is worth starting for somewhat early. */
const STEP_EAGERNESS = 1.5;
const MAX_BUDGET = 2 ** 30 - 1;
/** A stage that is still not done after this many calls with no limit on their work never will be. */
const MOST_ROUNDS = 1000;
const STAGE_MASK = 0xff;

/**
 * Takes a collection through its stages while the program runs: on helpers if there are any, and in slices. A slice
 * runs when allocation owes work, when the clock allows one, or when the program offers time.
 *
 *   idle --start--> stage --end, begin--> stage --end--> idle
 *
 * Happens-before: the stage changes in a pause or under the heap's lock. A mutator that reads it without either acts
 * on it only through the stage's own members, and helpers never read it.
 */
export class Cycle {
  readonly totals = { slices: 0 };
  private readonly host: Host;
  private readonly pacer: Pacer;
  /** By the low byte of `position`, where 0 is idle. */
  private readonly stages: readonly (Stage | undefined)[];
  /** Its other bits count the changes of stage, so that a thread that has waited for a pause can tell if it missed one. */
  private readonly position: Cell;
  private isFinishing = false;
  private hasCollected = false;
  private backlogCalls = 0;

  /** It gives the plan its `pace`, `safepoint` and `step`, and the crew's helpers their work. */
  constructor(
    plan: Plan,
    private readonly options: CycleOptions,
  ) {
    const { host, crew, pacing, stages } = options;
    checkPart('crew', crew, { wake: 'function' }, 'the one that withCrew gives');
    this.host = checkPart('host', host, { pause: 'function' }, 'the one that Collector.create gets');
    this.pacer = new Pacer(host.memory, checkPacing(pacing), crew.hasHelpers);
    this.stages = [undefined, ...checkStages(stages)];
    this.position = host.memory.cell();
    plan.pace = plan.safepoint = (): void => this.pace();
    plan.step = (budgetMs): boolean => this.step(budgetMs);
    crew.onWake = (): void => {
      for (const stage of stages) stage.help?.((words) => this.pacer.noteWork(words / (stage.speed ?? 1)));
    };
  }

  /** The name of the running stage, or `undefined` between cycles. */
  get stage(): string | undefined {
    return this.current?.name;
  }

  /** `Plan.allocate` calls it with what it has taken from the room: the object, and whatever an inline buffer has gained. */
  noteAllocation(words: number): void {
    this.pacer.noteAllocation(words);
  }

  /** A stage calls it once the garbage is known and counted off. The heap counts a full collection, and may grow. */
  noteCollection(): void {
    this.options.trigger?.noteCollection?.();
    if (this.isFinishing) this.hasCollected = true;
    else this.host.collected('full');
  }

  /** Starts a cycle, in a pause, unless one is running. */
  start(): void {
    const { value } = this.position;
    this.host.pause(() => {
      if (this.position.value === value && this.current === undefined) this.enter(1);
    });
  }

  /** Ends the running stage and begins the next, unless it has work left. */
  tryToEnd(): void {
    this.tryToLeave(this.position.value);
  }

  /**
   * Does the rest of the cycle at once, or of the stages up to `last`. Call it in a pause if any of them needs one.
   * It tells if a stage has noted a collection, which the heap then does not count by itself.
   */
  finish(last?: string): boolean {
    const lastStage = last === undefined ? undefined : this.stages[this.indexOf(last)];
    return this.finishing(() => {
      for (let stage = this.current; stage !== undefined; stage = this.current) {
        const { value } = this.position;
        this.guarded(stage, () => this.complete(stage));
        this.tryToLeave(value, true);
        if (stage === lastStage) break;
      }
    });
  }

  /** For `Plan.collect`. A running cycle keeps what has died since it began, so only a partial request can end with it. */
  collect(request: CollectionRequest): CollectionKind {
    this.options.trigger?.noteRequest?.(request);
    if (!this.finish() || request !== 'partial') this.run();
    return 'full';
  }

  /** In a pause, between cycles: runs a whole one at once, or its stages from `first` on. It tells if that one began. */
  run(first?: string): boolean {
    this.finishing(() => this.enter(first === undefined ? 1 : this.indexOf(first)));
    const hasBegun = this.current !== undefined;
    this.finish();
    return hasBegun;
  }

  /** Gives up the running cycle, in a pause. */
  abandon(): void {
    this.current?.abandon?.();
    this.moveTo(0);
  }

  private get current(): Stage | undefined {
    return this.stages[this.position.value & STAGE_MASK];
  }

  private get hasBacklog(): boolean {
    return this.options.backlog?.hasWork === true;
  }

  private indexOf(name: string): number {
    const names = this.options.stages.map((stage) => stage.name);
    return 1 + names.indexOf(checkChoice('The name of a stage', name, names));
  }

  private pace(): void {
    const stage = this.current;
    if (stage === undefined && this.options.trigger?.isDue(1)) this.start();
    else if (stage !== undefined || this.hasBacklog) this.paceWork(stage);
  }

  private paceWork(stage: Stage | undefined): void {
    const { clock, sliceWords } = this.pacer.pacing;
    const owedWords = stage === undefined ? 0 : this.pacer.sliceDue(stage);
    if (owedWords > 0 && !this.awaitsPlan) this.slice(() => this.advance(owedWords));
    else if (clock !== undefined) {
      if (this.wantsTime(stage) && this.pacer.isTurnOver) this.runFor(clock.sliceMs, false);
    } else if (stage?.isUrgent?.() && !this.awaitsPlan) {
      // A look at how the helpers are getting on does not count as a slice.
      this.slice(() => this.advance(SHORT_SLICE * sliceWords), !this.isHelped(stage));
    }
    if (clock === undefined && this.hasBacklog && ++this.backlogCalls % BACKLOG_PERIOD === 0)
      this.slice(() => this.options.backlog?.advance(SHORT_SLICE * sliceWords));
    this.current?.handOver?.();
  }

  private step(budgetMs: number): boolean {
    if (this.current !== undefined || this.hasBacklog) this.runFor(budgetMs, true);
    else if (this.options.trigger?.isDue(STEP_EAGERNESS)) this.start();
    this.current?.handOver?.();
    return this.current !== undefined || this.hasBacklog;
  }

  /** Whether slices have done their part of a stage that only a collection of the plan's can end. */
  private get awaitsPlan(): boolean {
    const stage = this.current;
    return stage?.collect !== undefined && stage.isDone();
  }

  private isHelped(stage: Stage): boolean {
    return stage.help !== undefined && this.options.crew.size > 0;
  }

  /** Under pacing by time, the program gives none of its share to work that helpers keep up with. */
  private wantsTime(stage: Stage | undefined): boolean {
    if (this.hasBacklog) return true;
    if (stage === undefined || this.awaitsPlan) return false;
    return !this.isHelped(stage) || this.pacer.areHelpersBehind(stage) || stage.isUrgent?.() === true;
  }

  private slice(work: () => void, counts = true): void {
    if (counts) this.totals.slices++;
    this.host.stall(work);
    this.pacer.noteSliceEnd();
  }

  /** A slice by the clock. With no time at all, it takes the smallest step that there is. */
  private runFor(ms: number, mayCollect: boolean): void {
    const { host } = this;
    const deadline = performance.now() + ms;
    const words = ms === 0 ? 0 : TICK_WORDS;
    this.slice(() => {
      do {
        const stage = this.current;
        if (this.hasBacklog) this.options.backlog?.advance(words);
        else if (stage === undefined) return;
        else if (!this.awaitsPlan) this.advance(words, deadline);
        else if (mayCollect) host.pause(() => host.collected(stage.collect?.() ?? 'partial'));
        else return;
      } while (performance.now() < deadline);
    });
  }

  /** Works on the running stage, `words` at a time until the deadline, and ends it if it is done. */
  private advance(words: number, deadline = 0): void {
    const { value } = this.position;
    const stage = this.stages[value & STAGE_MASK];
    if (stage === undefined) return;
    // A small integer, which a stage's inner loop can count down without making garbage.
    const budget = Math.min(words * (stage.speed ?? 1), MAX_BUDGET) | 0;
    const work = (): void => {
      if (this.position.value !== value) return;
      this.guarded(stage, () => {
        stage.resume?.();
        while (!stage.isDone()) {
          if (!this.work(stage, budget)) this.options.crew.expectProgress();
          if (performance.now() >= deadline) break;
        }
      });
      if (stage.collect === undefined && stage.isDone()) this.tryToLeave(value);
    };
    if (stage.pause === 'each-slice') this.host.pause(work);
    else work();
  }

  /** Tells if the stage got on. If not, other threads have what is left. */
  private work(stage: Stage, budget: number): boolean {
    const doneWords = stage.advance(budget);
    this.pacer.noteWork(doneWords / (stage.speed ?? 1));
    if (doneWords > 0 || stage.isDone()) return true;
    if (this.host.shared || this.options.crew.hasHelpers) return false;
    throw new Error(
      `It is not done, and advance returned ${doneWords}, though no other thread has its work.`,
    );
  }

  private complete(stage: Stage): void {
    if (stage.finish !== undefined) stage.finish();
    else
      this.host.phase(stage.name, () => {
        for (let round = 0; !stage.isDone(); round++) {
          if (round === MOST_ROUNDS) throw new Error('It is not done, however much it works.');
          if (!this.work(stage, Number.POSITIVE_INFINITY)) this.options.crew.waitUntil(() => stage.isDone());
        }
      });
  }

  /** A stage that throws is left half done, and to go on from there could free live objects. */
  private guarded<T>(stage: Stage, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof ThreadError) throw error;
      return this.host.fail(`the stage "${stage.name}" of its collector has failed. ${error}`);
    }
  }

  /** Changes the stage while no other mutator can, unless another has moved on from `position` first. */
  private tryToLeave(position: number, isFinished = false): void {
    const { host } = this;
    const stage = this.stages[position & STAGE_MASK];
    if (stage === undefined) return;
    const ifStillThere = (): void =>
      this.guarded(stage, () => {
        if (this.position.value !== position || !(isFinished || (stage.mayEnd?.() ?? stage.isDone()))) return;
        stage.end?.();
        this.enter((position & STAGE_MASK) + 1);
      });
    if (stage.pause !== undefined) {
      host.pause(ifStillThere);
      return;
    }
    host.lock();
    try {
      ifStillThere();
    } finally {
      host.unlock();
    }
  }

  private enter(index: number): void {
    const stage = this.stages[index];
    const workload = stage ? this.guarded(stage, () => checkWorkload(stage.begin(this.isFinishing))) : null;
    this.moveTo(workload === null ? 0 : index);
    if (stage === undefined || workload === null) return;
    this.pacer.begin(workload, stage);
    if (stage.handOver === undefined && this.isHelped(stage)) this.options.crew.wake();
    else if (!this.isFinishing) stage.handOver?.();
  }

  private moveTo(index: number): void {
    this.position.value = (this.position.value | STAGE_MASK) + 1 + index;
  }

  private finishing(work: () => void): boolean {
    const { isFinishing } = this;
    this.isFinishing = true;
    this.hasCollected &&= isFinishing;
    try {
      work();
    } finally {
      this.isFinishing = isFinishing;
    }
    return this.hasCollected;
  }
}
