import type { CollectionKind, HeapEvent } from '@tricolor/heap';

/** The collection that a pause ended, or `'slice'` if it ended none. */
export type PauseKind = CollectionKind | 'slice';

/** A heap's recent pauses and occupancy, against the bytes allocated so far. */
export class History {
  readonly pauses: { atBytes: number; durationMs: number; kind: PauseKind }[] = [];
  readonly samples: { atBytes: number; usedBytes: number }[] = [];
  private ended: PauseKind = 'slice';

  constructor(readonly spanBytes: number) {}

  hear(event: HeapEvent, atBytes: number): void {
    if (event.type === 'collection') {
      if (this.ended !== 'full') this.ended = event.kind;
      this.sample(atBytes, this.samples.at(-1)?.usedBytes ?? 0);
      this.sample(atBytes, event.usedBytes);
    } else if (event.type === 'pause') {
      this.pauses.push({ atBytes, durationMs: event.durationMs, kind: this.ended });
      this.ended = 'slice';
    }
  }

  sample(atBytes: number, usedBytes: number): void {
    this.samples.push({ atBytes, usedBytes });
  }

  /** Forgets what has scrolled out of sight. */
  trim(nowBytes: number): void {
    for (const list of [this.pauses, this.samples]) {
      const kept = list.findIndex(({ atBytes }) => atBytes >= nowBytes - this.spanBytes);
      list.splice(0, kept < 0 ? list.length : kept);
    }
  }
}
