import { groupBy } from '../../results/cells';
import type { ReportCell } from '../merge';

/** Okabe and Ito's colours, which colour-blind readers can tell apart. Their yellow is too pale for a line. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#8c8c8c'];
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'star', 'cross', 'wye'] as const;
const DASHES = ['none', '6 3', '2 3', '8 3 2 3', '12 4'];

export interface Look {
  collector: string;
  colour: string;
  symbol: (typeof SYMBOLS)[number];
  dash: string;
}

/** The collectors that the charts show. Each keeps its look while others come and go. */
export class Selection {
  private slots: (string | undefined)[] = [];

  constructor(private readonly cells: ReportCell[]) {
    this.showFastest();
  }

  get collectors(): string[] {
    return [...new Set(this.cells.map(({ collector }) => collector))];
  }

  get looks(): Look[] {
    return this.collectors.flatMap((collector) => this.lookOf(collector) ?? []);
  }

  lookOf(collector: string): Look | undefined {
    const slot = this.slots.indexOf(collector);
    if (slot < 0) return undefined;
    const dash = DASHES[Math.floor(slot / COLOURS.length) % DASHES.length];
    return {
      collector,
      colour: COLOURS[slot % COLOURS.length],
      symbol: SYMBOLS[slot % SYMBOLS.length],
      dash,
    };
  }

  toggle(collector: string): void {
    const { slots } = this;
    if (slots.includes(collector)) slots[slots.indexOf(collector)] = undefined;
    else slots[slots.includes(undefined) ? slots.indexOf(undefined) : slots.length] = collector;
  }

  show(collectors: string[]): void {
    this.slots = collectors;
  }

  /** As many as there are colours, by their best time. */
  showFastest(): void {
    const finished = groupBy(
      this.cells.filter(({ figures }) => figures),
      ({ collector }) => collector,
    );
    const best = (cells: ReportCell[]): number =>
      Math.min(...cells.map(({ figures }) => Number(figures?.timeMs.mean)));
    const fastest = finished.sort((a, b) => best(a) - best(b)).slice(0, COLOURS.length);
    this.show(this.collectors.filter((name) => fastest.some(([{ collector }]) => collector === name)));
  }
}
