import type { Memory } from '@tricolor/heap/collector';

const NAMES = [
  'replicatedBytes',
  'keptInPlace',
  'replayedRanges',
  'replayedBytes',
  'rounds',
  'forcedFlips',
  'slices',
  'helperSlices',
  'collectorMs',
] as const;

/** Running totals for `stats()`, the same for all threads. Only the holder of the baton adds to them. */
export class Tallies {
  private readonly places: Record<string, number>;

  constructor(private readonly memory: Memory) {
    const first = memory.reserveWords(2 * NAMES.length) >> 1;
    this.places = Object.fromEntries(NAMES.map((name, i) => [name, first + i]));
  }

  add(name: (typeof NAMES)[number], amount = 1): void {
    this.memory.floats[this.places[name]] += amount;
  }

  read(): Record<string, number> {
    return Object.fromEntries(NAMES.map((name) => [name, this.memory.floats[this.places[name]]]));
  }
}
