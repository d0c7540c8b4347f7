import type { BlockPool } from '@tricolor/allocators';
import { type Choice, type Marking, PauseModel, type Workload } from '@tricolor/cycle';
import { type Cell, PAGE_WORDS } from '@tricolor/heap/collector';
import type { ImmixSpace } from './immix-space';

export interface TriggerSettings {
  /** The words of survivors that a minor collection should have to deal with. */
  survivorWords: number;
  /** If it is given, there are fewer survivors where they would take longer than this. */
  pauseMs: number | undefined;
  /** A cycle starts when this share of the room that the last major collection left is still free. */
  headroom: number;
  /** Whether the cycle is paced by work, with no helpers. */
  isBrisk: boolean;
}

/** What an epoch has done. */
export interface Epoch {
  newWords: number;
  survivingWords: number;
  /** The words of the objects that needed free pages, since no hole would do. Large and fixed ones are not in `newWords`. */
  overflowWords: number;
  largeWords: number;
  /** The rest of its pause's work, in surviving words, and the time of it all. */
  otherWords: number;
  pauseMs: number;
}

/** A program can change its ways at any time, so an epoch allocates at most this many budgets, and room is planned as if at least this share of it survived. */
const LONGEST_EPOCH = 2;
const LEAST_SURVIVAL = 1 / 4;
/** Blocks that hold only new objects are evacuated while less than this share survives. */
const SPARSE_SURVIVAL = 1 / 4;
/** The share of the budget that survivors are planned to take. The rest is for what the estimate misses. */
const PLANNED = 3 / 4;
/** The share of the budget that the first epoch gets, in a heap that has room for a whole one. */
const FIRST_EPOCH = 1 / 16;
/** While blocks wait to be evacuated, a minor collection reports each edge, and gets this share of the usual epoch. */
const REMEMBERING = 1 / 4;
/** Copying takes longer than marking, so it stops at this share of the budget. */
const COPIED = 1 / 4;
/** A cycle starts only at the end of an epoch, so epochs get shorter near that point, but no shorter than this share of the whole room. */
const SHORT_EPOCH = 1 / 8;
/** An epoch that has this share of its planned length counts in full towards the estimates. */
const TELLING_EPOCH = 1 / 4;
/** Slices that only allocation drives mark at least this many words for each new one, since a quick cycle keeps less garbage. */
const LEAST_PACE = 8;
/** Slices are bounded, so a cycle needs room in proportion to what it traces. It starts with at least this share of that. */
const LEAST_RUNWAY = 1 / 16;
/** Once this share of the new words needs free pages, holes do not count as room at all. */
const ALL_PAGES = 1 / 4;
/** A lack of free pages starts a cycle only once this share of the whole room is used, or cycles might never stop. */
const LEAST_USE = 1 / 16;
/** Blocks are evacuated when the program can use less than this share of the words that are not alive. */
const FRAGMENTED = 2 / 3;
/** Then those that are at most this full are wanted, if they would free this share of the heap. */
const SPARSE_BLOCK = 2 / 3;
const LEAST_GAIN = 1 / 64;
/** The holes of the chosen blocks are lost to the program until those are evacuated, so they get only this share of the room. */
const WITHDRAWN = 1 / 2;
const LEAST_SURVIVOR_WORDS = 1024;
const PER_MILLE = 1000;

/** Says when an epoch ends, and when the old objects are collected or moved. All mutators share what is in its cells. */
export class Triggers {
  private readonly model: PauseModel | undefined;
  /** The share of an epoch's words that is expected to die in it, per mille. At first all are expected to survive. */
  private readonly mortality: Cell;
  /** The share of the young large objects that survived last time, per mille. */
  private readonly largeSurvival: Cell;
  /** The share of an epoch's words that is expected to need free pages, per mille. */
  private readonly pageNeed: Cell;
  /** What the latest major collection left: the live words, and those that were not room, or not in available pages. */
  private readonly liveAfterMajor: Cell;
  private readonly takenAfterMajor: Cell;
  private readonly pageWordsAfterMajor: Cell;
  /** What this epoch may allocate, or 0 until that is planned. */
  private readonly epochWords: Cell;
  /** V8 has yet to compile this thread's first pauses, so they get little work. The limit doubles with each. */
  private warmingWords: number;

