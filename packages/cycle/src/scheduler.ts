import { type Host, type Plan, WORD_BYTES } from '@tricolor/heap/collector';
import { Clock } from './clock';
import type { Course } from './course';
import type { CycleOptions } from './cycle';
import type { Pacer } from './pacer';
import type { Stage } from './stage';

/** The work between two looks at the clock. */
const TICK_WORDS = 4096;
/** A slice that allocation does not owe has this share of the usual work. */
const SHORT_SLICE = 1 / 4;
/** The backlog gets a short slice at one in this many slow allocations and safepoints. */
const BACKLOG_PERIOD = 2;
/** Time that the program offers is worth starting for somewhat early. */
const STEP_EAGERNESS = 1.5;
/** A large object may owe a further slice for each share of one that it is in size. With fewer, it would outrun any cycle. */
const LARGE_SHARE = 1 / 2;
/** A pause that hurries a cycle on, since allocation has failed, does this many slices. */
const HURRIED_SLICES = 12;
/** A slice that the heap asks for does at most this many times the usual work. */
const EARLY_SLICES = 4;

/** Decides when a cycle's pauses and slices run: when allocation owes work, when the clock allows, or when the program offers time. */
export class Scheduler {
  readonly totals = { slices: 0 };
  private readonly host: Host;
  private readonly clock: Clock | undefined;
  private backlogCalls = 0;
  /** What may be allocated before the next look. */
  private restWords = 0;
  /** What is left to try for the allocation that has failed: to hurry a running cycle, and to start one. */
  private mayHurry = false;
  private mayStart = false;

  constructor(
    private readonly plan: Plan,
    private readonly course: Course,
    private readonly pacer: Pacer,
    private readonly options: CycleOptions,
  ) {
    this.host = options.host;
    this.clock = pacer.pacing.clock && new Clock(pacer.pacing.clock);
  }

  noteAllocation(words: number): void {
    this.pacer.noteAllocation(words);
    this.restWords -= words | 0;
  }

  /**
   * Some programs take the slow path for nearly every object. A look each time would slow them down, and a slice each
   * time would add up to one long pause.
   */
  pace(sizeWords = 0): void {
    this.restWords -= sizeWords;
    if (this.restWords <= 0) this.safepoint(sizeWords);
  }

  /** One call makes one pause, or for a large object one for each part of it. */
  safepoint(sizeWords = 0): void {
    const { course, options } = this;
    if (options.minor?.isDue()) this.timed(() => this.collectMinor(() => options.minor?.isDue() === true));
    else if (course.current === undefined && options.trigger?.isDue(1)) this.timed(() => course.start());
    else if (course.current !== undefined || this.hasBacklog) this.paceWork();
    const partWords = LARGE_SHARE * this.pacer.pacing.sliceWords;
    for (let left = sizeWords - partWords; left > 0 && this.payDebt(); left -= partWords);
    this.restWords = this.pacer.restWords(course.current !== undefined) | 0;
    course.current?.handOver?.();
  }

  step(budgetMs: number): boolean {
    const { course, options } = this;
    if (course.current !== undefined || this.hasBacklog) this.runFor(budgetMs, true);
    else if (options.trigger?.isDue(STEP_EAGERNESS)) course.start();
    course.current?.handOver?.();
    return course.current !== undefined || this.hasBacklog;
  }

  /**
   * First comes a minor collection, if the plan has them. Then a cycle that was running is hurried on. A new one is
   * worth a try only in place of growth: in a full heap, a whole collection does better.
   */
  tryShortPause(tries: number): boolean {
    const { course, options } = this;
    const { sizeBytes, maxBytes } = this.host.memory;
    if (options.minor?.isFutile?.() && course.current === undefined) return false;
    if (tries === 0) {
      this.mayHurry = course.current !== undefined;
      this.mayStart = sizeBytes < maxBytes;
    }
    if (tries === 0 && options.minor !== undefined) this.timed(() => this.collectMinor());
    else if (this.mayHurry) {
      this.mayHurry = false;
      this.timed(() => this.host.pause(() => this.hurry()));
      this.mayStart &&= course.current === undefined;
    } else if (this.mayStart) {
      this.mayStart = false;
      this.timed(() => this.host.pause(() => this.hurry()));
    } else return false;
    course.current?.handOver?.();
    return true;
  }

