import { type MemoryOptions, measureMemory } from '../memory/targets';
import { measureObjects, type ObjectsOptions, PARTS } from '../objects/targets';
import { printJson, printTable, showProgress } from '../output';
import { papers } from '../papers';
import type { Findings, Paper, PaperOptions, Table } from '../papers/paper';
import { measurePauses, type PauseOptions } from '../pauses/targets';
import { rows } from '../pauses/trials';
import { resultsJson } from '../results/write';
import { threadTargets } from '../threads/targets';

type Options = PaperOptions & { json?: boolean };

export function paper(name: string, options: Options): void {
  printStudy('paper', name, papers[name], options);
}

export function threads(options: Options): void {
  printStudy('threads', 'threads', threadTargets, options);
}

export function pauses(options: Options & Partial<PauseOptions>): void {
  const { collector = ['default'], row = Object.keys(rows) } = options;
  const rerun = (): Findings[] => measurePauses({ ...options, collector, row });
  printStudy('pauses', 'pauses', { title: 'Pauses', rerun }, options);
}

export function memory(options: Options & Pick<MemoryOptions, 'live'> & Partial<MemoryOptions>): void {
  const { collector = ['default'] } = options;
  const rerun = (): Findings[] => measureMemory({ ...options, collector });
  printStudy('memory', 'memory', { title: 'Memory', rerun }, options);
}

export function objects(options: Options & Partial<ObjectsOptions>): void {
  const { part = PARTS, file = [] } = options;
  const rerun = (): Findings[] => measureObjects({ ...options, part, file });
  printStudy('objects', 'objects', { title: 'Objects', rerun }, options);
}

function printStudy(
  command: string,
  name: string,
  { title, rerun }: Omit<Paper, 'trials'>,
  { scale, rounds, json }: Options,
): void {
  const findings = rerun({ scale, rounds });
  const tables = findings.flatMap((each) => each.tables);
  const claims = findings.flatMap((each) => each.claims);
  showProgress('');
  if (json) {
    printJson(resultsJson(command, { paper: name, title, scale, rounds, tables, claims }));
    return;
  }
  console.log(`${title}\n`);
  for (const table of tables) {
    console.log(`${table.title}\n`);
    printTable([table.columns, ...table.rows.map((row) => row.map(showCell))]);
  }
  const lines = claims.map((each) => [
    each.claim,
    each.paper,
    each.ours,
    each.holds ? 'holds' : 'DOES NOT HOLD',
  ]);
  printTable([['Claim', command === 'paper' ? 'Paper' : 'Target', 'Ours', ''], ...lines], 'left');
}

function showCell(cell: Table['rows'][number][number]): string {
  if (cell === null) return 'out of memory';
  return typeof cell === 'number' ? cell.toFixed(2) : cell;
}