  constructor(
    private readonly pool: BlockPool,
    private readonly space: ImmixSpace,
    private readonly settings: TriggerSettings,
    private readonly marking: Marking,
  ) {
    const { memory } = pool;
    this.model = settings.pauseMs === undefined ? undefined : new PauseModel(settings.pauseMs);
    this.mortality = memory.cell();
    this.largeSurvival = memory.cell();
    this.pageNeed = memory.cell();
    this.liveAfterMajor = memory.cell();
    this.takenAfterMajor = memory.cell();
    this.pageWordsAfterMajor = memory.cell();
    this.epochWords = memory.cell();
    const isLarge = this.totalWords > LONGEST_EPOCH * settings.survivorWords;
    this.warmingWords = isLarge ? FIRST_EPOCH * settings.survivorWords : Number.POSITIVE_INFINITY;
  }

  get liveWords(): number {
    return this.liveAfterMajor.value;
  }

  /** The work that a minor collection is planned to have. */
  get budgetWords(): number {
    const { survivorWords } = this.settings;
    return this.model
      ? Math.min(survivorWords, Math.max(this.model.budgetWords, LEAST_SURVIVOR_WORDS))
      : survivorWords;
  }

  /** The part of the room that objects like the latest ones can use. */
  get usableWords(): number {
    return this.usableOf(this.roomWords, this.pageWords + this.space.takenWords);
  }

  /** When free pages run out, larger objects do search for holes. Half of those are withdrawn, and half of the rest may fit. */
  get defragmentingRoomWords(): number {
    return Math.max(this.usableWords, ((1 - WITHDRAWN) / 2) * this.roomWords);
  }

  /** The share of new words that will still take up room after the epoch. */
  get plannedSurvival(): number {
    return Math.max(this.survival, LEAST_SURVIVAL);
  }

  /** The words of survivors that the next minor collection may copy. */
  get youngCopyWords(): number {
    return this.survival < SPARSE_SURVIVAL ? Math.ceil(COPIED * this.budgetWords) : 0;
  }

  /** After a sweep: whether the program can use too little of what is not alive. */
  get isFragmented(): boolean {
    const idealWords = this.roomWords + this.space.blocks.wastedWords;
    return this.usableWords < Math.min(FRAGMENTED * idealWords, idealWords - LEAST_GAIN * this.totalWords);
  }

  /** The pace of a stage that may use a share of the room. Allocation is noted only as far as it is planned to survive. */
  paceOf(share: number): Omit<Workload, 'words'> {
    return {
      runwayWords: share * this.usableWords,
      leastPace: this.settings.isBrisk ? LEAST_PACE / this.plannedSurvival : 0,
    };
  }

  /** `otherWords` is the work that waits for the pause, apart from the survivors. */
  isEpochOver(takenWords: number, otherWords: number): boolean {
    if (this.epochWords.value === 0) this.planEpoch('to-come');
    return takenWords / this.epochWords.value + otherWords / this.budgetWords > 1;
  }

  /** An epoch may allocate as much as is expected to leave the budget's worth, but has to leave a cycle its room, or else its own copies. */
  planEpoch(cycle: 'to-come' | 'running' | 'none', isRemembering = false): void {
    const { plannedSurvival, usableWords } = this;
    const freeWords = this.pool.freePages * PAGE_WORDS;
    const spareWords = {
      'to-come': usableWords - this.startWords / 2,
      running: usableWords / 2,
      none:
        this.youngCopyWords > 0
          ? plannedSurvival * (1 - SPARSE_SURVIVAL) * freeWords
          : Number.POSITIVE_INFINITY,
    }[cycle];
    // With no cycle, the whole heap is collected in one pause anyway, and short epochs would only add to that.
    const budgets = cycle === 'none' ? LONGEST_EPOCH : Math.min(PLANNED / plannedSurvival, LONGEST_EPOCH);
    const mostWords = Math.max(spareWords / plannedSurvival, SHORT_EPOCH * this.wholeRoomWords, PAGE_WORDS);
    const wantedWords = (isRemembering ? REMEMBERING : 1) * this.budgetWords * budgets;
    this.epochWords.value = Math.min(wantedWords, mostWords, this.warmingWords, 2 ** 30);
  }

  isCycleDue(usedWords: number): boolean {
    return this.isLow(usedWords, this.roomWords, this.usableWords);
  }

