import { hintedPaper } from './hinted/experiments';
import type { Paper } from './paper';
import { replicatingPaper } from './replicating/experiments';
import { residencyPaper } from './residency/experiments';
import { strongWeakPaper } from './strong-weak/experiments';

export const papers: Readonly<Record<string, Paper>> = {
  hinted: hintedPaper,
  replicating: replicatingPaper,
  residency: residencyPaper,
  'strong-weak': strongWeakPaper,
};
