import { groupBy, showHeap, showStatus } from '../../results/cells';
import { MEASURE_NAMES, MEASURES, showEstimate, showNumber } from '../../results/measures';
import type { Experiment, ReportCell } from '../merge';
import { heapChart, occupancyChart, pauseChart, swatch, utilisationChart } from './charts';
import { choice, element, note, table } from './dom';
import { type Look, Selection } from './selection';

const UTILISATIONS = ['bounded', 'minimum'] as const;
const MANY_COLLECTORS = 8;

/** The controls, charts and table of one experiment. Controls are made once, so that they keep the keyboard's focus. */
export class ExperimentView {
  readonly root: HTMLElement;
  private readonly selection: Selection;
  private readonly heaps: ReportCell[][];
  private readonly redraws: (() => void)[] = [];
  private readonly chosen = { heap: 0, measure: 0, utilisation: 0 };

  constructor(private readonly experiment: Experiment) {
    const { cells } = experiment;
    this.selection = new Selection(cells);
    const sizeOf = (cell: ReportCell): number => cell.heapFactor ?? cell.heapBytes;
    this.heaps = groupBy(cells, (cell) => String(sizeOf(cell))).sort(([a], [b]) => sizeOf(a) - sizeOf(b));
    // The tightest heap that most collectors finish in tells them apart best.
    const finished = this.heaps.map((heap) => heap.filter(({ figures }) => figures).length);
    this.chosen.heap = finished.indexOf(Math.max(...finished));
    this.root = element(
      'div',
      {},
      this.legend(),
      this.charts(),
      this.card('All collectors', () => this.figures()),
    );
    this.redraw();
  }

  heapChoice(): HTMLElement {
    return this.choice(
      'Heap',
      'heap',
      this.heaps.map(([cell]) => showHeap(cell)),
    );
  }

  private get cells(): ReportCell[] {
    return this.heaps[this.chosen.heap];
  }

  private redraw(): void {
    for (const redraw of this.redraws) redraw();
  }

  private live(tag: 'div' | 'span', draw: () => (Node | string)[]): HTMLElement {
    const holder = element(tag, {});
    this.redraws.push(() => holder.replaceChildren(...draw()));
    return holder;
  }

  private choice(label: string, key: keyof ExperimentView['chosen'], texts: string[]): HTMLElement {
    return choice(label, texts, this.chosen[key], (index) => {
      this.chosen[key] = index;
      this.redraw();
    });
  }

  /** A card about the chosen heap names it. */
  private card(
    title: string,
    draw: () => Node[],
    { control = '' as Node | string, allHeaps = false } = {},
  ): HTMLElement {
    const heap = this.live('span', () => (allHeaps ? [] : [` in ${showHeap(this.cells[0])}`]));
    return element(
      'section',
      {},
      element('header', {}, element('h2', {}, title, heap), control),
      this.live('div', draw),
    );
  }

  private legend(): HTMLElement {
    const { selection } = this;
    const doing = (change: () => void) => (): void => {
      change();
      this.redraw();
    };
    const boxes = selection.collectors.map((name) => {
      const box = element('input', { type: 'checkbox', onchange: doing(() => selection.toggle(name)) });
      const sign = this.live('span', () => {
        const look = selection.lookOf(name);
        box.checked = look !== undefined;
        return [swatch(look)];
      });
      return element('label', {}, box, sign, name);
    });
    const buttons = [
      element('button', { onclick: doing(() => selection.showFastest()) }, 'Fastest eight'),
      element('button', { onclick: doing(() => selection.show(selection.collectors)) }, 'All'),
      element('button', { onclick: doing(() => selection.show([])) }, 'None'),
    ];
    const shortcuts = boxes.length > MANY_COLLECTORS ? [element('span', {}, ...buttons)] : [];
    return element(
      'fieldset',
      { ariaLabel: 'Collectors', className: shortcuts.length > 0 ? 'many' : '' },
      ...boxes,
      ...shortcuts,
    );
  }

  private charts(): HTMLElement {
    const { selection, chosen } = this;
    const allHeaps = this.heaps.length > 1;
    const cards = [
      this.card(
        allHeaps ? 'Against heap size' : 'Means',
        () => [
          heapChart(this.experiment.cells, selection.looks, MEASURE_NAMES[chosen.measure]),
          note(
            'Means with 95% confidence intervals, cut at the edge. No mark: the collector did not finish.',
          ),
        ],
        { control: this.choice('Measure', 'measure', Object.values(MEASURES)), allHeaps },
      ),
      this.card('Pauses', () => [
        pauseChart(this.cells, selection.looks),
        note('All pauses of the measured runs. Each line ends at its longest.'),
      ]),
      this.card(
        'Mutator utilisation',
        () => [
          utilisationChart(this.cells, selection.looks, UTILISATIONS[chosen.utilisation]),
          note(
            `The worst window of each length${chosen.utilisation === 0 ? ' or longer' : ''}. Higher and further left is better.`,
          ),
        ],
        { control: this.choice('Curve', 'utilisation', ['Bounded (BMU)', 'Minimum (MMU)']) },
      ),
      this.card('Occupancy', () => this.occupancy()),
    ];
    return element('div', { className: 'cards' }, ...cards);
  }

  private occupancy(): Node[] {
    const cells = this.cells.filter(
      ({ collector, figures, occupancy }) => figures && occupancy && this.selection.lookOf(collector),
    );
    if (cells.length === 0) return [note('No chosen collector has this figure.')];
    const timeMs = Math.max(...cells.map(({ occupancy }) => occupancy?.at(-1)?.[0] ?? 0));
    const panels = cells.map((cell) => {
      const chart = occupancyChart(cell, this.selection.lookOf(cell.collector) as Look, timeMs);
      return element('figure', {}, element('figcaption', {}, cell.collector), chart);
    });
    return [
      element('div', { className: 'panels' }, ...panels),
      note('MiB in use against ms, in one warm run. The top of a panel is the size of the heap.'),
    ];
  }

  private figures(): Node[] {
    const head = [
      'Collector',
      'Rounds',
      'Time',
      'Mutator',
      'In GC',
      'CPU',
      'Pause p50',
      'p99',
      'max',
      'Mark/cons',
      'Fragmentation',
      'Footprint',
      'Process',
    ];
    const timeOf = ({ figures }: ReportCell): number => figures?.timeMs.mean ?? Number.MAX_VALUE;
    const rows = this.cells
      .toSorted((a, b) => timeOf(a) - timeOf(b))
      .map((cell) => {
        const { collector, rounds, figures, message } = cell;
        if (figures === undefined)
          return [
            collector,
            cell.status === 'out-of-memory' || !message
              ? showStatus(cell)
              : `${showStatus(cell)}: ${message}`,
          ];
        const { p50, p99, max } = figures.pauseMs;
        return [
          collector,
          String(rounds),
          ...(['timeMs', 'mutatorMs', 'collectorMs', 'cpuMs'] as const).map((name) =>
            showEstimate(name, figures[name]),
          ),
          ...[p50, p99, max].map((ms) => (ms < 0.1 ? ms.toFixed(3) : showNumber(ms))),
          ...(['markCons', 'fragmentation', 'footprintBytes', 'peakBytes'] as const).map((name) => {
            const figure = figures[name];
            return showEstimate(name, figure && { ...figure, margin: null });
          }),
        ];
      });
    return [table(head, rows), note('Times are in ms, and memory in MiB.')];
  }
}
