import type { HeapEvent, HeapStats } from '@tricolor/heap';
import type { SpaceUse } from './job';

type Collection = Extract<HeapEvent, { type: 'collection' }>;
type Reading = Pick<HeapStats, 'usedBytes' | 'heapBytes' | 'externalBytes'>;

/** Follows `usedBytes` through a heap's runs, from its collection events and from readings of `stats()`. */
export class SpaceMeter {
  /** The most that a collection of the whole heap in one pause has left. A cycle leaves some garbage too. */
  liveBytes: number | undefined;
  private usedBytes = 0;
  private leftBytes = 0;
  /** Since the last full collection. */
  private fullestBytes = 0;
  private unusedShares: number[] = [];
  private startMs = 0;
  private use = emptyUse();

  get collections(): number {
    return this.use.collections;
  }

  start(timeMs: number, reading: Reading): void {
    this.startMs = timeMs;
    this.usedBytes = reading.usedBytes;
    this.unusedShares = [];
    this.use = emptyUse();
    this.read(timeMs, reading);
  }

  read(timeMs: number, { usedBytes, heapBytes, externalBytes }: Reading): void {
    this.use.footprintBytes = Math.max(this.use.footprintBytes, heapBytes + externalBytes);
    this.note(timeMs, usedBytes);
  }

  collected(
    { kind, timeMs, usedBytes, usedBeforeBytes, heapBytes, reason }: Collection,
    startMs = timeMs,
  ): void {
    if (usedBeforeBytes !== undefined) this.note(startMs, usedBeforeBytes);
    this.note(timeMs, usedBytes);
    this.use.collections++;
    this.use.survivedBytes += kind === 'full' ? usedBytes : Math.max(0, usedBytes - this.leftBytes);
    this.leftBytes = usedBytes;
    if (kind !== 'full') return;
    if (reason !== undefined) this.liveBytes = Math.max(this.liveBytes ?? 0, usedBytes);
    this.unusedShares.push(Math.max(0, 1 - this.fullestBytes / heapBytes));
    this.fullestBytes = usedBytes;
  }

  finish(timeMs: number, reading: Reading): SpaceUse {
    this.read(timeMs, reading);
    const shares = this.unusedShares;
    const fragmentation =
      shares.length === 0 ? null : shares.reduce((sum, share) => sum + share) / shares.length;
    return { ...this.use, fragmentation };
  }

  private note(timeMs: number, usedBytes: number): void {
    this.use.allocatedBytes += Math.max(0, usedBytes - this.usedBytes);
    this.use.occupancy.push([Math.max(0, timeMs - this.startMs), usedBytes]);
    this.usedBytes = usedBytes;
    this.fullestBytes = Math.max(this.fullestBytes, usedBytes);
  }
}

function emptyUse(): SpaceUse {
  return {
    collections: 0,
    allocatedBytes: 0,
    survivedBytes: 0,
    fragmentation: null,
    footprintBytes: 0,
    occupancy: [],
  };
}
