import { type Cell, type CollectionRequest, type Memory, PAGE_WORDS } from '@tricolor/heap/collector';

/** However eager the caller, a cycle waits until a tenth of the room is used. */
const MOST_SHARE = 0.9;
/** What is left of the wasted room after each cycle. */
const FADING = 7 / 8;

/** The trigger of a collector with one generation: a cycle is due when a share of the room that the last one left is still free. */
export class Headroom {
  /** The plan sets it to whether its latest allocation found no room. */
  hasFailed = false;
  /** The cycles that had to end in one pause, because allocation had failed. */
  readonly totals = { forcedCycles: 0 };
  private readonly keptWords: Cell;
  /** The room that was unusable when allocation last failed. */
  private readonly wastedWords: Cell;

  /** `capacityWords` is what objects could fill, and `takenWords` what they do. Both must be cheap, and safe without a lock. A cycle is also due when less than `leastFreeWords` is free. */
  constructor(
    memory: Memory,
    private readonly share: number,
    private readonly capacityWords: () => number,
    private readonly takenWords: () => number,
    private readonly leastFreeWords = (): number => 0,
  ) {
    this.keptWords = memory.cell();
    this.wastedWords = memory.cell();
  }

  get freeWords(): number {
    const capacityWords = this.capacityWords();
    return capacityWords - Math.min(this.wastedWords.value, capacityWords / 2) - this.takenWords();
  }

  /** With a share of 1, a cycle is always due. Above 1, `eagerness` asks for an earlier start. */
  isDue(eagerness: number): boolean {
    if (this.share === 1) return true;
    const newWords = this.takenWords() - this.keptWords.value;
    // In a heap that is nearly full, back-to-back cycles would gain nothing.
    if (newWords < PAGE_WORDS) return false;
    const { freeWords } = this;
    const wholeWords = freeWords + newWords;
    return (
      freeWords <=
      Math.min(Math.max(this.share * eagerness * wholeWords, this.leastFreeWords()), MOST_SHARE * wholeWords)
    );
  }

  noteCollection(): void {
    this.keptWords.value = this.takenWords();
    this.wastedWords.value *= FADING;
  }

  /** If allocation has failed with room left, fragmentation has taken that room, and later cycles start sooner. */
  noteRequest(request: CollectionRequest): void {
    if (request !== 'partial' || !this.hasFailed) return;
    const capacityWords = this.capacityWords();
    this.hasFailed = false;
    this.totals.forcedCycles++;
    this.wastedWords.value = Math.min(Math.max(0, capacityWords - this.takenWords()), capacityWords / 2);
  }
}
