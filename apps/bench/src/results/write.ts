import { stringify } from 'csv-stringify/sync';
import { type Figures, figuresOf } from './figures';
import { MEASURE_NAMES } from './measures';
import { thisOrigin } from './origin';
import { type Cell, FORMAT, type Origin, VERSION } from './schema';

export function resultsJson(command: string, body: object): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, command, ...thisOrigin(), ...body }, null, 2);
}

/** The figures are for other programs. Reading works them out from the samples again. */
export function cellsJson(command: string, cells: Cell[]): string {
  return resultsJson(command, { cells: cells.map((cell) => ({ ...cell, figures: figuresOf(cell) })) });
}

const SETTINGS = [
  'workload',
  'collector',
  'heapBytes',
  'heapFactor',
  'scale',
  'seed',
  'status',
  'message',
] as const;
const PERCENTILES = ['p50', 'p90', 'p99', 'p999', 'max'] as const;
const WINDOWS_MS = [1, 10, 100];
const COLUMNS = [
  ...SETTINGS,
  'samples',
  ...MEASURE_NAMES.flatMap((measure) => [measure, `${measure}Margin`]),
  ...PERCENTILES.map((name) => `${name}PauseMs`.replace('max', 'longest')),
  ...WINDOWS_MS.flatMap((ms) => [`mmu${ms}Ms`, `bmu${ms}Ms`]),
  ...['cpu', 'cores', 'os', 'node', 'tricolor'],
];

/** A row for each cell. Text that a spreadsheet would run as a formula gets an apostrophe. */
export function cellsCsv(files: (Origin & { cells: Cell[] })[]): string {
  const rows = files.flatMap(({ cells, machine, versions }) =>
    cells.map((cell) => [
      ...SETTINGS.map((key) => cell[key]),
      cell.samples.length,
      ...figureColumns(figuresOf(cell)),
      ...[machine.cpu, machine.cores, machine.os, versions.node, versions.tricolor],
    ]),
  );
  // It is often printed, and a terminal would obey control characters.
  const string = (text: string): string => text.replace(/\p{Cc}/gu, ' ').trim();
  return stringify([COLUMNS, ...rows], { escape_formulas: true, cast: { string } });
}

function figureColumns(figures: Figures | undefined): (number | null | undefined)[] {
  return [
    ...MEASURE_NAMES.flatMap((measure) => [figures?.[measure]?.mean, figures?.[measure]?.margin]),
    ...PERCENTILES.map((name) => figures?.pauseMs[name]),
    ...WINDOWS_MS.flatMap((ms) => {
      const point = figures?.utilisation.find(({ windowMs }) => windowMs === ms);
      return [point?.minimum, point?.bounded];
    }),
  ];
}
