import * as Plot from '@observablehq/plot';
import { showHeap } from '../../results/cells';
import { inUnit, MEASURES, type Measure, showEstimate, showNumber } from '../../results/measures';
import type { ReportCell } from '../merge';
import { note } from './dom';
import type { Look } from './selection';

const MIB = 2 ** 20;
const FRAME = {
  width: 600,
  height: 300,
  marginLeft: 48,
  marginRight: 24,
  marginTop: 28,
  marginBottom: 42,
  style: { fontSize: '12px' },
};

interface Point {
  x: number;
  y: number;
  title: string;
}

interface Series<P extends Point = Point> {
  look: Look;
  points: P[];
}

function seriesOf<P extends Point>(
  cells: ReportCell[],
  looks: Look[],
  pointsOf: (cell: ReportCell) => P[],
): Series<P>[] {
  return looks.map((look) => ({
    look,
    points: cells
      .filter(({ collector }) => collector === look.collector)
      .flatMap(pointsOf)
      .sort((a, b) => a.x - b.x),
  }));
}

function lines(
  series: Series[],
  { hasDot = (_: Point): boolean => true, shiftOf = (_: number): number => 0 } = {},
): Plot.Markish[] {
  const place = { x: 'x', y: 'y' };
  return [
    ...series.flatMap(({ look: { colour, dash, symbol }, points }, i) => [
      Plot.line(points, {
        ...place,
        dx: shiftOf(i),
        stroke: colour,
        strokeDasharray: dash,
        strokeWidth: 1.8,
      }),
      Plot.dot(points.filter(hasDot), { ...place, dx: shiftOf(i), fill: colour, symbol, r: 3.5 }),
    ]),
    Plot.tip(
      series.flatMap(({ points }) => points),
      Plot.pointer({ ...place, title: 'title' }),
    ),
  ];
}

const isEmpty = (series: Series[]): boolean => series.every(({ points }) => points.length === 0);
const plainNumber = (value: number): string => String(Number(value.toPrecision(3)));

export function heapChart(cells: ReportCell[], looks: Look[], measure: Measure): Element {
  const xOf = (cell: ReportCell): number => cell.heapFactor ?? cell.heapBytes / MIB;
  const series = seriesOf(cells, looks, (cell) => {
    const figure = cell.figures?.[measure];
    if (!figure) return [];
    const title = `${cell.collector}\n${showHeap(cell)}: ${showEstimate(measure, figure)}`;
    return [
      { x: xOf(cell), y: inUnit(measure, figure.mean), margin: inUnit(measure, figure.margin ?? 0), title },
    ];
  });
  if (isEmpty(series)) return note('No chosen collector has this figure.');
  const ticks = [...new Set(cells.map(xOf))];
  const points = series.flatMap(({ look, points }) => points.map((point) => ({ ...point, ...look })));
  // Few rounds give intervals far wider than the data, which would flatten every line.
  const top =
    Math.min(
      1.3 * Math.max(...points.map(({ y }) => y)),
      Math.max(...points.map(({ y, margin }) => y + margin)),
    ) || 1;
  const interval = (point: { y: number; margin: number }): number[] => [
    Math.max(0, point.y - point.margin),
    Math.min(top, point.y + point.margin),
  ];
  const label = MEASURES[measure];
  if (ticks.length === 1) {
    const marginLeft = Math.min(260, 20 + 7 * Math.max(...points.map(({ collector }) => collector.length)));
    return Plot.plot({
      ...FRAME,
      height: Math.max(FRAME.height, 70 + 18 * points.length),
      marginLeft,
      ariaLabel: label,
      x: { label, grid: true, domain: [0, top] },
      y: { label: null, padding: 0.35 },
      color: { type: 'identity' },
      marks: [
        Plot.barX(points, {
          x: 'y',
          y: 'collector',
          fill: 'colour',
          fillOpacity: 0.75,
          title: 'title',
          sort: { y: 'x' },
        }),
        Plot.ruleY(points, {
          y: 'collector',
          x1: (p) => interval(p)[0],
          x2: (p) => interval(p)[1],
          strokeWidth: 1.5,
        }),
      ],
    });
  }
  // Side by side, so that no interval hides another.
  const shiftOf = (index: number): number =>
    (index - (series.length - 1) / 2) * Math.min(4, 28 / series.length);
  const isSweep = cells[0].heapFactor !== undefined;
  return Plot.plot({
    ...FRAME,
    ariaLabel: `${label} against heap size`,
    x: {
      type: 'log',
      label: isSweep ? 'Heap, in multiples of the smallest' : 'Heap (MiB)',
      domain: [Math.min(...ticks), Math.max(...ticks)],
      inset: 16,
      ticks,
      tickFormat: (value) => plainNumber(value) + (isSweep ? '×' : ''),
    },
    y: { label, grid: true, domain: [0, top] },
    color: { type: 'identity' },
    marks: [
      ...series.map(({ look, points }, i) =>
        Plot.ruleX(points, {
          x: 'x',
          y1: (p) => interval(p)[0],
          y2: (p) => interval(p)[1],
          dx: shiftOf(i),
          stroke: look.colour,
          strokeOpacity: 0.45,
          strokeWidth: 2,
        }),
      ),
      ...lines(series, { shiftOf }),
    ],
  });
}

