/* What `run` and `sweep` share: their options, and how they save and print cells. */
import { existsSync } from 'node:fs';
import { InputError } from '../errors';
import { writeText } from '../files';
import { Interruption } from '../measure/interruption';
import { printJson } from '../output';
import { thisOrigin } from '../results/origin';
import type { Cell } from '../results/schema';
import { cellsCsv, cellsJson } from '../results/write';

export interface MeasuringOptions {
  collector: string[];
  scale: number;
  /** In seconds. */
  timeout: number;
  json?: boolean;
}

export interface TimingOptions extends MeasuringOptions {
  seed: number;
  rounds?: number;
  warmup?: number;
  repetitions?: number;
  csv?: boolean;
  out?: string;
  force?: boolean;
}

export type Runs = Pick<Cell, 'rounds' | 'warmup' | 'repetitions'>;

const SAVE_INTERVAL_MS = 2000;

export function runsOf(options: TimingOptions, defaults: Runs): Runs {
  const { rounds = defaults.rounds, warmup = defaults.warmup, repetitions = defaults.repetitions } = options;
  return { rounds, warmup, repetitions };
}

export function pendingCells(
  setting: Omit<Cell, 'collector' | 'status' | 'samples'>,
  collectors: string[],
): Cell[] {
  return collectors.map((collector) => ({ collector, ...setting, status: 'pending', samples: [] }));
}

export function refuseToReplace({ out, force }: TimingOptions, advice: string): void {
  if (out !== undefined && !force && existsSync(out)) throw new InputError(`${out} exists. ${advice}`);
}

/** Saves the cells before, while and after `measure` runs, however it ends. The first time proves that it can. */
export async function saving(
  command: string,
  cells: Cell[],
  out: string | undefined,
  measure: (checkpoint: () => void) => Promise<void>,
): Promise<void> {
  let savedAtMs = 0;
  const save = (): void => {
    if (out !== undefined) writeText(out, `${cellsJson(command, cells)}\n`);
    savedAtMs = performance.now();
  };
  save();
  try {
    await measure(() => {
      if (performance.now() - savedAtMs > SAVE_INTERVAL_MS) save();
    });
  } catch (error) {
    if (error instanceof Interruption && out !== undefined)
      error.message += ` The results so far are in ${out}.`;
    throw error;
  } finally {
    save();
  }
}

/** Prints JSON or CSV if either was asked for, and tells if it did. */
export function printData(
  command: string,
  cells: Cell[],
  { json, csv }: Pick<TimingOptions, 'json' | 'csv'>,
): boolean {
  if (json) printJson(cellsJson(command, cells));
  else if (csv) process.stdout.write(cellsCsv([{ ...thisOrigin(), cells }]));
  return Boolean(json || csv);
}
