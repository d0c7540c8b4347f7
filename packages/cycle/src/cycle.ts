import {
  type CollectionKind,
  type CollectionRequest,
  checkPart,
  type Host,
  type Plan,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { Course } from './course';
import type { Headroom } from './headroom';
import { Pacer } from './pacer';
import { checkPacing, type Pacing } from './pacing';
import { Scheduler } from './scheduler';
import { type Backlog, checkStages, type MinorCollections, type Stage } from './stage';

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
  /** For a plan with a young generation. */
  minor?: MinorCollections;
}

/**
 * Takes a collection through its stages while the program runs: on helpers if there are any, and in slices. A slice
 * runs when allocation owes work, when the clock allows one, or when the program offers time.
 */
export class Cycle {
  readonly totals: { slices: number };
  private readonly course: Course;
  private readonly scheduler: Scheduler;
  private hasCollected = false;

  /** It gives the plan its `pace`, `safepoint`, `step`, `tryShortPause` and `collectEarly`, and the crew's helpers their work. */
  constructor(
    plan: Plan,
    private readonly options: CycleOptions,
  ) {
    const { host, crew, pacing, stages } = options;
    checkPart('crew', crew, { wake: 'function' }, 'the one that withCrew gives');
    checkPart('host', host, { pause: 'function' }, 'the one that Collector.create gets');
    const pacer = new Pacer(host.memory, checkPacing(pacing), crew.hasHelpers);
    this.course = new Course(host, crew, pacer, checkStages(stages));
    const scheduler = new Scheduler(plan, this.course, pacer, options);
    this.scheduler = scheduler;
    this.totals = scheduler.totals;
    plan.pace = (sizeWords): void => scheduler.pace(sizeWords);
    plan.safepoint = (): void => scheduler.safepoint();
    plan.step = (budgetMs): boolean => scheduler.step(budgetMs);
    plan.tryShortPause = (tries): boolean => scheduler.tryShortPause(tries);
    plan.collectEarly = (isStillWanted, words): void => scheduler.collectEarly(isStillWanted, words);
    crew.onWake = (): void => {
      for (const stage of stages) stage.help?.((words) => pacer.noteWork(words / (stage.speed ?? 1)));
    };
  }

  /** The name of the running stage, or `undefined` between cycles. */
  get stage(): string | undefined {
    return this.course.current?.name;
  }

  /** `Plan.allocate` calls it with what it has taken from the room: the object, and whatever an inline buffer has gained. */
  noteAllocation(words: number): void {
    this.scheduler.noteAllocation(words);
  }

  /** A stage calls it once the garbage is known and counted off. The heap counts a full collection, and may grow. */
  noteCollection(): void {
    this.options.trigger?.noteCollection?.();
    if (this.course.isFinishing) this.hasCollected = true;
    else this.options.host.collected('full');
  }

  /** Starts a cycle, in a pause, unless one is running. */
  start(): void {
    this.course.start();
  }

  /** Runs a minor collection, in a pause, and reports it to the heap. */
  collectMinor(): void {
    this.scheduler.collectMinor();
  }

  /** Ends the running stage and begins the next, unless it has work left. */
  tryToEnd(): void {
    this.course.tryToEnd();
  }

  /**
   * Does the rest of the cycle at once, or of the stages up to `last`. Call it in a pause if any of them needs one.
   * It tells if a stage has noted a collection, which the heap then does not count by itself.
   */
  finish(last?: string): boolean {
    return this.finishing(() => this.course.finish(last));
  }

  /** For `Plan.collect`. A running cycle keeps what has died since it began, so only a partial request can end with it. */
  collect(request: CollectionRequest): CollectionKind {
    this.options.trigger?.noteRequest?.(request);
    if (!this.finish() || request !== 'partial') this.run();
    return 'full';
  }

  /** In a pause, between cycles: runs a whole one at once, or its stages from `first` on. It tells if that one began. */
  run(first?: string): boolean {
    this.finishing(() => this.course.startAt(first));
    const hasBegun = this.course.current !== undefined;
    this.finish();
    return hasBegun;
  }

  /** Gives up the running cycle, in a pause. */
  abandon(): void {
    this.course.abandon();
  }

  private finishing(work: () => void): boolean {
    const { course } = this;
    const { isFinishing } = course;
    course.isFinishing = true;
    this.hasCollected &&= isFinishing;
    try {
      work();
    } finally {
      course.isFinishing = isFinishing;
    }
    return this.hasCollected;
  }
}
