import type { Ref } from '@tricolor/heap';
import { type Cell, type Host, typeIdOf } from '@tricolor/heap/collector';
import { FrozenObjectError } from './errors';
import { AGE, FROZEN, isWeak, ONE_CYCLE, PURE } from './header';

/** What counts as immutable. */
export interface PuritySettings {
  purity: boolean;
  guessAfter: number | undefined;
}

/** Unwinds a loop's body that tried to write while it ran out of order. It is never seen outside the loop. */
const SPECULATION_FAILED = new Error('A write has ended the parallel part of a loop. Let this error pass.');

/**
 * Which objects are immutable, and whether the `PURE` bits can be believed (thesis 3.1, 3.2). A verdict rests on all
 * that the object reaches, and nothing leads back from there. So a write to any pure object voids them all.
 */
export class Verdicts {
  readonly analyses: boolean;
  readonly guesses: boolean;
  /** While it is set, this thread refuses a write that a verdict may rest on, and notes that in `hasRefused`. */
  isSpeculating = false;
  hasRefused = false;
  /** Objects age up to `oldest`, and are immutable from `threshold` on. */
  private readonly oldest: number;
  private readonly threshold: number;
  /** For the verdicts that the program sees, and for those in to-space. */
  private readonly isVoid: Cell;
  private readonly isNextVoid: Cell;
  private readonly withdrawn: Cell;

  constructor(
    private readonly host: Host,
    { purity, guessAfter }: PuritySettings,
  ) {
    this.analyses = purity;
    this.guesses = guessAfter !== undefined;
    this.oldest = (guessAfter ?? 0) * ONE_CYCLE;
    this.threshold = purity ? this.oldest || FROZEN : FROZEN + 1;
    this.isVoid = host.memory.cell();
    this.isNextVoid = host.memory.cell();
    this.withdrawn = host.memory.cell();
  }

  /** How many writes have hit an object that was judged pure. */
  get withdrawals(): number {
    return Atomics.load(this.host.memory.words, this.withdrawn.address);
  }

  isPure(obj: Ref): boolean {
    const { words } = this.host.memory;
    return (words[obj] & PURE) !== 0 && Atomics.load(words, this.isVoid.address) === 0;
  }

  /** The header of a survivor: a cycle older, and if it is immutable, pure until the traversal finds otherwise. */
  judge(header: number): number {
    const aged = (header & AGE) < this.oldest && !isWeak(header) ? header + ONE_CYCLE : header;
    return (aged & AGE) >= this.threshold ? aged | PURE : aged & ~PURE;
  }

  /** Runs before a write to an object that has an age. */
  beforeWrite(obj: Ref): void {
    const { memory, types } = this.host;
    const { words } = memory;
    if (this.isSpeculating) {
      this.hasRefused = true;
      throw SPECULATION_FAILED;
    }
    // The collector and other mutators may be changing other bits of the header.
    for (let header = words[obj]; ; header = Atomics.load(words, obj)) {
      if ((header & AGE) === FROZEN) {
        const name = types[typeIdOf(header)]?.name ?? 'object';
        throw new FrozenObjectError(
          `Cannot write to the ${name} at ${obj}: it is frozen. Change a copy of it.`,
        );
      }
      if ((header & PURE) !== 0) this.withdraw();
      if (Atomics.compareExchange(words, obj, header, header & ~(AGE | PURE)) === header) return;
    }
  }

  beginAnalysis(): void {
    this.isNextVoid.value = 0;
  }

  voidAnalysis(): void {
    Atomics.store(this.host.memory.words, this.isNextVoid.address, 1);
  }

  publishAnalysis(): void {
    this.isVoid.value = this.isNextVoid.value;
  }

  private withdraw(): void {
    const { words } = this.host.memory;
    Atomics.store(words, this.isVoid.address, 1);
    this.voidAnalysis();
    Atomics.add(words, this.withdrawn.address, 1);
  }
}
