import type { Memory } from './memory';

/** Running totals in the heap's memory, so that all threads have the same. Only one thread at a time may add to them. */
export class Totals<Name extends string> {
  /** By name, an index in `Memory.floats`. */
  private readonly places: Record<string, number>;

  constructor(
    private readonly memory: Memory,
    names: readonly Name[],
  ) {
    const first = memory.reserveWords(2 * names.length) >> 1;
    this.places = Object.fromEntries(names.map((name, i) => [name, first + i]));
  }

  get(name: Name): number {
    return this.memory.floats[this.places[name]];
  }

  add(name: Name, amount = 1): void {
    if (amount !== 0) this.memory.floats[this.places[name]] += amount;
  }

  set(name: Name, value: number): void {
    this.memory.floats[this.places[name]] = value;
  }

  all(): Record<string, number> {
    return Object.fromEntries(Object.keys(this.places).map((name) => [name, this.get(name as Name)]));
  }
}
