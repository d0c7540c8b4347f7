import type { HeapEvent } from '@tricolor/heap';

/** The times for which one run stood still. */
export interface Gaps {
  /** Each gap that is not short, by its place in the run. */
  byPlace: Record<number, number>;
  /** It is the same for two runs whose collectors did the same work in the same pauses. */
  signature: string;
}

const SHORT_MS = 0.05;
/** Pauses with less of the program than this between them count as one. */
const NO_TURN_MS = 0.02;

/** Measures gaps by the program's own clock. For a program that cannot tick, it joins the heap's pauses instead. */
export class GapMeter {
  private readonly ticked: Gaps['byPlace'] = {};
  private readonly joined: Gaps['byPlace'] = {};
  private ticks = 0;
  private tickMs = 0;
  private pauses = 0;
  private work = 0;
  private chain = { startMs: 0, endMs: Number.NEGATIVE_INFINITY };

  readonly tick = (): void => {
    const nowMs = performance.now();
    if (this.ticks++ > 0 && nowMs - this.tickMs > SHORT_MS) this.ticked[this.ticks] = nowMs - this.tickMs;
    this.tickMs = nowMs;
  };

  get gaps(): Gaps {
    return { byPlace: this.ticks > 0 ? this.ticked : this.joined, signature: `${this.pauses} ${this.work}` };
  }

  listen(event: HeapEvent): void {
    if (event.type !== 'pause') return;
    const { startMs, durationMs, work = 0 } = event;
    this.chain = {
      startMs: startMs - this.chain.endMs < NO_TURN_MS ? this.chain.startMs : startMs,
      endMs: startMs + durationMs,
    };
    this.joined[this.pauses++] = this.chain.endMs - this.chain.startMs;
    this.work += work;
  }
}

export function longestOf({ byPlace }: Pick<Gaps, 'byPlace'>): number {
  return Object.values(byPlace).reduce((most, ms) => Math.max(most, ms), 0);
}

/**
 * The longest gap that is not the machine's doing. If all rounds made the same pauses, each place gets the shortest of
 * its gaps, since a gap that the program causes is there in every round. Otherwise the best round counts.
 */
export function longestInAll(rounds: Gaps[]): number {
  const [first] = rounds;
  if (rounds.some(({ signature }) => signature !== first.signature))
    return Math.min(...rounds.map(longestOf));
  const places = Object.keys(first.byPlace).map(Number);
  return longestOf({
    byPlace: places.map((place) => Math.min(...rounds.map(({ byPlace }) => byPlace[place] ?? 0))),
  });
}
