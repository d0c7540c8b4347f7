/* The process that runs one trial of a paper or another study, and prints what it returns as JSON. */
import { trials as memoryTrials } from '../memory/trials';
import { trials as objectTrials } from '../objects/trials';
import { trials as pauseTrials } from '../pauses/trials';
import { threadTargets } from '../threads/targets';
import { papers } from '.';
import type { Paper } from './paper';

const studies: Record<string, Pick<Paper, 'trials'>> = {
  ...papers,
  threads: threadTargets,
  memory: { trials: memoryTrials },
  objects: { trials: objectTrials },
  pauses: { trials: pauseTrials },
};
const [study, trial, parameters] = process.argv.slice(2);
console.log(JSON.stringify(await studies[study].trials[trial](JSON.parse(parameters) as never)));
