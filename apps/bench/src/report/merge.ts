import { cellKey, groupBy } from '../results/cells';
import { type Figures, figuresOf } from '../results/figures';
import { showOrigin } from '../results/origin';
import type { Cell, Measurements, Study } from '../results/schema';

export type ReportCell = Omit<Cell, 'samples'> & { figures?: Figures };

/** The cells of one workload that belong on one axis of heap sizes. */
export interface Experiment {
  title: string;
  cells: ReportCell[];
}

/** All that the page shows. */
export interface Report {
  origins: string[];
  experiments: Experiment[];
  studies: Study[];
}

/** Where files disagree on a cell, each has its own line, named for the file: pooling would hide a change between them. */
export function mergeResults(files: { path: string; results: Measurements | Study }[]): Report {
  const found = files.flatMap(({ path, results }) =>
    'cells' in results ? results.cells.map((cell) => ({ path, cell })) : [],
  );
  const versions = groupBy(found, ({ cell }) => cellKey(cell)).map((same) => {
    const measured = same.filter(({ cell }) => cell.status !== 'pending');
    const distinct = groupBy(measured.length > 0 ? measured : same, ({ cell }) =>
      JSON.stringify([cell.status, cell.samples]),
    );
    return distinct.map(([first]) => first);
  });
  const lineOf = (cell: Cell): string => titleOf(cell) + cell.collector;
  const contested = new Set(versions.filter((each) => each.length > 1).map(([{ cell }]) => lineOf(cell)));
  const cells = versions.flat().map(({ path, cell }): ReportCell => {
    const { samples, ...rest } = cell;
    const collector = contested.has(lineOf(cell)) ? `${cell.collector} (${path})` : cell.collector;
    return { ...rest, collector, rounds: samples.length, figures: figuresOf(cell) };
  });
  const origins = files.map(({ results }) => `${showOrigin(results)}, ${results.createdAt.slice(0, 10)}`);
  return {
    origins: [...new Set(origins)],
    experiments: groupBy(cells, titleOf).map((group) => ({ title: titleOf(group[0]), cells: group })),
    studies: files.flatMap(({ results }) => ('claims' in results ? [results] : [])),
  };
}

function titleOf({ workload, scale, seed, heapFactor }: Omit<Cell, 'samples'>): string {
  return `${workload} (${heapFactor === undefined ? 'run' : 'sweep'}, scale ${scale}, seed ${seed})`;
}