  /** Before an epoch is collected: whether a cycle will be due afterwards, if as much survives as usual. */
  expectsCycle(usedWords: number, youngLargeWords: number): boolean {
    const { newWords } = this.space;
    const deadLargeWords = (1 - this.largeSurvival.value / PER_MILLE) * youngLargeWords;
    const gainWords = deadLargeWords - this.survival * newWords;
    const deadWords = deadLargeWords + (1 - this.survival) * newWords;
    return this.isLow(usedWords - deadWords, this.roomWords + gainWords, this.usableWords + gainWords);
  }

  /** After a sweep: the blocks to evacuate, or `null` if the heap is not fragmented. */
  chooseBlocks(): Choice | null {
    const { blocks } = this.space;
    if (!this.isFragmented) return null;
    let holeWords = WITHDRAWN * this.roomWords;
    const wants = (block: number, fullness: number): boolean => {
      if (fullness > SPARSE_BLOCK || blocks.holeWordsOf(block) > holeWords) return false;
      holeWords -= blocks.holeWordsOf(block);
      return true;
    };
    return { wants, leastGainWords: LEAST_GAIN * this.totalWords };
  }

  /** Each estimate rises at once, and falls by half of the difference at a time. An epoch that was cut short counts for less. */
  noteEpoch({ newWords, survivingWords, overflowWords, largeWords, otherWords, pauseMs }: Epoch): void {
    const allWords = newWords + largeWords;
    this.warmingWords *= 2;
    const weight = Math.min(1, allWords / (TELLING_EPOCH * Math.max(1, this.epochWords.value)));
    const next = (estimate: number, sample: number): number =>
      estimate + weight * (Math.min(1, Math.max(sample, (sample + estimate) / 2)) - estimate);
    this.model?.notePause(pauseMs, survivingWords + otherWords, newWords, survivingWords);
    if (newWords >= PAGE_WORDS)
      this.mortality.value = PER_MILLE * (1 - next(this.survival, survivingWords / newWords));
    if (allWords >= PAGE_WORDS)
      this.pageNeed.value =
        PER_MILLE * next(this.pageNeed.value / PER_MILLE, (overflowWords + largeWords) / allWords);
  }

  noteLarge(youngWords: number, survivingWords: number): void {
    if (youngWords > 0) this.largeSurvival.value = (PER_MILLE * survivingWords) / youngWords;
  }

  noteMajor(liveWords: number): void {
    this.liveAfterMajor.value = liveWords;
    this.takenAfterMajor.value = this.totalWords - this.roomWords;
    this.pageWordsAfterMajor.value = this.totalWords - this.pageWords;
    // The heap may be about to grow, so the epoch is planned anew only at the next look.
    this.epochWords.value = 0;
  }

  private isLow(usedWords: number, roomWords: number, usableWords: number): boolean {
    const { wholeRoomWords } = this;
    const { headroom } = this.settings;
    if (roomWords < Math.max(headroom * wholeRoomWords, LEAST_RUNWAY * usedWords)) return true;
    return usableWords < this.startWords && roomWords < (1 - LEAST_USE) * wholeRoomWords;
  }

  private get survival(): number {
    return 1 - this.mortality.value / PER_MILLE;
  }

  private get totalWords(): number {
    return this.pool.totalPages * PAGE_WORDS;
  }

  /** The program cannot have the evacuation reserve. */
  private get pageWords(): number {
    return Math.max(0, this.pool.availablePages) * PAGE_WORDS;
  }

  /** The room: what the program would have if all of its new small objects died. */
  private get roomWords(): number {
    return this.space.blocks.holeWords + this.pageWords;
  }

  /** The room after the latest major collection, and what the heap has grown by since. */
  private get wholeRoomWords(): number {
    return this.totalWords - this.takenAfterMajor.value;
  }

  private get wholeUsableWords(): number {
    return this.usableOf(this.wholeRoomWords, this.totalWords - this.pageWordsAfterMajor.value);
  }

  /** The usable room at which a cycle starts. */
  private get startWords(): number {
    return Math.max(this.settings.headroom * this.wholeUsableWords, this.marking.leastRoomWords);
  }

  private usableOf(roomWords: number, pageWords: number): number {
    const need = Math.min(1, this.pageNeed.value / PER_MILLE / ALL_PAGES);
    return need === 0 ? roomWords : Math.min(roomWords, pageWords / need);
  }
}
