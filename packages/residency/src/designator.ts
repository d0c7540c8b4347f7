import { type Cell, checkNumber, PAGE_WORDS } from '@tricolor/heap/collector';
import { EVACUATED, type PageTable, PROMOTED } from './page-table';
import type { Predictor } from './predictors';
import { Reserve } from './reserve';

/** The options of `residency`, checked and with their defaults. */
export interface ResidencySettings {
  readonly evacuationThreshold: number;
  readonly allocationThreshold: number;
  readonly predictor: Predictor;
  readonly reserve: 'worst-case' | 'predicted';
  readonly markStackCapacity: number | undefined;
}

/** What young pages are predicted to hold before any has been measured. The reserve does not rely on it. */
const FIRST_YOUNG_WORDS = PAGE_WORDS / 8;
/** A predicted reserve holds this many times the expected survivors, and a little for when none is expected. */
const YOUNG_MARGIN = 1.25;
const YOUNG_SLACK = 1 / 128;
/** The share of the free pages that a predicted reserve may take from the program. */
const MAX_PREDICTED_SHARE = 1 / 32;
/** The share of the heap that stays free, so that a collection after a bad prediction has somewhere to copy to. */
const FLOOR_SHARE = 1 / 256;
/** Pages are ranked in grades of 32 occupied words, which spares a sort. */
const GRADE_SHIFT = 5;

/** Decides which pages are evacuated and which are promoted in place, as far as the reserve allows (5.1, 5.2). */
export class Designator {
  readonly reserve: Reserve;
  /** The pages that were promoted in place only because the reserve was short. */
  shortPages = 0;
  /** The survivors of the average young page in the last collection that had one, plus 1, or 0 before that. */
  private readonly youngWords: Cell;
  /** The most that the reserve may hold until the next collection. */
  private readonly limitWords: Cell;
  /** What may be spent on the nominees of each grade. */
  private readonly allowances = new Int32Array((PAGE_WORDS >> GRADE_SHIFT) + 1);
  private readonly worstCase: boolean;

  constructor(
    private readonly table: PageTable,
    private readonly settings: ResidencySettings,
  ) {
    this.reserve = new Reserve(table);
    this.youngWords = table.memory.cell();
    this.limitWords = table.memory.cell();
    this.worstCase = settings.reserve === 'worst-case';
    this.openAccount();
  }

  /** The predicted residency of young pages. */
  get youngResidency(): number {
    const { value } = this.youngWords;
    return (value === 0 ? FIRST_YOUNG_WORDS : value - 1) / PAGE_WORDS;
  }

  measureYoung(pages: number, liveWords: number): void {
    if (pages > 0) this.youngWords.value = 1 + Math.ceil(liveWords / pages);
  }

  /** Designates a page that the program has just taken. Returns false if it is time to collect instead. */
  admitPage(page: number): boolean {
    if (!this.predictsSparse(page, this.youngResidency)) return this.reserve.allows(0, 0);
    if (this.charge(PAGE_WORDS)) this.table.setStatus(page, EVACUATED);
    else if (this.insists || !this.reserve.allows(0, 0)) return false;
    else this.shortPages++;
    return true;
  }

  /** Charges for new objects in a gap. Returns false if it is time to collect instead. */
  admitGap(page: number, gapWords: number): boolean {
    const { table, reserve } = this;
    if (table.status(page) !== EVACUATED || this.charge(gapWords)) return true;
    if (this.insists) return false;
    table.setStatus(page, PROMOTED);
    reserve.words.value = Math.max(0, reserve.words.value - table.occupied(page));
    this.shortPages++;
    return true;
  }

  /** The final phase. Every page is promoted when it starts, so a predictor that throws does no harm. */
  designateByPrediction(): void {
    const { table, reserve } = this;
    this.openAccount();
    const neededWords = this.nominate((page) => this.predictsSparse(page, table.occupied(page) / PAGE_WORDS));
    // A reserve that took every free page would leave the program none, and the next collection nothing to gain.
    const { capacityWords } = reserve;
    const fits = neededWords + 2 * PAGE_WORDS <= capacityWords;
    const budgetWords = Math.min(
      this.limitWords.value,
      neededWords,
      fits ? capacityWords : capacityWords >> 1,
    );
    if (budgetWords === neededWords) reserve.words.value = neededWords;
    else this.trim(budgetWords);
  }