  /** A cycle is paced by the room that is left, of which there is plenty now, so it gets further slices. */
  collectEarly(isStillWanted: () => boolean, words: number): void {
    const { course, options, host } = this;
    const { sliceWords } = this.pacer.pacing;
    if (this.clock?.allowsSlice === false) return;
    const start = (): void => {
      if (course.current !== undefined) return;
      if (options.minor !== undefined) this.collectMinor();
      if (isStillWanted()) course.start();
    };
    this.timed(() => {
      if (course.current === undefined) host.pause(start);
      else if (course.awaitsMinor) this.collectMinor();
      else if (this.clock !== undefined) this.runFor(this.clock.sliceMs, false);
      else this.slice(() => course.advance(Math.min(words, EARLY_SLICES * sliceWords)));
    });
    course.current?.handOver?.();
  }

  private get hasBacklog(): boolean {
    return this.options.backlog?.hasWork === true;
  }

  private paceWork(): void {
    const { course, clock } = this;
    const stage = course.current;
    const shortWords = SHORT_SLICE * this.pacer.pacing.sliceWords;
    if (this.payDebt()) return;
    if (clock !== undefined) {
      if (this.wantsTime(stage) && clock.allowsSlice) this.timed(() => this.runFor(clock.sliceMs, false));
      return;
    }
    // A look at how the helpers are getting on does not count as a slice.
    if (stage?.isUrgent?.() && !course.awaitsMinor)
      this.slice(() => course.advance(shortWords), !course.isHelped(stage));
    if (this.hasBacklog && ++this.backlogCalls % BACKLOG_PERIOD === 0)
      this.slice(() => this.options.backlog?.advance(shortWords));
  }

  /** Runs a slice if allocation owes one, and tells if it did. A stage waits for a minor collection only while it has runway left. */
  private payDebt(): boolean {
    const { course, pacer } = this;
    const stage = course.current;
    const owedWords = stage === undefined ? 0 : pacer.sliceDue(stage);
    if (owedWords === 0) return false;
    const { awaitsMinor } = course;
    if (awaitsMinor && !pacer.isLate) return false;
    this.timed(() => (awaitsMinor ? this.collectMinor() : this.slice(() => course.advance(owedWords))));
    return true;
  }

  /** Under pacing by time, the program gives none of its share to work that helpers keep up with. */
  private wantsTime(stage: Stage | undefined): boolean {
    if (this.hasBacklog) return true;
    if (stage === undefined || this.course.awaitsMinor) return false;
    return !this.course.isHelped(stage) || this.pacer.areHelpersBehind(stage) || stage.isUrgent?.() === true;
  }

  /** Another mutator may have made the collection by the time that this one has stopped the others. */
  collectMinor(isStillWanted = (): boolean => true): void {
    const { host, plan } = this;
    host.pause(() => {
      if (!isStillWanted()) return;
      const usedBeforeBytes = host.observed ? plan.usedWords() * WORD_BYTES : undefined;
      this.options.minor?.collect();
      host.collected('partial', usedBeforeBytes);
    });
  }

  private hurry(): void {
    const { course, options } = this;
    const { sliceWords } = this.pacer.pacing;
    options.trigger?.noteRequest?.('partial');
    if (course.current === undefined) {
      // A plan with young objects starts its cycles when there is none.
      if (options.minor !== undefined && this.host.shared) this.collectMinor();
      course.start();
    }
    for (let slices = 0; slices < HURRIED_SLICES && course.current !== undefined; slices++) {
      if (this.host.memory.work > HURRIED_SLICES * sliceWords) break;
      if (course.awaitsMinor) this.collectMinor();
      else course.advance(sliceWords);
    }
    if (this.hasBacklog) options.backlog?.advance(sliceWords);
  }

  /** Runs work that the program has not asked for, and so holds against the collector's share of the time. */
  private timed(work: () => void): void {
    const startMs = this.clock === undefined ? 0 : performance.now();
    work();
    this.clock?.notePause(startMs, performance.now());
  }

  private slice(work: () => void, counts = true): void {
    if (counts) this.totals.slices++;
    this.host.stall(work);
  }

  /** A slice by the clock. With no time at all, it takes the smallest step that there is. */
  private runFor(ms: number, mayCollect: boolean): void {
    const { course } = this;
    const deadline = performance.now() + ms;
    const words = ms === 0 ? 0 : TICK_WORDS;
    this.slice(() => {
      do {
        if (this.hasBacklog) this.options.backlog?.advance(words);
        else if (course.current === undefined) return;
        else if (!course.awaitsMinor) course.advance(words, deadline);
        else if (mayCollect) this.collectMinor();
        else return;
      } while (performance.now() < deadline);
    });
  }
}
