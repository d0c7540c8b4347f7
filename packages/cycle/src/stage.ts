import { checkChoice, checkInteger, checkPart } from '@tricolor/heap/collector';

/** The `speed` of a stage that only reads marks: it covers about eight words in the time that marking takes for one. */
export const SWEEP_SPEED = 8;

/** What a stage has to do, and by when. */
export interface Workload {
  /** The most work that there can be. */
  words: number;
  /** What the work came to in the last cycle, if that is a better guess. */
  lastWords?: number;
  /** How much the program may allocate before the stage should have ended. */
  runwayWords: number;
  /** Shortens the runway, if need be, until each allocated word pays for this many words of marking. */
  leastPace?: number;
}

/** One part of a cycle, such as marking or sweeping. Its work is counted in words. */
export interface Stage {
  readonly name: string;
  /** How many of its words take as long as marking one. Default: 1. */
  readonly speed?: number;
  /** The share of its runway in which helpers work alone. Default: 0.25. */
  readonly grace?: number;
  /** How many times the usual work a slice may do to catch up. Default: 4. */
  readonly catchUp?: number;
  /** Whether its end, and so the next stage's beginning, stops all mutators, or each of its slices does. Default: neither. */
  readonly pause?: 'at-end' | 'each-slice';
  /** Returns `null` to end the cycle here. With `isAtOnce`, the stage will be finished before the program runs again. */
  begin(isAtOnce: boolean): Workload | null;
  /**
   * Does about this many words of work, which may be `Infinity`, and at least one step. It returns what it did, which is
   * 0 only if other threads have all that is left. In a shared heap, another mutator may just have done the last of it.
   */
  advance(words: number): number;
  /** Whether slices have nothing left to do. */
  isDone(): boolean;
  /** A last look in the pause that is to end it, which may find more work and refuse. `finish` takes its place when there is no time for that. Default: `isDone`. */
  mayEnd?(): boolean;
  end?(): void;
  /** Does all the work that is left, ahead of `end`. By default that is `advance` with no limit. */
  finish?(): void;
  /** Gives the stage up, in place of `end`. */
  abandon?(): void;
  /** Runs at the start of each slice. */
  resume?(): void;
  /** Whether a short slice is worth running though allocation owes none, as when helpers wait for the next stage. */
  isUrgent?(): boolean;
  /** What a helper does each time that it is woken, whatever the stage is by then. It reports its work as it goes. */
  help?(report: (words: number) => void): void;
  /** Passes this mutator's work to the helpers, and wakes them. Without it, they are woken when the stage begins. */
  handOver?(): void;
  /** Whether it can end only inside a minor collection, which calls `Cycle.tryToEnd`. */
  readonly endsInMinor?: boolean;
}

/** The collections of a plan's young objects, each a pause, which go on whatever the stage. */
export interface MinorCollections {
  /** Whether one is not worth a try when an allocation has failed between cycles. The heap then calls `Plan.collect`. */
  isFutile?(): boolean;
  /** Whether so much has been allocated or logged that it is time for one. It is read at each safepoint. */
  isDue(): boolean;
  /** Runs one, in a pause. */
  collect(): void;
}

/** Work that is done in slices too, but belongs to no stage, such as lazy decrements. */
export interface Backlog {
  readonly hasWork: boolean;
  /** Does about this many words of work, and at least one step. */
  advance(words: number): void;
}

export function checkStages(stages: readonly Stage[]): readonly Stage[] {
  checkInteger('The number of stages', stages?.length, 1, 255);
  for (const stage of stages) {
    checkPart(
      'A stage',
      stage,
      { name: 'string', begin: 'function', advance: 'function', isDone: 'function' },
      'Marking.stage()',
    );
    checkChoice(`The pause of ${stage.name}`, stage.pause, [undefined, 'at-end', 'each-slice']);
  }
  return stages;
}

export function checkWorkload(workload: Workload | null): Workload | null {
  const shape = { words: 'number', runwayWords: 'number' };
  return workload === null
    ? null
    : checkPart('What begin returns', workload, shape, '{ words, runwayWords }');
}
