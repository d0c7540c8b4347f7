import { printJson, printTable, showProgress } from '../output';
import { papers } from '../papers';
import type { PaperOptions, Table } from '../papers/paper';

export function paper(name: string, { scale, rounds, json }: PaperOptions & { json?: boolean }): void {
  const { title } = papers[name];
  const findings = papers[name].rerun({ scale, rounds });
  const tables = findings.flatMap((each) => each.tables);
  const claims = findings.flatMap((each) => each.claims);
  showProgress('');
  if (json) {
    printJson('paper', { paper: name, title, scale, rounds, tables, claims });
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
  printTable([['Claim', 'Paper', 'Ours', ''], ...lines], 'left');
}

function showCell(cell: Table['rows'][number][number]): string {
  if (cell === null) return 'out of memory';
  return typeof cell === 'number' ? cell.toFixed(2) : cell;
}
