/** What a paper says, beside what was measured here. */
export interface Claim {
  claim: string;
  /** The paper's figure. */
  paper: string;
  ours: string;
  holds: boolean;
}

/** Measurements in the shape of one of a paper's tables or figures. `null` is a run that ran out of memory. */
export interface Table {
  title: string;
  columns: string[];
  rows: (string | number | null)[][];
}

export interface PaperOptions {
  /** Multiplies the amount of work. */
  scale: number;
  /** How often each timing is taken. */
  rounds: number;
}

export interface Findings {
  tables: Table[];
  claims: Claim[];
}

/** A measurement for a fresh process. What it takes and returns must survive JSON. */
export type Trial = (parameters: never) => unknown;

export interface Paper {
  readonly title: string;
  /** By name, for `launchTrial`. */
  readonly trials: Readonly<Record<string, Trial>>;
  /** Runs the experiments, and returns what each one found. */
  rerun(options: PaperOptions): Findings[];
}

/** The lowest and highest of some figures, as a claim shows them. */
export function showRange(values: number[], show: (value: number) => string): string {
  const [least, most] = [show(Math.min(...values)), show(Math.max(...values))];
  return least === most ? least : `${least} to ${most}`;
}

export function showTimes(ratio: number): string {
  return `${ratio.toFixed(2)}x`;
}

export function showPercent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}