/** The tail is stretched, as in HdrHistogram's own plots: each further nine gets the same width. */
export function pauseChart(cells: ReportCell[], looks: Look[]): Element {
  const series = seriesOf(cells, looks, ({ collector, figures }) =>
    (figures?.pauseMs.curve ?? []).map(({ percentile, ms }) => ({
      x: 100 / (100 - percentile),
      y: Math.max(ms, 1e-4),
      title: `${collector}\n${Number(percentile.toFixed(3))}%: ${plainNumber(ms)} ms`,
    })),
  );
  if (isEmpty(series)) return note('No chosen collector paused in this heap.');
  const points = series.flatMap((each) => each.points);
  const right = Math.max(10, ...points.map(({ x }) => x));
  const decades = points.map(({ y }) => Math.log10(y));
  const [low, high] = [Math.floor(Math.min(...decades)), Math.floor(Math.max(...decades)) + 1];
  return Plot.plot({
    ...FRAME,
    ariaLabel: 'Pause distribution',
    x: {
      type: 'log',
      label: 'Percentile',
      domain: [1, right],
      inset: 8,
      ticks: [1, 2, 10, 100, 1e3, 1e4, 1e5, 1e6].filter((tick) => tick <= right),
      tickFormat: (value) => `${Number((100 - 100 / value).toFixed(4))}%`,
    },
    y: { ...decadeAxis(low, high), label: 'Pause (ms)', grid: true },
    marks: lines(series),
  });
}

function decadeAxis(low: number, high: number, steps = [1]): Plot.ScaleOptions {
  const decades = Array.from({ length: Math.floor(high) - low + 1 }, (_, i) => 10 ** (low + i));
  const ticks = decades
    .flatMap((decade) => steps.map((step) => step * decade))
    .filter((tick) => tick <= 10 ** high);
  return { type: 'log', domain: [10 ** low, 10 ** high], ticks, tickFormat: plainNumber };
}

export function utilisationChart(cells: ReportCell[], looks: Look[], kind: 'minimum' | 'bounded'): Element {
  const series = seriesOf(cells, looks, ({ collector, figures }) =>
    (figures?.utilisation ?? []).map((point) => ({
      x: point.windowMs,
      y: 100 * point[kind],
      title: `${collector}\n${point.windowMs} ms: ${showNumber(100 * point[kind])}%`,
    })),
  );
  if (isEmpty(series)) return note('No chosen collector finished in this heap.');
  const points = series.flatMap((each) => each.points);
  const high = Math.log10(Math.max(...points.map(({ x }) => x)));
  // All curves are flat at zero below the shortest maximum pause.
  const rise = Math.log10(Math.min(...points.filter(({ y }) => y > 0).map(({ x }) => x)));
  const low = Math.max(-2, Math.floor(Math.min(rise - 0.3, high - 1)));
  const shown = series.map(({ look, points }) => ({
    look,
    points: points.filter(({ x }) => x >= 10 ** low),
  }));
  return Plot.plot({
    ...FRAME,
    ariaLabel: 'Mutator utilisation',
    x: { ...decadeAxis(low, high, high - low < 3 ? [1, 2, 5] : [1]), label: 'Window (ms)' },
    y: { label: "The program's least share (%)", grid: true, domain: [0, 100] },
    marks: lines(shown, { hasDot: ({ y }) => y > 0 }),
  });
}

/** One collector's panel. Panels share their axes, which reach to `timeMs` and the size of the heap. */
export function occupancyChart(
  { occupancy = [], heapBytes, collector }: ReportCell,
  { colour }: Look,
  timeMs: number,
): Element {
  const points = occupancy.map(([x, bytes]) => ({ x, y: bytes / MIB }));
  return Plot.plot({
    width: 280,
    height: 76,
    marginLeft: 30,
    marginRight: 12,
    marginTop: 6,
    marginBottom: 20,
    ariaLabel: `Occupancy under ${collector}`,
    x: { label: null, domain: [0, timeMs], ticks: 5 },
    y: { label: null, domain: [0, heapBytes / MIB], ticks: 2 },
    marks: [
      Plot.frame({ stroke: '#ddd' }),
      Plot.areaY(points, { x: 'x', y1: 0, y2: 'y', fill: colour, fillOpacity: 0.2 }),
      Plot.line(points, { x: 'x', y: 'y', stroke: colour, strokeWidth: 1 }),
    ],
  });
}

export function swatch(look: Look | undefined): Element {
  const marks = look && [
    Plot.ruleY([0], { stroke: look.colour, strokeDasharray: look.dash, strokeWidth: 1.8 }),
    Plot.dot([0], { frameAnchor: 'middle', fill: look.colour, symbol: look.symbol, r: 3.5 }),
  ];
  return Plot.plot({ width: 28, height: 14, margin: 0, axis: null, marks });
}
