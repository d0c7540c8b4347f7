import { hintedPaper } from './hinted/experiments';
import type { Paper } from './paper';
import { residencyPaper } from './residency/experiments';
import { strongWeakPaper } from './strong-weak/experiments';

export const papers: Readonly<Record<string, Paper>> = {
  hinted: hintedPaper,
  residency: residencyPaper,
  'strong-weak': strongWeakPaper,
};
