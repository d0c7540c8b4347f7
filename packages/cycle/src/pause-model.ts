/** A pause with less work than this says more about fixed costs than about the cost of a word. */
const TELLING_WORDS = 8192;
/** The young generation is sized as if at least this share of it survived, since a program can change its ways at any time. */
const LEAST_SURVIVAL = 0.25;
/** The share of the goal that is planned for. The rest is for what the model misses. */
const PLANNED = 0.7;
/** Cheap pauses must not talk the budget up without end, since the next may be dear. */
const MOST_WORDS_PER_MS = 2 ** 17;
const DECAY = 0.2;

/** A decaying average that errs on the high side, by its mean deviation. */
class Estimate {
  private deviation = 0;

  constructor(private mean: number) {}

  get high(): number {
    return this.mean + this.deviation;
  }

  add(sample: number): void {
    this.deviation += DECAY * (Math.abs(sample - this.mean) - this.deviation);
    this.mean += DECAY * (sample - this.mean);
  }
}

/** Predicts a minor collection's pause from the words that survive it. A remembered slot counts as some words too. */
export class PauseModel {
  readonly totals = { evacuations: 0, evacuationsOverGoal: 0 };
  /** The first guess is for code that V8 has not optimised yet. */
  private readonly msPerWord = new Estimate(3e-5);
  private readonly survival = new Estimate(1);

  constructor(private readonly goalMs: number) {}

  /** The words of work that a pause has time for. */
  get budgetWords(): number {
    return this.goalMs * Math.min(PLANNED / this.msPerWord.high, MOST_WORDS_PER_MS);
  }

  /** The words of work that each young word should cause. */
  get youngRate(): number {
    return Math.max(this.survival.high, LEAST_SURVIVAL);
  }

  /** `youngWorkWords` is the part of the work that was due to the young objects. */
  notePause(ms: number, workWords: number, youngWords: number, youngWorkWords: number): void {
    this.totals.evacuations++;
    if (ms > this.goalMs) this.totals.evacuationsOverGoal++;
    // One pause in which the system took the core away must not shrink the young generation for long.
    if (workWords >= TELLING_WORDS) this.msPerWord.add(Math.min(ms / workWords, 3 * this.msPerWord.high));
    if (youngWords > 0) this.survival.add(youngWorkWords / youngWords);
  }
}
