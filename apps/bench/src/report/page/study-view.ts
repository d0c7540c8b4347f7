import type { Study } from '../../results/schema';
import { element, note, table } from './dom';

/** A paper's claims beside our figures, with the measurements behind them. */
export function studyView({ title, command, scale, claims, tables }: Study): HTMLElement {
  const rows = claims.map(({ claim, paper, ours, holds }) => [
    claim,
    paper,
    ours,
    holds ? 'Holds' : element('strong', {}, 'Does not hold'),
  ]);
  const show = (cell: string | number | null): string =>
    typeof cell === 'number' ? cell.toFixed(2) : (cell ?? 'out of memory');
  const details = tables.map((each) =>
    element(
      'details',
      {},
      element('summary', {}, each.title),
      table(
        each.columns,
        each.rows.map((row) => row.map(show)),
      ),
    ),
  );
  return element(
    'section',
    {},
    element('h2', {}, title),
    scale === 1 ? '' : note(`Measured at a scale of ${scale}. The claims are about a scale of 1.`),
    table(['Claim', command === 'paper' ? 'Paper' : 'Target', 'Ours', 'Verdict'], rows, 'claims'),
    ...details,
  );
}
