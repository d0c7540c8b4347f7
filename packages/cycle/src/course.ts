import { ThreadError } from '@tricolor/heap';
import { type Cell, checkChoice, type Host } from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import type { Pacer } from './pacer';
import { checkWorkload, type Stage } from './stage';

const MAX_BUDGET = 2 ** 30 - 1;
/** A stage that is still not done after this many calls with no limit on their work never will be. */
const MOST_ROUNDS = 1000;
const STAGE_MASK = 0xff;

/**
 * Where a cycle is among its stages, and the ways in which it moves on. When it does so is up to others.
 *
 *   idle --start--> stage --end, begin--> stage --end--> idle
 *
 * Happens-before: the stage changes in a pause or under the heap's lock. A mutator that reads it without either acts
 * on it only through the stage's own members, and helpers never read it.
 */
export class Course {
  /** Whether the running stage is to be finished before the program runs again. */
  isFinishing = false;
  /** By the low byte of `position`, where 0 is idle. */
  private readonly stages: readonly (Stage | undefined)[];
  /** Its other bits count the changes of stage, so that a thread that has waited for a pause can tell if it missed one. */
  private readonly position: Cell;

  constructor(
    private readonly host: Host,
    private readonly crew: HelperCrew,
    private readonly pacer: Pacer,
    stages: readonly Stage[],
  ) {
    this.stages = [undefined, ...stages];
    this.position = host.memory.cell();
  }

  get current(): Stage | undefined {
    return this.stages[this.position.value & STAGE_MASK];
  }

  /** Whether slices have done their part of a stage that only a minor collection can end. */
  get awaitsMinor(): boolean {
    const stage = this.current;
    return stage?.endsInMinor === true && stage.isDone();
  }

  isHelped(stage: Stage): boolean {
    return stage.help !== undefined && this.crew.size > 0;
  }

  start(): void {
    const { value } = this.position;
    this.host.pause(() => {
      if (this.position.value === value && this.current === undefined) this.enter(1);
    });
  }

  /** In a pause, between cycles: begins the first stage, or the one of this name. */
  startAt(name: string | undefined): void {
    this.enter(name === undefined ? 1 : this.indexOf(name));
  }

  tryToEnd(): void {
    this.tryToLeave(this.position.value);
  }

  /** Does all that is left, or all up to the end of the stage `last`. */
  finish(last: string | undefined): void {
    const lastStage = last === undefined ? undefined : this.stages[this.indexOf(last)];
    for (let stage = this.current; stage !== undefined; stage = this.current) {
      const { value } = this.position;
      this.guarded(stage, () => this.complete(stage));
      this.tryToLeave(value, true);
      if (stage === lastStage) break;
    }
  }

  abandon(): void {
    this.current?.abandon?.();
    this.moveTo(0);
  }

  /** Works on the running stage, `words` at a time until the deadline, and ends it if it is done. */
  advance(words: number, deadline = 0): void {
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
          if (!this.work(stage, budget)) this.crew.expectProgress();
          if (performance.now() >= deadline) break;
        }
      });
      if (!stage.endsInMinor && stage.isDone()) this.tryToLeave(value);
    };
    if (stage.pause === 'each-slice') this.host.pause(work);
    else work();
  }

  /** Tells if the stage got on. If not, other threads have what is left. */
  private work(stage: Stage, budget: number): boolean {
    const doneWords = stage.advance(budget);
    this.pacer.noteWork(doneWords / (stage.speed ?? 1));
    if (doneWords > 0 || stage.isDone()) return true;
    if (this.host.shared || this.crew.hasHelpers) return false;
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
          if (!this.work(stage, Number.POSITIVE_INFINITY)) this.crew.waitUntil(() => stage.isDone());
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
    if (stage.handOver === undefined && this.isHelped(stage)) this.crew.wake();
    else if (!this.isFinishing) stage.handOver?.();
  }

  private moveTo(index: number): void {
    this.position.value = (this.position.value | STAGE_MASK) + 1 + index;
  }

  private indexOf(name: string): number {
    const names = this.stages.flatMap((stage) => stage?.name ?? []);
    return 1 + names.indexOf(checkChoice('The name of a stage', name, names));
  }
}