  /**
   * For the second collection after a bad prediction (4.4). The measurements are fresh, so they stand in for the
   * predictor, and the program has no use for the free pages, so copies may take them all.
   */
  designateByMeasurement(): void {
    const { table } = this;
    const sparseWords = this.settings.evacuationThreshold * PAGE_WORDS;
    this.nominate((page) => sparseWords > 0 && table.occupied(page) <= sparseWords);
    this.reserve.floorPages.value = 0;
    this.trim(this.reserve.capacityWords);
  }

  /** Gives the program the reserve, since the alternative is to run out of memory. */
  waive(): void {
    this.nominate(() => false);
    this.reserve.words.value = 0;
    this.reserve.floorPages.value = 0;
    this.limitWords.value = 0;
  }

  /** Whether a short reserve starts a collection, as in the paper, or only keeps a page in place. */
  private get insists(): boolean {
    return this.worstCase && this.limitWords.value > 0;
  }

  private openAccount(): void {
    const { reserve } = this;
    const { pool, memory } = this.table;
    const evacuates = this.settings.evacuationThreshold > 0;
    reserve.words.value = 0;
    reserve.floorPages.value = evacuates ? Math.ceil(pool.totalPages * FLOOR_SHARE) : 0;
    const predictedLimit = reserve.capacityWords * MAX_PREDICTED_SHARE;
    this.limitWords.value = this.worstCase ? memory.words.length : predictedLimit;
  }

  /** Reserves for the survivors of new objects, if it can. The test comes first, so the balance is never negative. */
  private charge(newWords: number): boolean {
    const { reserve } = this;
    const isBlind = this.worstCase || this.youngWords.value === 0;
    const share = isBlind ? 1 : Math.min(1, this.youngResidency * YOUNG_MARGIN + YOUNG_SLACK);
    const words = Math.ceil(newWords * share);
    if (reserve.words.value + words > this.limitWords.value || !reserve.allows(0, words)) return false;
    reserve.words.value += words;
    return true;
  }

  private predictsSparse(page: number, measured: number): boolean {
    const { evacuationThreshold, predictor } = this.settings;
    // A prediction of 0 can be wrong, and a threshold of 0 promises that nothing moves.
    if (evacuationThreshold === 0) return false;
    const { firstPage, endPage } = this.table.memory;
    const predicted = predictor(measured, this.table.age(page), (page - firstPage) / (endPage - firstPage));
    return checkNumber('What the predictor returns', predicted, 0, 1) <= evacuationThreshold;
  }

  /** Makes the chosen pages evacuated and the others promoted, and returns the words on the former. */
  private nominate(isChosen: (page: number) => boolean): number {
    const { table } = this;
    let words = 0;
    table.forEach((page) => {
      const chosen = isChosen(page);
      table.setStatus(page, chosen ? EVACUATED : PROMOTED);
      if (chosen) words += table.occupied(page);
    });
    return words;
  }

  /** Keeps the sparsest nominees that `budgetWords` pays for, and promotes the rest. */
  private trim(budgetWords: number): void {
    const { table, reserve } = this;
    const allowances = this.allowances.fill(0);
    table.forEach((page, status) => {
      if (status === EVACUATED) allowances[table.occupied(page) >> GRADE_SHIFT] += table.occupied(page);
    });
    for (let grade = 0, leftWords = budgetWords; grade < allowances.length; grade++) {
      allowances[grade] = Math.min(allowances[grade], leftWords);
      leftWords -= allowances[grade];
    }
    reserve.words.value = 0;
    table.forEach((page, status) => {
      if (status !== EVACUATED) return;
      const occupied = table.occupied(page);
      allowances[occupied >> GRADE_SHIFT] -= occupied;
      if (allowances[occupied >> GRADE_SHIFT] >= 0) reserve.words.value += occupied;
      else {
        table.setStatus(page, PROMOTED);
        this.shortPages++;
      }
    });
  }
}
