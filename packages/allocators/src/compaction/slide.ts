import type { Address } from '@tricolor/heap/collector';

/** A range that a compactor may fill. It is packed from `start` up to `top`. */
export interface Stretch {
  readonly start: Address;
  end: Address;
  top: Address;
}

/**
 * The `free` finger of a sliding compactor (handbook 3.2). It goes through some stretches from the lowest, and never
 * overtakes what is being placed, which at worst fits where it is.
 */
export class Slide {
  readonly stretches: Stretch[] = [];
  private index = 0;
  private current!: Stretch;

  /** Adds a stretch above all others. */
  add(start: Address, end: Address): void {
    this.stretches.push({ start, end, top: start });
    this.current = this.stretches[this.index];
  }

  /** Cuts what has to stay where it is out of the highest stretch. */
  stepOver(start: Address, end: Address): void {
    const last = this.stretches[this.stretches.length - 1];
    this.add(end, last.end);
    last.end = start;
  }

  /** The address for the next object, or the next group that has to stay together. */
  place(sizeWords: number): Address {
    while (this.current.top + sizeWords > this.current.end) this.current = this.stretches[++this.index];
    const address = this.current.top;
    this.current.top = address + sizeWords;
    return address;
  }

  /** Starts again, for a pass that works the same addresses out anew. */
  rewind(): void {
    for (const stretch of this.stretches) stretch.top = stretch.start;
    this.index = 0;
    this.current = this.stretches[0];
  }
}
