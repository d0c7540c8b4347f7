import type { Memory } from '@tricolor/heap/collector';

const NAMES = [
  'steps',
  'helperSteps',
  'phantomizedObjects',
  'recoveredObjects',
  'freedObjects',
  'verdicts',
  'merges',
  'parkedGroups',
] as const;

type Name = (typeof NAMES)[number];

/** The running totals of all threads. Only one thread at a time may add to them. */
export class Totals {
  private readonly base: number;

  constructor(private readonly memory: Memory) {
    this.base = memory.reserveWords(2 * NAMES.length) >> 1;
  }

  get(name: Name): number {
    return this.memory.floats[this.base + NAMES.indexOf(name)];
  }

  add(name: Name, amount: number): void {
    if (amount !== 0) this.memory.floats[this.base + NAMES.indexOf(name)] += amount;
  }

  all(): Record<string, number> {
    return Object.fromEntries(NAMES.map((name) => [name, this.get(name)]));
  }
}
