import type { BlockPool } from '@tricolor/allocators';
import { type Cell, PAGE_WORDS } from '@tricolor/heap/collector';
import type { ImmixSpace } from './immix-space';

export interface TriggerSettings {
  /** The words of survivors that a minor collection should have to deal with. */
  survivorWords: number;
  /** A major collection with no more live data than this is made in one pause. */
  smallMajorWords: number;
  /** A cycle starts when this share of the room that the last major collection left is still free. */
  headroom: number;
}

/** A program can change its ways at any time, so epochs are planned as if at least this share of new objects survived. */
const LEAST_SURVIVAL = 1 / 4;
/** Blocks that hold only new objects are evacuated while less than this share survives. */
const SPARSE_SURVIVAL = 1 / 4;
/** A cycle moves on only at the end of an epoch, so while one runs, the room is divided into at least this many epochs. */
const EPOCHS_IN_ROOM = 8;
/** Slices are bounded, so a cycle needs room in proportion to what it traces. It starts with at least this share of that. */
const LEAST_RUNWAY = 1 / 16;
/** A marking is finished in one pause when only this share of the room is left. */
const LAST_ROOM = 1 / 32;
/** The live data may have grown since it was measured, so it is taken to be at least this share of what is in use. */
const LEAST_LIVE = 1 / 4;
const PER_MILLE = 1000;

/** Says when an epoch ends, and when the old objects are collected. Its state is in cells, which all mutators share. */
export class Triggers {
  /** The share of an epoch's words that is expected to die in it, per mille. At first all are expected to survive. */
  private readonly mortality: Cell;
  /** The free and the live words that the latest major collection left, or 0 before the first. */
  private readonly roomAfterMajor: Cell;
  private readonly liveAfterMajor: Cell;

  constructor(
    private readonly pool: BlockPool,
    private readonly space: ImmixSpace,
    private readonly settings: TriggerSettings,
  ) {
    this.mortality = pool.memory.cell();
    this.roomAfterMajor = pool.memory.cell();
    this.liveAfterMajor = pool.memory.cell();
  }

  get liveWords(): number {
    return this.liveAfterMajor.value;
  }

  /** The room: what the latest collection left for the program, which cannot have the evacuation reserve. */
  get roomWords(): number {
    const { freePages, availablePages } = this.pool;
    const reserveWords = Math.min(freePages, freePages - availablePages) * PAGE_WORDS;
    return Math.max(0, this.space.wordsLeftBySweep - reserveWords);
  }

  /** The share of new words that will still take up room after the epoch. */
  get plannedSurvival(): number {
    return Math.max(this.survival, LEAST_SURVIVAL);
  }

  get areSurvivorsSparse(): boolean {
    return this.survival < SPARSE_SURVIVAL;
  }

  get isOutOfRoom(): boolean {
    return this.roomWords < LAST_ROOM * this.wholeRoomWords;
  }

  /** How much an epoch may allocate: as much as is expected to leave `survivorWords`. */
  epochWords(isCycling: boolean): number {
    const words = this.settings.survivorWords / this.plannedSurvival;
    return isCycling ? Math.min(words, Math.max(this.wholeRoomWords / EPOCHS_IN_ROOM, PAGE_WORDS)) : words;
  }

  isMajorDue(usedWords: number): boolean {
    return this.roomWords < Math.max(this.settings.headroom * this.wholeRoomWords, LEAST_RUNWAY * usedWords);
  }

  /** A cycle cannot defragment, and is not worth its cost for little data. */
  prefersOnePause(usedWords: number): boolean {
    const liveWords = Math.max(this.liveWords || usedWords, LEAST_LIVE * usedWords);
    return liveWords <= this.settings.smallMajorWords || this.space.isWasteful;
  }

  /** The estimate of survival rises at once, and falls by half of the difference at a time. */
  noteEpoch(newWords: number, survivingWords: number): void {
    if (newWords < PAGE_WORDS) return;
    const rate = survivingWords / newWords;
    this.mortality.value = PER_MILLE * (1 - Math.min(1, Math.max(rate, (rate + this.survival) / 2)));
  }

  noteMajor(liveWords: number): void {
    this.roomAfterMajor.value = Math.max(1, this.roomWords);
    this.liveAfterMajor.value = Math.max(1, liveWords);
  }

  private get survival(): number {
    return 1 - this.mortality.value / PER_MILLE;
  }

  private get wholeRoomWords(): number {
    return this.roomAfterMajor.value || this.pool.totalPages * PAGE_WORDS;
  }
}
